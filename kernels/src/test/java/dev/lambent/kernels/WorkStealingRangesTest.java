package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkStealingRangesTest {
    @Test
    void aThreadTakesItsOwnRunForwardAndThenTheOthersBackward() {
        WorkStealingRanges shares = new WorkStealingRanges(6, 2);
        assertThat(IntStream.generate(() -> shares.take(1)).limit(7))
                .containsExactly(3, 4, 5, 2, 1, 0, WorkStealingRanges.NONE);
    }

    @Property(seed = "7", tries = 60)
    void everyJobIsTakenOnce(@ForAll @IntRange(max = 5000) int jobs, @ForAll @IntRange(min = 1, max = 40) int threads) {
        WorkStealingRanges shares = new WorkStealingRanges(jobs, threads);
        assertThat(shares.left()).isEqualTo(jobs);

        int[] taken = IntStream.range(0, threads)
                .parallel()
                .flatMap(thread ->
                        IntStream.generate(() -> shares.take(thread)).takeWhile(job -> job != WorkStealingRanges.NONE))
                .sorted()
                .toArray();

        assertThat(taken).isEqualTo(IntStream.range(0, jobs).toArray());
        assertThat(shares.left()).isZero();
    }
}
