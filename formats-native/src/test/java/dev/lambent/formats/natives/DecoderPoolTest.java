package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
@EnabledOnOs(value = OS.LINUX, disabledReason = "the faults are made with glibc, and processes are read from /proc")
class DecoderPoolTest {
    private static final DecoderPool POOL = new DecoderPool(FaultyWorker.class, 2, Duration.ofSeconds(10));

    private static long run(DecoderPool pool, String deed) {
        return FaultyWorker.run(pool, deed, Settings.NONE, Monitor.NONE, () -> {});
    }

    private static boolean lives(long child) {
        return ProcessHandle.of(child).isPresent();
    }

    private static Path folder(long child) throws IOException {
        return Path.of("/proc/" + child + "/cwd").toRealPath();
    }

    private static Monitor cancelling(BooleanSupplier when) {
        return new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return when.getAsBoolean();
            }
        };
    }

    @Test
    void aChildIsReusedWhateverItPrints() {
        assertThat(run(POOL, "print"))
                .isEqualTo(run(POOL, "nothing"))
                .isNotEqualTo(ProcessHandle.current().pid());
    }

    @ParameterizedTest
    @CsvSource({
        "segfault,    max-decoder-seconds, 100, crashed",
        "abort,       max-decoder-seconds, 100, crashed",
        "refuse,      max-decoder-seconds, 100, no good",
        "lie,         max-decoder-seconds, 100, claims an array",
        "hang,        max-decoder-seconds, 1,   max-decoder-seconds",
        "take 200 MB, max-decoder-memory,  100, max-decoder-memory"
    })
    void aFaultIsALocatedErrorThatLeavesNothingAndTheNextJobGetsAFreshChild(
            String deed, String limit, String value, String cause) throws IOException {
        long child = run(POOL, "nothing");
        Path folder = folder(child);
        assertThatThrownBy(() -> FaultyWorker.run(POOL, deed, Settings.of(limit, value), Monitor.NONE, () -> {}))
                .isInstanceOf(LambentException.class)
                .hasMessageStartingWith("bad.fbx: ")
                .hasMessageContaining(cause);
        assertThat(lives(child)).isFalse();
        assertThat(folder).doesNotExist();
        assertThat(run(POOL, "nothing")).isNotEqualTo(child);
    }

    @Test
    void aSignalToTheProcessGroupIsNotBlamedOnTheFile() {
        ProcessHandle child = ProcessHandle.of(run(POOL, "nothing")).orElseThrow();
        assertThat(FaultyWorker.run(POOL, "nothing", Settings.NONE, Monitor.NONE, child::destroy))
                .isEqualTo(child.pid())
                .isEqualTo(run(POOL, "nothing"));
    }

    @Test
    void aChildThatKeepsMuchMemoryIsReplaced() {
        assertThat(lives(run(POOL, "take 200 MB"))).isFalse();
    }

    @Test
    void aChildThatDiedWhileIdleIsNotBlamedOnTheNextFile() {
        ProcessHandle child = ProcessHandle.of(run(POOL, "nothing")).orElseThrow();
        child.destroyForcibly();
        child.onExit().join();
        assertThat(run(POOL, "nothing")).isNotEqualTo(child.pid());
    }

    @Test
    void threadsDecodeSideBySideAndIdleChildrenGo() {
        DecoderPool pool = new DecoderPool(FaultyWorker.class, 2, Duration.ofMillis(100));
        Phaser both = new Phaser(2);
        CompletableFuture<Long> other = CompletableFuture.supplyAsync(
                () -> FaultyWorker.run(pool, "nothing", Settings.NONE, Monitor.NONE, both::arriveAndAwaitAdvance));
        long own = FaultyWorker.run(pool, "nothing", Settings.NONE, Monitor.NONE, both::arriveAndAwaitAdvance);
        assertThat(other.join()).isNotEqualTo(own);
        ProcessHandle.of(own).ifPresent(child -> child.onExit().join());
        ProcessHandle.of(other.join()).ifPresent(child -> child.onExit().join());
    }

    @Test
    void aMonitorEndsAJobAndItsChild() {
        long child = run(POOL, "nothing");
        AtomicBoolean stop = new AtomicBoolean();
        assertThatThrownBy(() ->
                        FaultyWorker.run(POOL, "hang", Settings.NONE, cancelling(stop::get), () -> stop.set(true)))
                .isInstanceOf(CancellationException.class);
        assertThat(lives(child)).isFalse();
    }

    @Test
    void anInterruptEndsAJobAndItsChildAndStays() {
        long child = run(POOL, "nothing");
        assertThatThrownBy(() ->
                        FaultyWorker.run(POOL, "hang", Settings.NONE, Monitor.NONE, Thread.currentThread()::interrupt))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(lives(child)).isFalse();
    }

    @Test
    void aMonitorEndsTheWaitForAChild() {
        DecoderPool full = new DecoderPool(FaultyWorker.class, 0, Duration.ZERO);
        int[] checks = {0};
        assertThatThrownBy(() ->
                        FaultyWorker.run(full, "nothing", Settings.NONE, cancelling(() -> ++checks[0] > 2), () -> {}))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void allowancesGrowWithTheInputUpToTheCeiling() {
        assertThat(Allowance.of(50, 0, Settings.NONE)).isEqualTo(new Allowance(256, Allowance.MAX_EXPANSION, 15));
        assertThat(Allowance.of(2 << 20, 7 << 20, Settings.NONE))
                .isEqualTo(new Allowance(256 + 2000 + 7, Allowance.MAX_EXPANSION, 30));
        assertThat(Allowance.of(100 << 20, 0, Settings.NONE))
                .isEqualTo(new Allowance(4096, Allowance.MAX_MEMORY, 1500));
    }
}
