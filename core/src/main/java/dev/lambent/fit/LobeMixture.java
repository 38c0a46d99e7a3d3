package dev.lambent.fit;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Lobe;
import java.util.List;

/** Picks one of some round lobes, or the cosine, by their weights. */
final class LobeMixture implements Lobe {
    /** What the fit misses must still be found. */
    private static final double LEAST_COSINE_SHARE = 0.05;

    private final Lobe cosine;
    private final Scalar cosineShare;
    private final List<TailedLobe> lobes;
    private final List<Scalar> shares;

    LobeMixture(Vec3 normal, Scalar matte, List<TailedLobe> lobes, List<Scalar> weights) {
        this.lobes = lobes;
        cosine = Lobe.cosine(normal);
        Scalar glossy = weights.stream().reduce(Scalar.ZERO, Scalar::add);
        cosineShare = matte.add(1e-12).div(matte.add(glossy).add(1e-12)).max(LEAST_COSINE_SHARE);
        shares = weights.stream()
                .map(weight -> weight.mul(cosineShare.oneMinus().div(glossy.max(1e-20))))
                .toList();
    }

    @Override
    public Vec3 sample(Vec2 random) {
        Scalar pick = random.x();
        Vec3 axis = lobes.get(0).axis();
        Scalar scale = lobes.get(0).scale();
        Scalar within = Scalar.ZERO;
        Scalar start = cosineShare;
        for (int i = 0; i < lobes.size(); i++) {
            Bool reached = pick.atLeast(start).and(shares.get(i).greaterThan(0));
            axis = reached.select(lobes.get(i).axis(), axis);
            scale = reached.select(lobes.get(i).scale(), scale);
            within = reached.select(pick.sub(start).div(shares.get(i)).min(1), within);
            start = start.add(shares.get(i));
        }
        return pick.lessThan(cosineShare)
                .select(
                        cosine.sample(Vec2.of(pick.div(cosineShare).min(1), random.y())),
                        new TailedLobe(axis, scale).sample(Vec2.of(within, random.y())));
    }

    @Override
    public Scalar density(Vec3 toLight) {
        Scalar sum = cosine.density(toLight).max(0).mul(cosineShare);
        for (int i = 0; i < lobes.size(); i++) {
            sum = sum.add(lobes.get(i).density(toLight).mul(shares.get(i)));
        }
        return sum;
    }
}
