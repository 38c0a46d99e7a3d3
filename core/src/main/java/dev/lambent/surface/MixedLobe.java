package dev.lambent.surface;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;

/** Spends the first random number on the choice, and stretches what is left of it back to 0..1. */
record MixedLobe(Lobe first, Lobe second, Scalar share) implements Lobe {
    @Override
    public Vec3 sample(Vec2 random) {
        Bool other = random.x().lessThan(share);
        Scalar rest = other.select(random.x(), random.x().sub(share))
                .div(other.select(share, share.oneMinus()).max(1e-12));
        Vec2 again = Vec2.of(rest.min(1 - 0x1p-24), random.y());
        return other.select(second.sample(again), first.sample(again));
    }

    @Override
    public Scalar density(Vec3 toLight) {
        // Not mix(), whose difference would lose a wide lobe beside a sharp one.
        return first.density(toLight)
                .mul(share.oneMinus())
                .add(second.density(toLight).mul(share));
    }
}
