package dev.lambent.backend.opengl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Renderer;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SixteenSamplersTest {
    @Test
    void aMaterialWithEveryMapDrawsUnderEveryShadow(@TempDir Path folder) throws IOException {
        List<Long> samplers = new ArrayList<>();
        Linker counting = (driver, vertex, fragment) -> {
            samplers.add(fragment.lines()
                    .filter(line -> line.startsWith("uniform sampler"))
                    .mapToLong(line -> line.split(",", -1).length)
                    .sum());
            return Linker.compile(driver, vertex, fragment);
        };
        Settings small = Settings.of("size", "64x48").with("samples", "1").with("shadow-size", "128");
        try (DisguisedBackend backend = new DisguisedBackend(
                        List.of(driver -> DisguisedBackend.limited(driver, driver.traits(), counting)));
                Renderer renderer = backend.renderer()) {
            Scene scene = renderer.load(EveryMap.write(folder));
            int[] drawn = renderer.render(scene, small.with("backend", "opengl"))
                    .image()
                    .argb();
            int[] expected = renderer.render(scene, small).image().argb();
            assertThat(Collections.max(samplers)).isEqualTo(16);
            assertThat(IntStream.range(0, drawn.length)
                            .filter(i -> differ(drawn[i], expected[i]))
                            .count())
                    .as("pixels unlike the software backend's")
                    .isLessThan(drawn.length / 100);
        }
    }

    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16).anyMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) > 3);
    }
}
