package dev.lambent.texturing.relief;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/** Moves vertices along the tangent, bitangent and normal by a map's red, green and blue. It can make overhangs. */
public final class VectorDisplacement implements SurfaceEffect {
    private static final Parameter<List<TextureMap>> MAP = Parameter.map("displacementMap", "Offsets in tangent space");
    private static final Parameter<Scalar> SCALE =
            Parameter.number("displacementScale", 0.1, "Distance from 0 to 1 of the displacement map, in scene units");
    private static final Parameter<Scalar> ZERO =
            Parameter.number("displacementZero", 0.5, "Value of the displacement map that moves nothing");

    @Override
    public String name() {
        return "vector-displacement";
    }

    @Override
    public String description() {
        return "Moves vertices in any direction";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAP, SCALE, ZERO);
    }

    @Override
    public Optional<Vec3> displacement(Surface surface) {
        SurfacePoint point = surface.point();
        Vec3 local = surface.pattern(surface.get(MAP))
                .data(point)
                .add(surface.get(ZERO).negate())
                .mul(surface.get(SCALE));
        return Optional.of(point.tangent()
                .mul(local.x())
                .add(point.bitangent().mul(local.y()))
                .add(point.smoothNormal().mul(local.z())));
    }
}
