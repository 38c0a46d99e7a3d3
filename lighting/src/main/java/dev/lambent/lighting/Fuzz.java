package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * The fuzz of OpenPBR: a layer of fibres, as the linearly transformed cosine of Zeltner, Burley and Chiang (2022). The
 * paper's tables are replaced by the closed fits that MaterialX publishes for them.
 */
final class Fuzz implements Lobe {
    private static final Parameter<Scalar> WEIGHT = Parameter.number(
                    "fuzzWeight", 0, "Share of the surface under fibres")
            .between(0, 1);
    private static final Parameter<Vec3> COLOR =
            Parameter.color("fuzzColor", 1, "Colour of the fibres").between(0, 1);
    private static final Parameter<Scalar> ROUGHNESS = Parameter.number(
                    "fuzzRoughness", 0.5, "From the sheen of upright fibres to dust")
            .between(0, 1);
    static final List<Parameter<?>> PARAMETERS = List.of(WEIGHT, COLOR, ROUGHNESS);

    /** The fits begin here. */
    private static final double LEAST_ROUGHNESS = 0.01;

    private final Vec3 normal;
    private final Vec3 color;
    private final Scalar albedo;

    /** The inverse transform multiplies a direction's part in the surface by this, and adds the shear times its height. */
    private final Scalar scale;

    private final Vec3 shear;

    private Fuzz(Surface surface, Vec3 normal) {
        this.normal = normal;
        color = surface.get(COLOR);
        Vec3 view = surface.point().view();
        Scalar x = normal.dot(view).abs().clamp(1e-4, 1);
        Scalar y = surface.get(ROUGHNESS).max(LEAST_ROUGHNESS);
        albedo = reflectance(x, y).mul(surface.get(WEIGHT));
        scale = x.mul(2.58126)
                .add(y.mul(0.813703))
                .mul(y)
                .div(x.mul(0.310327).add(y.mul(2.60994)).mul(x).add(1));
        Scalar lean = y.sub(1)
                .mul(y.square().mul(y))
                .div(x.mul(y.mul(-1.71506).add(1.71228))
                        .add(y.square().mul(1.34174))
                        .add(2.54053e-5));
        // The fit has the factor sqrt(1 - x), and the eye's part in the surface has the length sqrt(1 - x²).
        shear = view.flattenedAlong(normal).mul(lean.div(x.add(1).sqrt()));
    }

    /** The fibres stand on the coat where there is one. */
    static Optional<Fuzz> of(Surface surface, Optional<Varnish> coat) {
        if (!surface.has(WEIGHT)) {
            return Optional.empty();
        }
        Vec3 normal = surface.point().normal();
        return Optional.of(new Fuzz(
                surface,
                coat.map(top -> normal.mix(top.facets().point().normal(), top.amount())
                                .normalize())
                        .orElse(normal)));
    }

    /** A Gaussian in the cosine x, whose shape depends on the roughness y. */
    private static Scalar reflectance(Scalar x, Scalar y) {
        Scalar width = polynomial(y, 0, 0.0206607, 1.58491).div(polynomial(y, 0.0379424, 1.32227, 1));
        Scalar centre =
                polynomial(y, 0, -0.193854, -1.14885, 1.7932, 0, -0.95943).div(y.add(0.046391));
        Scalar offset = polynomial(y, 0, 0.000654023, -0.0207818, 0.119681).div(polynomial(y, 1.26264, -1.92021, 1));
        return x.sub(centre)
                .div(width)
                .square()
                .mul(-0.5)
                .exp()
                .div(width.mul(Math.sqrt(2 * Math.PI)))
                .add(offset)
                .saturate();
    }

    private static Scalar polynomial(Scalar x, double... fromConstant) {
        Scalar sum = Scalar.ZERO;
        for (int i = fromConstant.length - 1; i >= 0; i--) {
            sum = sum.mul(x).add(fromConstant[i]);
        }
        return sum;
    }

    /** Returns the share of even light that white fibres would reflect, which is what the layers under them lose. */
    Scalar albedo() {
        return albedo;
    }

    /** Returns the BRDF times N·L. */
    Vec3 reflect(Directions at) {
        return color.mul(albedo.mul(density(at.light())));
    }

    /** The lobe is wide, so it is read as a matte one about its own middle. */
    Vec3 reflect(Environment environment) {
        return environment.diffuse(transformed(normal)).mul(color).mul(albedo);
    }

    WeightedLobe weighted() {
        return WeightedLobe.of(this, color.mul(albedo));
    }

    @Override
    public Vec3 sample(Vec2 random) {
        return transformed(Lobe.cosine(normal).sample(random));
    }

    private Vec3 transformed(Vec3 direction) {
        Scalar height = normal.dot(direction);
        return direction
                .flattenedAlong(normal)
                .sub(shear.mul(height))
                .add(normal.mul(height.mul(scale)))
                .normalize();
    }

    @Override
    public Scalar density(Vec3 toLight) {
        Scalar height = normal.dot(toLight).max(0);
        Scalar lengthSquared = toLight.flattenedAlong(normal)
                .mul(scale)
                .add(shear.mul(height))
                .lengthSquared()
                .add(height.square());
        return scale.div(lengthSquared.max(1e-12)).square().mul(height).div(Math.PI);
    }
}
