package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.MaterialPoint;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.surface.ShadingMode;
import java.util.function.UnaryOperator;

/**
 * Applies shading modes, such as toon shading, to the surfaces that are seen directly or in mirrors. For one thread.
 *
 * <p>A mode is not linear, so it cannot be given one noisy sample of the light. It is given a clean estimate of the direct
 * light instead, and what it does to that becomes a factor on whatever the path finds, plus a colour that needs no light.
 * So a sky's shadows, which the estimate lacks, still darken the result. Bounced light is multiplied by what the mode
 * makes of white.
 */
final class Stylizer {
    /** Keeps a path alive for its bounced light where the mode rounds the direct light down to black. */
    private static final double LEAST_GAIN = 1e-4;

    private final TracedWorld world;
    private final LaneBatch batch;
    private final DirectLighting lighting;
    private final PathQueue styled = new PathQueue();

    Stylizer(TracedWorld world, LaneBatch batch, DirectLighting lighting) {
        this.world = world;
        this.batch = batch;
        this.lighting = lighting;
    }

    /** Assembles the kernel of a mode that asks only about the point itself. */
    static void assemble(ShadingMode mode, MaterialPoint at, KernelBuilder outputs) {
        UnaryOperator<Vec3> shade = light -> at.shade(mode, light).orElseThrow();
        Vec3 direct = Field.DIRECT.vector().add(at.fill()).add(at.skyLight());
        Vec3 shown = shade.apply(direct);
        Vec3 dark = shade.apply(Vec3.ZERO);
        Vec3 slope = atLeast(shade.apply(Vec3.ONE).sub(dark), 0);
        Vec3 ratio = shown.sub(dark).div(atLeast(direct, 1e-6));
        Vec3 gain = Vec3.generate(
                i -> ratio.components().get(i).max(slope.components().get(i).mul(LEAST_GAIN)));
        outputs.put(Field.PAINTED, atLeast(shown.sub(gain.mul(direct)), 0))
                .put(Field.DIRECT_GAIN, gain)
                .put(Field.BOUNCE_GAIN, slope.div(atLeast(gain, 1e-30)));
    }

    private static Vec3 atLeast(Vec3 color, double least) {
        return color.map(channel -> channel.max(least));
    }

    /** Weighs the paths that are about to be lit, and returns them all. */
    PathQueue apply(PathQueue paths, boolean throughGlass) {
        styled.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.hit.material().style != null && path.fromCamera && path.diffuseBounces == 0 && !path.styled) {
                styled.add(path);
            }
        }
        if (styled.size > 0) {
            lighting.estimate(styled, throughGlass);
            styled.run(batch, world.materialCount(), material -> requireNonNull(material.style));
        }
        for (int i = 0; i < styled.size; i++) {
            PathState path = styled.items[i];
            path.add(SampleSums.LIT, Field.PAINTED, 1);
            path.weigh(path, Field.DIRECT_GAIN, 1);
            path.styled = true;
        }
        return paths;
    }

    /** Returns the greatest weight that light from a path's next surface will have. */
    static float weightAhead(PathState path) {
        return path.styled
                ? PathState.greatest(
                        path.red * path.get(Field.BOUNCE_GAIN, 0),
                        path.green * path.get(Field.BOUNCE_GAIN, 1),
                        path.blue * path.get(Field.BOUNCE_GAIN, 2))
                : PathState.greatest(path.red, path.green, path.blue);
    }

    static void inherit(PathState path, PathState branch) {
        branch.fromCamera = path.fromCamera;
        branch.styled = path.styled;
        System.arraycopy(path.values, Field.BOUNCE_GAIN.at(), branch.values, Field.BOUNCE_GAIN.at(), 3);
    }

    /** Takes paths that have just advanced. What they find from here on has bounced. */
    static void afterBounce(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.styled) {
                path.weigh(path, Field.BOUNCE_GAIN, 1);
                path.styled = false;
            }
        }
    }
}
