package dev.lambent.shading.effect;

import dev.lambent.effect.Buffer;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.function.Function;

/**
 * A glow around what is brighter than a threshold, as a lens scatters it. The excess is halved in size again and again, and
 * the levels are blended on the way back up (Jimenez, "Next Generation Post Processing in Call of Duty", 2014). Every step
 * keeps the sum of the light, so the glow holds {@code strength} times the excess.
 */
public final class Bloom implements ImageEffect {

    private static final Parameter<Scalar> STRENGTH = Parameter.number(
                    "strength", 0.25, "Light in the glow, as a share of what is above the threshold")
            .atLeast(0);
    private static final Parameter<Scalar> THRESHOLD = Parameter.number(
                    "threshold", 1, "Brightness from which light glows")
            .atLeast(0);
    private static final Parameter<Scalar> SPREAD =
            Parameter.number("spread", 0.7, "How far the glow reaches").between(0, 1);

    /** Levels of more rows than this only pass their light on, so that the glow looks the same at any size. */
    private static final int FINEST_ROWS = 200;

    private static final int COARSEST_ROWS = 8;

    @Override
    public String name() {
        return "bloom";
    }

    @Override
    public String description() {
        return "A glow around bright light";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRENGTH, THRESHOLD, SPREAD);
    }

    @Override
    public Pixel apply(Arguments effect, Buffers buffers) {
        Vec2 pixel = buffers.pixelSize();
        Buffer excess = buffers.pass(
                half(buffers.size()),
                uv -> tent(uv, pixel.mul(0.5), at -> excess(buffers.at(at).light(), effect.get(THRESHOLD))));
        Buffer glow = blurred(excess, effect.get(SPREAD), buffers);
        return buffers.here().plusLight(glow.interpolate(buffers.uv()).xyz().mul(effect.get(STRENGTH)));
    }

    /** Keeps the hue. */
    private static Vec4 excess(Vec3 light, Scalar threshold) {
        Scalar peak = light.reduce(Scalar::max);
        return Vec4.of(light.mul(peak.sub(threshold).max(0).div(peak.max(1e-12))), Scalar.ZERO);
    }

    /** Returns a blend of a level with all coarser ones. */
    private static Buffer blurred(Buffer level, Scalar spread, Buffers buffers) {
        int rows = Math.min(level.size().width(), level.size().height());
        if (rows <= COARSEST_ROWS) {
            return level;
        }
        Buffer coarser = blurred(
                buffers.pass(half(level.size()), uv -> tent(uv, level.texelSize(), level::interpolate)),
                spread,
                buffers);
        return buffers.pass(level.size(), uv -> {
            Vec4 wider = tent(uv, level.texelSize(), coarser::interpolate);
            return rows > FINEST_ROWS ? wider : level.texel(uv).mix(wider, spread);
        });
    }

    /** Returns the mean of four reads, a step away on the diagonals. */
    private static Vec4 tent(Vec2 uv, Vec2 step, Function<Vec2, Vec4> read) {
        Vec4 sum = Vec4.ZERO;
        for (int corner = 0; corner < 4; corner++) {
            sum = sum.add(read.apply(uv.add(step.mul(Vec2.of(corner % 2 == 0 ? -1 : 1, corner < 2 ? -1 : 1)))));
        }
        return sum.mul(0.25);
    }

    private static Size half(Size size) {
        return new Size((size.width() + 1) / 2, (size.height() + 1) / 2);
    }
}
