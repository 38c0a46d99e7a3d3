package dev.lambent.shading.effect;

import dev.lambent.effect.Buffer;
import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/**
 * Eye-dome lighting (Boucheny, 2009): a pixel is darkened by how far its neighbours stand in front of it, which shows
 * slopes and edges from depth alone.
 */
public final class EyeDome implements ImageEffect {
    static final String NAME = "eye-dome";
    static final Parameter<Scalar> STRENGTH =
            Parameter.number("strength", 1, "How much a slope darkens").atLeast(0);
    static final Parameter<Scalar> RADIUS = Parameter.number("radius", 3, "Distance of the neighbours, in pixels")
            .between(1, 32);

    private static final int NEIGHBOURS = 8;

    /** The most that one neighbour counts for, so that a cliff gets a dark rim and not a black one. */
    private static final double STEEPEST = 3;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Shades by depth alone, for points without normals";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRENGTH, RADIUS);
    }

    @Override
    public Pixel apply(Arguments effect, Buffers buffers) {
        Buffer depths = buffers.output("depth");
        Scalar own = depths.texel(buffers.uv()).x();
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < NEIGHBOURS; i++) {
            double angle = 2 * Math.PI * i / NEIGHBOURS;
            // Whole pixels, so that every backend reads the same texel.
            Vec2 offset = Vec2.of(StrictMath.cos(angle), StrictMath.sin(angle))
                    .mul(effect.get(RADIUS))
                    .add(0.501)
                    .map(Scalar::floor);
            Scalar other = depths.texel(buffers.uv().add(offset.mul(buffers.pixelSize())))
                    .x();
            // The share of the distance that is gained across the picture's height, which does not depend on its size.
            Scalar slope = own.sub(other)
                    .div(own.max(1e-30))
                    .div(offset.length().mul(buffers.pixelSize().y()));
            sum = sum.add(
                    other.greaterThan(0).select(slope.mul(effect.get(STRENGTH)).clamp(0, STEEPEST), Scalar.ZERO));
        }
        Pixel pixel = buffers.here();
        return pixel.withColor(pixel.color().mul(sum.mul(-1.0 / NEIGHBOURS).exp()));
    }
}
