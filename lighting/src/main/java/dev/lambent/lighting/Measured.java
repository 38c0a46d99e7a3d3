package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.lighting.measured.MeasuredBrdf;
import dev.lambent.lighting.measured.NormalAlbedo;
import dev.lambent.math.Color;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * A BRDF that was measured from a real sample: RGL's {@code .bsdf} (Dupuy and Jakob 2018) or MERL's {@code .binary}
 * (Matusik et al. 2003).
 */
public final class Measured implements ReflectionModel {
    private static final Parameter<MeasuredBrdf> FILE = Parameter.data(
                    "file", MeasuredBrdf::parse, "RGL's _rgb.bsdf or MERL's .binary")
            .required();

    @Override
    public String name() {
        return "measured";
    }

    @Override
    public String description() {
        return "A real material, from a file of measurements";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return surface.get(FILE).reflect(at, surface.point().tangent(), surface.resources()::table);
    }

    @Override
    public Optional<Vec3> color(Surface surface) {
        Color albedo = surface.resources().derive(new NormalAlbedo(surface.get(FILE)));
        return Optional.of(Vec3.of(albedo.red(), albedo.green(), albedo.blue()));
    }
}
