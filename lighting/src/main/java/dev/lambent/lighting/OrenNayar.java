package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.PowerLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * Oren and Nayar (1994), the qualitative model: a rough matte surface, like clay, that looks flatter than Lambert's.
 * The BRDF is kd / pi × (A + B max(cos φ, 0) sin α tan β). At grazing angles it can reflect slightly more than it receives.
 */
public final class OrenNayar implements ReflectionModel {
    private static final Parameter<Scalar> SIGMA = Parameter.number(
                    "sigma", 20, "Standard deviation of the facets' angle, in degrees")
            .between(0, 90);

    @Override
    public String name() {
        return "oren-nayar";
    }

    @Override
    public String description() {
        return "Rough and matte, like clay";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SIGMA);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        // cos φ sin α tan β, without the angles.
        Scalar backscatter = at.lDotV()
                .sub(at.nDotL().mul(at.normal().dot(at.view())))
                .max(0)
                .div(at.nDotL().max(at.nDotV()));
        return Lambert.diffuse(surface, at).mul(factor(surface, backscatter));
    }

    /** At a slant the backscatter does not fade toward the horizon, so its share is spread evenly. */
    @Override
    public Optional<Lobe> lobe(Surface surface) {
        Vec3 normal = surface.point().normal();
        Scalar share = factor(surface, Scalar.ZERO)
                .div(factor(surface, Phong.sineSquared(surface).div(2)))
                .oneMinus();
        return Optional.of(Lobe.cosine(normal).mix(new PowerLobe(normal, Scalar.ZERO), share));
    }

    @Override
    public boolean isReciprocal() {
        return true;
    }

    private static Scalar factor(Surface surface, Scalar backscatter) {
        Scalar variance = surface.get(SIGMA).toRadians().square();
        Scalar a = variance.mul(0.5).div(variance.add(0.33)).oneMinus();
        Scalar b = variance.mul(0.45).div(variance.add(0.09));
        return a.add(b.mul(backscatter));
    }
}
