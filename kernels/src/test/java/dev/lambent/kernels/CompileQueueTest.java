package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompileQueueTest {
    private static final long MILLISECOND = 1_000_000;

    private final TieredCompiler owner = new TieredCompiler(Simd.OFF, () -> 0);
    private final CompileQueue queue = new CompileQueue();

    private TieredRoutine tier(long millis) {
        TieredRoutine tier = new TieredRoutine(new ArithmeticSpec(List.of(), 0), owner);
        queue.add(tier);
        spend(tier, millis);
        return tier;
    }

    private static void spend(TieredRoutine tier, long millis) {
        for (long call = 0; call < 100 * millis; call++) {
            tier.spent(MILLISECOND / 100);
        }
    }

    @Test
    void theHottestComesFirstAndTheColdNever() {
        List<TieredRoutine> tiers = List.of(tier(400), tier(20), tier(8000));
        queue.progress(0.5);
        assertThat(queue.take()).isSameAs(tiers.get(2));
        assertThat(queue.take()).isSameAs(tiers.get(0));
        assertThat(queue.take()).isNull();
        queue.wantAll();
        assertThat(queue.take()).isSameAs(tiers.get(1));
    }

    @Test
    void nothingIsBegunNearTheEnd() {
        TieredRoutine tier = tier(5000);
        queue.progress(0.95);
        assertThat(queue.take()).isNull();
        queue.progress(0.5);
        assertThat(queue.take()).isSameAs(tier);
    }

    @Test
    void shortPassesAddUp() {
        TieredRoutine tier = tier(0);
        for (int pass = 0; pass < 600; pass++) {
            queue.progress(1);
            spend(tier, 10);
            assertThat(pass < 50 && queue.hasWork()).isFalse();
        }
        assertThat(queue.take()).isSameAs(tier);
    }
}
