package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TimeoutTest {
    @TempDir
    Path home;

    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private Runs runs;

    /** Stalls in its first draw, and asks no monitor. */
    private final class Deaf implements Backend, Device {
        @Override
        public String name() {
            return "deaf";
        }

        @Override
        public Device open(Settings settings, Diagnostics diagnostics) {
            return this;
        }

        @Override
        public Image render(Job job) {
            released.join();
            return Image.ofSrgb(1, 1, new int[1]);
        }

        @Override
        public void close() {}
    }

    @BeforeEach
    void open() {
        runs = new Runs(home);
        runs.plugins.add(new Deaf());
        runs.options = Settings.of("timeout", "2").with("jobs", "3");
    }

    @AfterEach
    void release() {
        released.complete(null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render: {backend: deaf}\nobjects: [{shape: box}]",
                "objects: [{shape: box, material: {diffuseMap: {file: .screen.yaml}}}]"
            })
    void workThatNeverEndsFailsItsModelAndNoOther(String scene) throws IOException {
        runs.write("in/.screen.yaml", "render: {backend: deaf}\nobjects: [{shape: box}]");
        runs.write("in/a.yaml", scene);
        for (int i = 0; i < 12; i++) {
            runs.write("in/good" + i + ".obj", Runs.TRIANGLE);
        }
        assertThat(runs.run("in")).isEqualTo("12 drawn, 0 up to date, 1 failed");
        assertThat(runs.errors).singleElement().asString().contains("a.yaml", "timeout of 2 s");
    }

    @Test
    void theDefaultIsHalfAnHourForEachView() {
        assertThat(new BatchSpec(Settings.NONE, Settings.NONE, Settings.NONE, "").timeout())
                .isEqualTo(1800);
        Settings views = Settings.of("views", "4");
        assertThat(new BatchSpec(Settings.NONE, Settings.NONE, views, "").timeout())
                .isEqualTo(7200);
        assertThat(new BatchSpec(Settings.NONE, Settings.NONE, views.with("timeout", "5"), "").timeout())
                .isEqualTo(5);
    }
}
