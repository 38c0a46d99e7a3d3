package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameSavingTest {
    private static final String GLOW = """
            camera: {position: [0, 0, 2], target: [0, 0, 0]}
            lights: []
            objects: [{shape: box, material: {model: lambert, diffuse: [0, 0, 0], emission: [8, 2, 0.18]}}]
            """;

    @TempDir
    Path folder;

    private float[] middle(Renderer renderer, Path file) {
        Image image = renderer.readImage(file);
        return new float[] {image.get(4, 4, 0), image.get(4, 4, 1), image.get(4, 4, 2)};
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "raytrace"})
    void openExrHoldsLightAsItIsEvenAfterTheRendererIsClosed(String backend) throws IOException {
        Path scene = Files.writeString(folder.resolve("glow.yaml"), GLOW);
        Path file = folder.resolve("glow.exr");
        Settings settings = Settings.of("size", "8x8").with("backend", backend);
        Frame kept;
        try (Renderer renderer = Renderer.create()) {
            kept = renderer.render(scene, settings);
            Files.write(file, kept.encode("exr"));
            assertThat(middle(renderer, file)).containsExactly(new float[] {8, 2, 0.18f}, within(1e-5f));

            renderer.render(scene, settings.with("tonemap", "neutral")).save(file);
            // The peak of Khronos PBR Neutral: 1 - 0.24^2 / (7.96 + 0.24 - 0.76).
            assertThat(middle(renderer, file)[0]).isCloseTo(0.992258f, within(1e-5f));
        }
        kept.save(file);
        try (Renderer reader = Renderer.create()) {
            assertThat(middle(reader, file)).containsExactly(new float[] {8, 2, 0.18f}, within(1e-5f));
        }
    }

    @Test
    void aFrameReplacesAnInputOnlyWhenToldTo() throws IOException {
        Path scene = Files.writeString(
                folder.resolve("s.yaml"), "objects: [{shape: box, material: {diffuseMap: {file: a.png}}}]");
        try (Renderer renderer = Renderer.create()) {
            List<Path> inputs =
                    Stream.of("a.png", "b.png", "c.png").map(folder::resolve).toList();
            inputs.forEach(file -> renderer.save(Image.ofSrgb(2, 1, new int[] {-1, -1}), file));
            Frame frame = renderer.render(
                    scene,
                    Settings.of("size", "8x8")
                            .with("environment", inputs.get(1).toString())
                            .with("material.emissionMap", inputs.get(2).toString()));
            for (Path input : inputs) {
                assertThatThrownBy(() -> frame.save(input)).hasMessageContaining("would overwrite an input");
                assertThat(renderer.readImage(input).width()).isEqualTo(2);
                frame.saveOverInput(input);
                assertThat(renderer.readImage(input).width()).isEqualTo(8);
            }
        }
    }

    @Test
    void aMonitorCancelsALoadWhileItDrawsASceneAsATexture() throws IOException {
        Files.writeString(folder.resolve("inner.yaml"), GLOW);
        Path scene = Files.writeString(
                folder.resolve("s.yaml"), "objects: [{shape: box, material: {diffuseMap: {file: inner.yaml}}}]");
        Monitor onceDrawing = new Monitor() {
            private volatile boolean drawing;

            @Override
            public void progress(double fraction) {
                drawing = true;
            }

            @Override
            public boolean isCancelled() {
                return drawing;
            }
        };
        try (Renderer renderer = Renderer.create()) {
            assertThatThrownBy(() -> renderer.load(scene, Settings.NONE, onceDrawing))
                    .isInstanceOf(CancellationException.class);
            assertThat(renderer.load(scene).objects()).hasSize(1);
        }
    }
}
