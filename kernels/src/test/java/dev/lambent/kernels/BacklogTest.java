package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final long MILLISECOND = 1_000_000;

    private final Tiers owner = new Tiers(Simd.OFF, () -> 0);
    private final Backlog backlog = new Backlog();

    private Tier tier(long millis) {
        Tier tier = new Tier(new StageRecipe(List.of(), 0), owner);
        backlog.add(tier);
        spend(tier, millis);
        return tier;
    }

    private static void spend(Tier tier, long millis) {
        for (long call = 0; call < 100 * millis; call++) {
            tier.spent(MILLISECOND / 100);
        }
    }

    @Test
    void theHottestComesFirstAndTheColdNever() {
        List<Tier> tiers = List.of(tier(400), tier(20), tier(8000));
        backlog.progress(0.5);
        assertThat(backlog.take()).isSameAs(tiers.get(2));
        assertThat(backlog.take()).isSameAs(tiers.get(0));
        assertThat(backlog.take()).isNull();
        backlog.wantAll();
        assertThat(backlog.take()).isSameAs(tiers.get(1));
    }

    @Test
    void nothingIsBegunNearTheEnd() {
        Tier tier = tier(5000);
        backlog.progress(0.95);
        assertThat(backlog.take()).isNull();
        backlog.progress(0.5);
        assertThat(backlog.take()).isSameAs(tier);
    }

    @Test
    void shortPassesAddUp() {
        Tier tier = tier(0);
        for (int pass = 0; pass < 600; pass++) {
            backlog.progress(1);
            spend(tier, 10);
            assertThat(pass < 50 && backlog.hasWork()).isFalse();
        }
        assertThat(backlog.take()).isSameAs(tier);
    }
}
