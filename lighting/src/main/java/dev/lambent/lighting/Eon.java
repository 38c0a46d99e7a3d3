package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * Portsmouth, Kutz and Hill (2024), "EON: A practical energy-preserving rough diffuse BRDF": Fujii's form of Oren-Nayar,
 * plus the light that bounces between facets, so that a white surface reflects all that it receives.
 */
public final class Eon implements ReflectionModel {
    private static final Parameter<Scalar> ROUGHNESS = Parameter.number(
                    "diffuseRoughness", 0.5, "0 is Lambert and 1 is as flat as dust")
            .between(0, 1);
    /** Fujii's term has the albedo A (1 + r g), where g grows from 0 at the normal to this at the horizon. */
    private static final double GRAZING_GAIN = 0.5 - 2 / (3 * Math.PI);
    /** The cosine-weighted mean of g. */
    private static final double MEAN_GAIN = 2.0 / 3 - 28 / (15 * Math.PI);

    @Override
    public String name() {
        return "eon";
    }

    @Override
    public String description() {
        return "Rough and matte, and loses no light";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, ROUGHNESS);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return reflect(surface.get(Lambert.DIFFUSE), surface.get(ROUGHNESS), at);
    }

    @Override
    public boolean isPhysical() {
        return true;
    }

    static Vec3 reflect(Vec3 color, Scalar roughness, Directions at) {
        Scalar s = at.lDotV().sub(at.nDotL().mul(at.normal().dot(at.view())));
        Scalar backscatter = s.greaterThan(0).select(s.div(at.nDotL().max(at.nDotV())), s);
        Scalar single = backscatter.mul(roughness).add(1).max(0).mul(scale(roughness));
        Scalar multiple = lost(at.nDotL(), roughness).mul(gap(at.nDotV())).div(GRAZING_GAIN - MEAN_GAIN);
        return color.mul(single.mul(at.nDotL()))
                .add(rebounding(color, roughness).mul(multiple.mul(at.nDotL())))
                .div(Math.PI);
    }

    /** Returns the share of even light that is reflected toward a direction. */
    static Vec3 albedo(Vec3 color, Scalar roughness, Scalar cosine) {
        return color.mix(rebounding(color, roughness), lost(cosine, roughness));
    }

    /** Fujii's A. */
    private static Scalar scale(Scalar roughness) {
        return roughness.mul(GRAZING_GAIN).add(1).reciprocal();
    }

    /** Returns what one bounce off a white surface does not reflect. */
    private static Scalar lost(Scalar cosine, Scalar roughness) {
        return gap(cosine).mul(roughness.mul(scale(roughness)));
    }

    /** Returns how far g is below its greatest, by the paper's quartic fit. */
    private static Scalar gap(Scalar cosine) {
        Scalar x = cosine.oneMinus();
        Scalar gain = x.mul(0.0714429953)
                .add(-0.332181442)
                .mul(x)
                .add(0.491881867)
                .mul(x)
                .add(0.0571085289)
                .mul(x);
        return Scalar.of(GRAZING_GAIN).sub(gain).max(0);
    }

    /** Returns the colour of light that leaves after two bounces or more. */
    private static Vec3 rebounding(Vec3 color, Scalar roughness) {
        Scalar mean = roughness.mul(MEAN_GAIN).add(1).mul(scale(roughness));
        return color.mul(color).mul(mean).div(Vec3.ONE.sub(color.saturate().mul(mean.oneMinus())));
    }
}
