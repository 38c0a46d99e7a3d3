package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;

/** Picks the normals of facets by Beckmann's distribution, in proportion to the area that they cover. */
public record BeckmannFacets(Vec3 normal, Scalar slope) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Scalar tangent = Polar.exponential(random.x()).sqrt().mul(slope.max(1e-3));
        Scalar cosine = tangent.square().add(1).sqrt().reciprocal();
        return Polar.direction(normal, cosine, tangent.mul(cosine), random.y());
    }

    @Override
    public Scalar density(Vec3 facet) {
        Directions at = Directions.of(normal, facet, facet);
        return Microfacets.beckmannDistribution(at, slope).mul(at.nDotH());
    }
}
