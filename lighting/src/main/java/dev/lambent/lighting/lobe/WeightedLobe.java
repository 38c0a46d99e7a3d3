package dev.lambent.lighting.lobe;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;

/**
 * The lobe of one term of a model.
 *
 * @param lobe picks the term's directions
 * @param albedo about how much of even light the term reflects
 */
public record WeightedLobe(Lobe lobe, Scalar albedo) {
    /** Returns a term that counts by its brightest channel, which bounds the weight of a path in each of them. */
    public static WeightedLobe of(Lobe lobe, Vec3 albedo) {
        return new WeightedLobe(lobe, albedo.reduce(Scalar::max).max(0));
    }

    /** Returns a matte term, which comes first in a sum. */
    public static WeightedLobe matte(SurfacePoint point, Vec3 albedo) {
        WeightedLobe term = of(Lobe.cosine(point.normal()), albedo);
        // Where a shading normal leans away from the eye, models reflect in directions that no visible facet gives.
        Scalar least = point.normal().dot(point.view()).greaterThan(0).select(0, 0.25);
        return new WeightedLobe(term.lobe, term.albedo.max(least));
    }

    /** Returns this term, dimmed by what covers it. */
    public WeightedLobe times(Scalar share) {
        return new WeightedLobe(lobe, albedo.mul(share));
    }

    /** Returns the sum of two terms, each of which gets directions in proportion to its albedo. */
    public WeightedLobe plus(WeightedLobe other) {
        Scalar sum = albedo.add(other.albedo);
        return new WeightedLobe(lobe.mix(other.lobe, other.albedo.div(sum.max(1e-20))), sum);
    }
}
