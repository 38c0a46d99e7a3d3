package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two backends draw one picture of every example scene. */
class ExampleScenesTest {
    private static final Path FOLDER = Path.of("../examples/scenes");
    private static final Renderer RENDERER = Renderer.create();

    /**
     * With one sample a pixel, both backends shade the same points, so they differ only by rounding: a level or two of
     * 255, for which 3 are allowed.
     */
    private static final int LEVELS = 3;

    /**
     * Rounding can also tip a yes or no, such as which triangle covers a pixel or whether a texel is in shadow. That
     * changes a pixel by any amount, but only where its centre lies almost exactly on an edge.
     */
    private static final double SHARE = 0.0025;

    static List<String> scenes() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @AfterAll
    static void close() {
        RENDERER.close();
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void theBackendsAgree(String name) {
        Scene scene = RENDERER.load(FOLDER.resolve(name));
        int[] opengl = render(scene, "opengl");
        int[] software = render(scene, "software");
        long differing = IntStream.range(0, software.length)
                .filter(i -> AgreementTest.difference(software[i], opengl[i]) > LEVELS)
                .count();
        long drawn = Arrays.stream(software)
                .filter(pixel -> AgreementTest.difference(pixel, software[0]) > LEVELS)
                .count();
        assertThat((double) drawn / software.length)
                .as("share of pixels unlike the corner")
                .isGreaterThan(20 * SHARE);
        assertThat((double) differing / software.length)
                .as("share of pixels that differ")
                .isLessThan(SHARE);
    }

    private static int[] render(Scene scene, String backend) {
        Settings small = Settings.of("backend", backend)
                .with("size", "192x108")
                .with("samples", "1")
                .with("lens-samples", "4");
        try {
            return RENDERER.render(scene, small).image().toSrgb().argb();
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    /** Shadow maps and the picture behind glass reuse the memory of the frame before. */
    @ParameterizedTest
    @ValueSource(strings = {"shadows.yaml", "halo.yaml", "pbr-layers.yaml"})
    void aFrameShowsNothingOfTheOneBefore(String name) {
        Settings small = Settings.of("size", "96x54");
        Scene scene = RENDERER.load(FOLDER.resolve(name));
        Scene turned = scene.toBuilder()
                .camera(scene.camera().orElseThrow().orbited(70))
                .build();
        int[] first = RENDERER.render(scene, small).image().argb();
        assertThat(RENDERER.render(turned, small).image().argb()).isNotEqualTo(first);
        assertThat(RENDERER.render(scene, small).image().argb()).isEqualTo(first);
    }
}
