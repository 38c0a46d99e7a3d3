package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A render that waits behind another. The first never ends by itself, so a render that ignored its monitor would hang. */
class WaitingTest {
    private final CompletableFuture<Void> drawing = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private final Scene scene = Stubs.scene(Material.of("paint")).build();

    private final class Slow implements Backend, Device {
        @Override
        public String name() {
            return "slow";
        }

        @Override
        public Device open(Settings settings, Diagnostics diagnostics) {
            return this;
        }

        @Override
        public Image render(Job job) {
            drawing.complete(null);
            released.join();
            return Image.ofSrgb(1, 1, new int[1]);
        }

        @Override
        public void close() {}
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(60)
    void itStopsForItsMonitorOrAnInterrupt(boolean byInterrupt) {
        List<Boolean> waits = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public void waiting(boolean now) {
                waits.add(now);
                if (now && byInterrupt) {
                    Thread.currentThread().interrupt();
                }
            }

            @Override
            public boolean isCancelled() {
                return !byInterrupt && !waits.isEmpty();
            }
        };
        try (Renderer renderer = new Stubs().renderer(new Slow()).build()) {
            CompletableFuture<Frame> first =
                    CompletableFuture.supplyAsync(() -> renderer.render(scene, Settings.of("backend", "slow")));
            drawing.join();
            try {
                assertThatThrownBy(() -> renderer.render(scene, Settings.NONE, impatient))
                        .isInstanceOf(CancellationException.class);
                assertThat(Thread.interrupted()).isEqualTo(byInterrupt);
                assertThat(waits).containsExactly(true, false);
            } finally {
                released.complete(null);
            }
            assertThat(first.join().image().width()).isEqualTo(1);
            assertThat(renderer.render(scene).image().width()).isEqualTo(8);
        }
    }
}
