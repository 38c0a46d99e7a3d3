package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * Ward (1992), "Measuring and Modeling Anisotropic Reflection", without the paper's approximation of the exponent: Lambert
 * plus an elliptical Gaussian in the slope of H. Its highlight loses light at grazing angles.
 */
public final class Ward implements ReflectionModel {
    private static final Parameter<Vec3> SPECULAR = Parameter.color("specular", 0.1, "Albedo of the highlight");
    private static final Parameter<Scalar> ALPHA_X = Parameter.number(
                    "alphaX", 0.15, "Spread of the slope along the tangent")
            .as(Gloss.SLOPE)
            .between(0, 1);
    private static final Parameter<Scalar> ALPHA_Y = Parameter.number(
                    "alphaY", 0.15, "Spread of the slope across the tangent; by default alphaX")
            .between(0, 1);
    /** A perfect mirror has no finite highlight. */
    private static final double LEAST_ALPHA = 1e-3;

    @Override
    public String name() {
        return "ward";
    }

    @Override
    public String description() {
        return "A Gaussian highlight that can stretch, like brushed metal";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SPECULAR, ALPHA_X, ALPHA_Y);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Lambert.diffuse(surface, at).add(specular(surface, at));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        boolean stretched = surface.has(ALPHA_Y);
        Scalar x = surface.get(ALPHA_X).max(LEAST_ALPHA);
        Scalar y = stretched ? surface.get(ALPHA_Y).max(LEAST_ALPHA) : x;
        Scalar exponent = (stretched ? HalfwayLean.of(surface, at) : HalfwayLean.round(at))
                .weighted(x.square().reciprocal(), y.square().reciprocal())
                .div(at.nDotH().square().max(1e-8));
        Scalar cosines = at.nDotL().div(at.nDotV()).sqrt();
        return surface.get(SPECULAR)
                .mul(exponent.negate().exp().mul(cosines).div(x.mul(y).mul(4 * Math.PI)));
    }

    @Override
    public boolean isReciprocal() {
        return true;
    }
}
