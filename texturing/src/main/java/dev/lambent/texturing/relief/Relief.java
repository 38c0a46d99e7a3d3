package dev.lambent.texturing.relief;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/** Shows a height map by one of five methods, from the cheapest to the true one. All describe the same surface. */
public final class Relief implements SurfaceEffect {
    private static final Parameter<String> METHOD = Parameter.choice(
            "relief",
            List.of("bump", "parallax", "parallax-occlusion", "horizon", "displacement", "none"),
            "How the height map is shown");

    @Override
    public String name() {
        return "relief";
    }

    @Override
    public String description() {
        return "Bump, parallax, horizon and displacement mapping of a height map";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                HeightField.MAP, METHOD, HeightField.HEIGHT, HeightField.LEVEL, HeightField.SOFTNESS, Parallax.STEPS);
    }

    /** Bumps tilt the normal that a normal map gives, which is relative to the mesh's own. */
    @Override
    public List<String> after() {
        return List.of("normal-map");
    }

    @Override
    public Optional<Vec3> displacement(Surface surface) {
        return surface.get(METHOD).equals("displacement")
                ? Optional.of(surface.point().smoothNormal().mul(new HeightField(surface).elevation(surface.point())))
                : Optional.empty();
    }

    @Override
    public SurfacePoint shift(Surface surface) {
        return switch (surface.get(METHOD)) {
            case "parallax" -> new Parallax(surface).offset();
            case "parallax-occlusion" -> new Parallax(surface).firstHit();
            default -> surface.point();
        };
    }

    @Override
    public Vec3 normal(Surface surface) {
        return List.of("displacement", "none").contains(surface.get(METHOD))
                ? surface.point().normal()
                : new HeightField(surface).normal();
    }

    @Override
    public Scalar selfShadow(Surface surface, Vec3 toLight) {
        return switch (surface.get(METHOD)) {
            case "parallax-occlusion" -> new Parallax(surface).shadow(toLight);
            case "horizon" -> HorizonMap.shadow(surface, toLight);
            default -> Scalar.ONE;
        };
    }
}
