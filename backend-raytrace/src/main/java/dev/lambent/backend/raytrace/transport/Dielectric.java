package dev.lambent.backend.raytrace.transport;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;

/**
 * Where light goes at a surface that transmits it. From outside, the model says how much enters. From inside, which no
 * model describes, the surface is a plain boundary to air.
 */
record Dielectric(SurfacePoint point, Transmission transmission) {
    /** Up to this roughness a sheet is taken as clear, so that shadow rays pass it. */
    private static final double CLEAR = 0.05;

    private Bool isSolid() {
        return transmission.index().greaterThan(1);
    }

    Bool isInside() {
        return isSolid().and(point.side().lessThan(0));
    }

    private Bool isClearSheet() {
        return isSolid().not().and(transmission.blur().atMost(CLEAR));
    }

    Vec3 absorption() {
        return transmission.absorption();
    }

    /** Returns the share of light that keeps its direction. */
    Vec3 straight() {
        return isClearSheet().select(transmission.entering(), Vec3.ZERO);
    }

    /** Returns the share of light that passes otherwise. It is tinted on the way in only. */
    Vec3 bent() {
        return isInside().select(Vec3.ONE, isClearSheet().select(Vec3.ZERO, transmission.entering()));
    }

    Vec3 mirrored(Vec3 fromOutside) {
        return isInside().select(Vec3.all(reflectance(point.normal())), fromOutside);
    }

    Vec3 refracted() {
        return isInside().select(Vec3.all(reflectance(point.normal()).oneMinus()), bent());
    }

    /**
     * Picks between the model's reflection and the way through.
     *
     * @param chance how often to go through from outside
     */
    BsdfSample choose(BsdfSample reflected, Scalar chance, Vec3 random) {
        Vec3 normal = point.normal();
        Vec3 mirror =
                Lobe.ggx(normal, point.view(), transmission.blur().square()).sample(random.xy());
        Vec3 facet = mirror.add(point.view()).normalize();
        // A rough sheet sends on what it would reflect, turned over (Kulla and Conty 2017).
        Vec3 beyond =
                isSolid().select(refract(facet), mirror.mirrorAbout(normal).negate());
        BsdfSample entering = new BsdfSample(beyond, bent().div(chance.max(1e-9)), Scalar.ZERO, Scalar.ONE);
        Scalar stays = chance.oneMinus();
        BsdfSample staying = new BsdfSample(
                reflected.direction(),
                reflected.factor().div(stays),
                reflected.density().mul(stays),
                Scalar.ZERO);
        BsdfSample fromInside = BsdfSample.select(
                random.z().lessThan(reflectance(facet)),
                new BsdfSample(mirror, Vec3.ONE, Scalar.ZERO, Scalar.ZERO),
                new BsdfSample(beyond, Vec3.ONE, Scalar.ZERO, Scalar.ONE));
        return BsdfSample.select(
                isInside(), fromInside, BsdfSample.select(random.z().lessThan(chance), entering, staying));
    }

    /** Returns the index on this side over that on the other. */
    private Scalar ratio() {
        return isInside().select(transmission.index(), transmission.index().reciprocal());
    }

    /** Snell's law. */
    Vec3 refract(Vec3 facet) {
        Vec3 sideways = point.view().flattenedAlong(facet).mul(ratio()).negate();
        return sideways.sub(facet.mul(cosineBeyond(facet))).normalize();
    }

    private Scalar cosineBeyond(Vec3 facet) {
        return point.view()
                .dot(facet)
                .square()
                .oneMinus()
                .mul(ratio().square())
                .oneMinus()
                .max(0)
                .sqrt();
    }

    /** Fresnel's equations for unpolarised light; 1 beyond the critical angle. */
    private Scalar reflectance(Vec3 facet) {
        Scalar near = point.view().dot(facet).abs().max(1e-6);
        Scalar far = cosineBeyond(facet);
        Scalar across = ratio().mul(near).sub(far).div(ratio().mul(near).add(far));
        Scalar along = near.sub(ratio().mul(far)).div(near.add(ratio().mul(far)));
        return across.square().add(along.square()).mul(0.5);
    }
}
