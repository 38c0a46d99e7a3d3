package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Resources;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/**
 * A GGX surface of perfect mirrors at one point. A material multiplies what it reflects by a Fresnel term.
 *
 * @param point with the normal of this surface, which may be a coat's own
 * @param roughness perceptual roughness
 * @param anisotropy OpenPBR's: alpha across the tangent is 1 minus this times alpha along it
 */
record GgxFacets(SurfacePoint point, Scalar roughness, Optional<Scalar> anisotropy, Resources resources) {
    Scalar nDotV() {
        return point.normal().dot(point.view()).abs().min(1);
    }

    /** Returns distribution times visibility times N·L. */
    Scalar reflect(Directions given) {
        Directions at = Directions.of(point.normal(), given.light(), given.view());
        Scalar alpha = roughness.square();
        return anisotropy
                .map(amount -> Anisotropy.lobe(at, tangent(), widths(amount)))
                .orElseGet(() -> Microfacets.ggxDistribution(at, alpha).mul(Microfacets.smithVisibility(at, alpha)))
                .mul(at.nDotL());
    }

    /** Returns the mean radiance under the lobe. */
    Vec3 reflect(Environment environment) {
        return MetallicRoughness.underLobe(
                environment, point, roughness, anisotropy.map(amount -> new Anisotropy(tangent(), amount)));
    }

    Lobe lobe() {
        return anisotropy
                .map(amount -> Lobe.ggx(point.normal(), tangent(), point.view(), widths(amount)))
                .orElseGet(() -> Lobe.ggx(point.normal(), point.view(), roughness.square()));
    }

    private Vec3 tangent() {
        return Anisotropy.inSurface(point.tangent(), point.normal());
    }

    /** The mean of their squares stays that of the round lobe. */
    private Vec2 widths(Scalar amount) {
        Scalar along = roughness
                .square()
                .mul(Scalar.of(2).div(amount.oneMinus().square().add(1)).sqrt());
        return Vec2.of(along, along.mul(amount.oneMinus())).map(alpha -> alpha.max(1e-3));
    }
}
