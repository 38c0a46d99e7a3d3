package dev.lambent.texturing.mapping;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.List;
import java.util.function.Function;

/** Projects the texture along all three axes and blends by the normal. It suits any shape, without coordinates or seams. */
public final class TriplanarMapping implements TextureMapping {
    private static final Parameter<Scalar> SHARPNESS =
            Parameter.number("sharpness", 6, "Higher values narrow the blends").between(1, 64);

    @Override
    public String name() {
        return "triplanar";
    }

    @Override
    public String description() {
        return "Projected along all three axes, and blended";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARPNESS, Projection.SPACE);
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        Vec3 normal = map.get(Projection.SPACE).equals("object") ? point.objectNormal() : point.smoothNormal();
        Vec4 sum = Vec4.ZERO;
        Scalar total = Scalar.ZERO;
        for (String axis : Projection.AXIS.words()) {
            Vec3 at = Projection.seenFrom(axis, Projection.position(map, point));
            Scalar facing = Projection.seenFrom(axis, normal).z();
            Scalar weight = facing.abs().pow(map.get(SHARPNESS));
            // From behind, the texture is turned so that it does not read mirrored.
            sum = sum.add(texture.apply(
                            Projection.flat(at.x().mul(facing.lessThan(0).select(-1, 1)), at.y()))
                    .mul(weight));
            total = total.add(weight);
        }
        return sum.div(total.max(1e-20));
    }
}
