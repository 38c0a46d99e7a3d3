package dev.lambent.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ParallelTest {
    @Property(seed = "1", tries = 30)
    void everyIndexRunsOnceOnNoMoreThreadsThanAllowed(
            @ForAll @IntRange(min = 1, max = 3) int threads, @ForAll @IntRange(max = 40) int count) {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<List<Integer>> table = Parallel.within(
                Settings.of("threads", Integer.toString(threads)),
                () -> Parallel.map(
                        count,
                        row -> Parallel.map(3, column -> {
                            most.accumulateAndGet(running.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(50_000);
                            running.decrementAndGet();
                            return 3 * row + column;
                        })));
        assertThat(table.stream().flatMap(List::stream))
                .containsExactlyElementsOf(IntStream.range(0, 3 * count).boxed().toList());
        assertThat(most.get()).isLessThanOrEqualTo(threads);
    }
}
