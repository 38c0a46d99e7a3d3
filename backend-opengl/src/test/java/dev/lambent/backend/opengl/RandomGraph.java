package dev.lambent.backend.opengl;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Builds random expressions. They are continuous in what may be rounded, so that two correct results stay close. */
final class RandomGraph {
    private final Random random;
    private final Scalar exact;

    /** Everything that jumps, such as a comparison or an index, depends on the one exact value alone. */
    RandomGraph(long seed, Scalar exact) {
        random = new Random(seed);
        this.exact = exact;
    }

    Scalar grow(List<Scalar> leaves, int steps, int loopDepth) {
        List<Scalar> pool = new ArrayList<>(leaves);
        Scalar sum = Scalar.ZERO;
        for (int step = 0; step < steps; step++) {
            Scalar value = combine(pick(pool), pick(pool), loopDepth).clamp(-2, 2);
            pool.add(value);
            sum = sum.add(value);
        }
        return sum.div(steps);
    }

    private Scalar pick(List<Scalar> pool) {
        return pool.get(random.nextInt(pool.size()));
    }

    private Scalar combine(Scalar a, Scalar b, int loopDepth) {
        int whole = random.nextInt(8);
        List<Wrap> wraps = List.of(Wrap.values());
        Sampler sampler = Programs.sampler(new TextureSlot("map", wraps.get(whole % 3), wraps.get(whole / 3)));
        return switch (random.nextInt(loopDepth > 0 ? 22 : 19)) {
            case 0 -> a.add(b);
            case 1 -> a.sub(b);
            case 2 -> a.mul(b);
            case 3 -> a.div(b.abs().add(1));
            case 4 -> a.min(b);
            case 5 -> a.max(b).negate();
            case 6 -> a.abs().add(0.5).sqrt();
            case 7 -> exact.mul(0.25).sub(1).floor();
            case 8 -> a.exp2();
            case 9 -> a.abs().add(0.5).log2();
            case 10 -> a.sin().add(b.cos());
            case 11 -> a.atan2(b.abs().add(0.5));
            case 12 -> exact.sub(whole).atan2(exact.sub(3)).mul(0.5);
            case 13 -> exact.lessThan(whole).select(a, b);
            case 14 -> exact.atMost(whole).select(a, b);
            case 15 -> exact.equalTo(whole).select(a, b);
            case 16 -> Programs.table(whole < 4 ? "short" : "long", exact.sub(2).mul(whole * 300 + 0.5));
            case 17 ->
                sampler.texel(Vec2.of(exact.sub(whole), exact.mul(-3)), exact.sub(3))
                        .y();
            case 18 -> Programs.uniform("u", whole);
            default ->
                Loop.repeat(
                                exact,
                                1 + whole,
                                Vec2.of(a, b),
                                (index, state) -> Vec2.of(
                                        state.y(), grow(List.of(state.x(), index.mul(0.25), a), 3, loopDepth - 1)))
                        .x();
        };
    }
}
