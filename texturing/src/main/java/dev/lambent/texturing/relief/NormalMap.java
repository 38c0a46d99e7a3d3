package dev.lambent.texturing.relief;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.List;
import java.util.Optional;

/** Tilts the normal by a tangent-space map, with green along growing v as in OpenGL and glTF. */
public final class NormalMap implements SurfaceEffect {
    private static final Parameter<List<TextureMap>> MAP =
            Parameter.map("normalMap", "Tangent-space normals, green up");
    private static final Parameter<Scalar> STRENGTH =
            Parameter.number("normalScale", 1, "Factor on the normal map's tilt");

    @Override
    public String name() {
        return "normal-map";
    }

    @Override
    public String description() {
        return "Tangent-space normal map";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAP, STRENGTH);
    }

    @Override
    public Vec3 normal(Surface surface) {
        return surface.pattern(surface.get(MAP)).normal(surface.point(), surface.get(STRENGTH));
    }

    @Override
    public Scalar slopeVariance(Surface surface) {
        return surface.pattern(surface.get(MAP)).slopeVariance(surface.point(), surface.get(STRENGTH));
    }

    @Override
    public Optional<Vec3> stretch(Surface surface) {
        return surface.pattern(surface.get(MAP)).stretch(surface.point(), surface.get(STRENGTH));
    }
}
