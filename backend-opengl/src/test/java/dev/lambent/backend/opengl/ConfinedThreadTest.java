package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Monitor;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConfinedThreadTest {
    @Test
    @Timeout(60)
    void aCancelledCallerLeavesAStalledTaskBehindAndCleansUpAfterIt() {
        Monitor cancelled = new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        CompletableFuture<String> driver = new CompletableFuture<>();
        CompletableFuture<String> cleaned = new CompletableFuture<>();
        ConfinedThread thread = new ConfinedThread("stalled");
        assertThatThrownBy(() -> thread.call(driver::join, cancelled)).isInstanceOf(TimeoutException.class);
        thread.closeAfter(() -> cleaned.complete(Thread.currentThread().getName()));
        assertThat(cleaned).isNotDone();
        driver.complete("");
        assertThat(cleaned.join()).isEqualTo("stalled");
    }
}
