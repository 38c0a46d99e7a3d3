package dev.lambent.backend.raytrace.transport;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;

/**
 * Where light goes at a surface that transmits it. From the air, the model says how much enters. From inside, or from
 * another solid, which no model describes, the surface is a plain boundary.
 *
 * @param outer the index of refraction around it
 */
record Dielectric(SurfacePoint point, Transmission transmission, Scalar outer) {
    /** Up to this roughness, glass passes light too narrowly for paths to find a point of light through it. */
    static final float SMOOTH = 0.15f;

    /** Up to this roughness a sheet is taken as clear, so that shadow rays pass it. */
    private static final double CLEAR = 0.05;

    private Bool isSolid() {
        return transmission.index().greaterThan(1);
    }

    Bool isInside() {
        return isSolid().and(point.side().lessThan(0));
    }

    /** Returns whether it is entered from another solid. */
    Bool isImmersed() {
        return isSolid().and(outer.greaterThan(1)).and(point.side().atLeast(0));
    }

    private Bool isBoundary() {
        return isInside().or(isImmersed());
    }

    private Bool isClearSheet() {
        return isSolid().not().and(transmission.blur().atMost(CLEAR));
    }

    /** Returns the share of light that keeps its direction. */
    Vec3 straight() {
        return isClearSheet().select(transmission.entering(), Vec3.ZERO);
    }

    /** Returns the share of light that passes otherwise. It is tinted on the way in only. */
    Vec3 bent() {
        return isInside().select(Vec3.ONE, isClearSheet().select(Vec3.ZERO, transmission.entering()));
    }

    /** Returns that share for a straight line through a smooth pane, which leaves at the angle that it entered by. */
    Vec3 pane() {
        Scalar leaving =
                reflectance(point.normal(), transmission.index().reciprocal()).oneMinus();
        return transmission.blur().atMost(SMOOTH).select(isInside().select(Vec3.all(leaving), bent()), Vec3.ZERO);
    }

    /** Returns the colour of a surface that is seen head on, without what its boundary to the air reflects. */
    Vec3 tint() {
        Scalar reflected =
                transmission.index().sub(1).div(transmission.index().add(1)).square();
        return transmission.entering().div(reflected.oneMinus().max(1e-3)).saturate();
    }

    Vec3 mirrored(Vec3 fromAir) {
        return isBoundary().select(Vec3.all(reflectance(point.normal(), ratio())), fromAir);
    }

    Vec3 refracted(Vec3 tint) {
        return passing(tint)
                .mul(isBoundary().select(reflectance(point.normal(), ratio()).oneMinus(), Scalar.ONE));
    }

    /** Returns the share of light that the model does not reflect or absorb. */
    Vec3 passing(Vec3 tint) {
        return isImmersed().select(tint, bent());
    }

    /**
     * Picks between the model's reflection and the way through.
     *
     * @param chance how often to leave the model aside
     */
    BsdfSample choose(BsdfSample reflected, Vec3 tint, Scalar chance, Vec3 random) {
        Vec3 normal = point.normal();
        Vec3 mirror = facets().sample(random.xy());
        Vec3 facet = mirror.add(point.view()).normalize();
        // A rough sheet sends on what it would reflect, turned over (Kulla and Conty 2017).
        Vec3 beyond =
                isSolid().select(refract(facet), mirror.mirrorAbout(normal).negate());
        Vec3 factor = passing(tint).div(chance.max(1e-9));
        Scalar stays = chance.oneMinus();
        BsdfSample staying = new BsdfSample(
                reflected.direction(),
                reflected.factor().div(stays.max(1e-9)),
                reflected.density().mul(stays),
                Scalar.ZERO);
        BsdfSample passing = BsdfSample.select(
                isBoundary().and(random.z().lessThan(chance.mul(reflectance(facet, ratio())))),
                new BsdfSample(mirror, factor, Scalar.ZERO, Scalar.ZERO),
                new BsdfSample(beyond, factor, Scalar.ZERO, Scalar.ONE));
        return BsdfSample.select(random.z().lessThan(chance), passing, staying);
    }

    /**
     * Returns the BSDF times the cosine for a light behind rough glass. That is the density with which {@link #choose} gives
     * the direction, times its factor. For a solid the change of variables is that of Walter et al. 2007, equation 17.
     */
    Vec3 transmit(Vec3 toLight, Vec3 tint) {
        Vec3 view = point.view();
        Vec3 sum = view.mul(ratio()).add(toLight);
        Scalar squared = sum.lengthSquared().max(1e-8);
        Vec3 facet = sum.mul(sum.dot(point.normal()).lessThan(0).select(-1, 1).div(squared.sqrt()));
        Scalar jacobian = view.dot(facet)
                .max(0)
                .mul(toLight.dot(facet).negate().max(0))
                .mul(4)
                .div(squared);
        Scalar kept = isBoundary().select(reflectance(facet, ratio()).oneMinus(), Scalar.ONE);
        Vec3 mirror = isSolid()
                .select(
                        view.mirrorAbout(facet),
                        toLight.mirrorAbout(point.normal()).negate());
        Scalar density = facets().density(mirror).mul(isSolid().select(jacobian.mul(kept), Scalar.ONE));
        return transmission.blur().greaterThan(SMOOTH).select(passing(tint).mul(density), Vec3.ZERO);
    }

    private Lobe facets() {
        return Lobe.ggx(point.normal(), point.view(), transmission.blur().square());
    }

    /** Returns the index on this side over that on the other. */
    private Scalar ratio() {
        return isInside().select(transmission.index().div(outer), outer.div(transmission.index()));
    }

    /** Snell's law. */
    Vec3 refract(Vec3 facet) {
        Vec3 sideways = point.view().flattenedAlong(facet).mul(ratio()).negate();
        return sideways.sub(facet.mul(cosineBeyond(facet, ratio()))).normalize();
    }

    private Scalar cosineBeyond(Vec3 facet, Scalar ratio) {
        return point.view()
                .dot(facet)
                .square()
                .oneMinus()
                .mul(ratio.square())
                .oneMinus()
                .max(0)
                .sqrt();
    }

    /** Fresnel's equations for unpolarised light; 1 beyond the critical angle. */
    private Scalar reflectance(Vec3 facet, Scalar ratio) {
        Scalar near = point.view().dot(facet).abs().max(1e-6);
        Scalar far = cosineBeyond(facet, ratio);
        Scalar across = ratio.mul(near).sub(far).div(ratio.mul(near).add(far));
        Scalar along = near.sub(ratio.mul(far)).div(near.add(ratio.mul(far)));
        return across.square().add(along.square()).mul(0.5);
    }
}
