package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    @Property(seed = "1", tries = 40)
    void everyJobRunsOnceAndProgressRisesToOne(
            @ForAll @IntRange(max = 300) int jobs, @ForAll @IntRange(min = 1, max = 6) int threads) {
        AtomicIntegerArray runs = new AtomicIntegerArray(jobs);
        List<Double> progress = new ArrayList<>();
        try (WorkerPool pool = new WorkerPool("test", threads)) {
            pool.run(jobs, progress::add, (thread, job) -> runs.incrementAndGet(job));
        }
        assertThat(IntStream.range(0, jobs).map(runs::get)).allMatch(count -> count == 1);
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void aFailureIsThrownWhenNoJobIsRunningAnyMore() {
        AtomicInteger running = new AtomicInteger();
        IllegalStateException failure = new IllegalStateException("job 70");
        try (WorkerPool pool = new WorkerPool("test", 4)) {
            assertThatThrownBy(() -> pool.run(100, Monitor.NONE, (thread, job) -> {
                        if (job == 70) {
                            throw failure;
                        }
                        running.incrementAndGet();
                        LockSupport.parkNanos(100_000);
                        running.decrementAndGet();
                    }))
                    .isSameAs(failure);
            assertThat(running).hasValue(0);
        }
    }

    /** An integrator may do this. */
    @Test
    void aJobMayRunJobsOfItsOwn() {
        AtomicInteger sum = new AtomicInteger();
        try (WorkerPool pool = new WorkerPool("test", 3)) {
            pool.run(
                    20,
                    Monitor.NONE,
                    (thread, outer) -> pool.run(30, Monitor.NONE, (other, inner) -> sum.addAndGet(inner)));
        }
        assertThat(sum).hasValue(20 * (29 * 30 / 2));
    }
}
