package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tracer's film does with its paths: denoising, stopping early, and going on from a preview. */
class FilmTest {
    /** A floor whose left half lies under a roof, far above. It sees half of an even sky. */
    private static final String YARD = """
            camera: {position: [0, 1, 0], target: [0, 0, 0], up: [0, 0, -1], fov: 20}
            lights: [{type: ambient, shadows: true}]
            objects:
              - {shape: plane, material: {model: lambert, diffuse: 0.8}}
              - {shape: plane, scale: 1e4, translate: [-1e4, 100, 0], material: {model: lambert, diffuse: 0}}
            """;

    private static final Settings SMALL = Settings.of("backend", "raytrace").with("size", "24x24");

    @TempDir
    Path folder;

    private Scene load(String scene) throws IOException {
        return Studio.RENDERER.load(Files.writeString(folder.resolve("own.yaml"), "version: 1\n" + scene));
    }

    private static double error(Image image, double right) {
        double sum = 0;
        for (int i = 0; i < image.width() * image.height(); i++) {
            sum += Math.pow(image.get(i % image.width(), i / image.width(), 0) - right, 2);
        }
        return Math.sqrt(sum / image.width() / image.height());
    }

    private static long rays(Frame frame) {
        return Long.parseLong(frame.details().get("rays"));
    }

    @Test
    void theDenoiserNearsTheTrueLight() throws IOException {
        Image noisy = Traced.render(folder, YARD, "size=24x24", "paths=8");
        Image clean = Traced.render(folder, YARD, "size=24x24", "paths=8", "denoise=on");
        assertThat(error(clean, 0.4)).isLessThan(error(noisy, 0.4) / 3);
        assertThat(Traced.mean(clean, 0)).isCloseTo(0.4, within(0.012));
    }

    @Test
    void aTextureInAMirrorStaysSharp() throws IOException {
        String scene = """
                camera: {position: [0, 1, 1], target: [0, 1, 0], fov: 30}
                lights: [{type: ambient, shadows: true}]
                objects:
                  - {shape: plane, rotate: [90, 0, 0], translate: [0, 1, 0], material: {model: pbr, baseColor: 1, metallic: 1, roughness: 0}}
                  - {shape: plane, rotate: [-90, 0, 0], translate: [0, 1, 2], material: {model: lambert, diffuseMap: {type: checker}}}
                """;
        Image right = Traced.render(folder, scene, "size=24x24", "paths=256");
        Image noisy = Traced.render(folder, scene, "size=24x24", "paths=16");
        Image clean = Traced.render(folder, scene, "size=24x24", "paths=16", "denoise=on");
        assertThat(error(right, Traced.mean(right, 0))).as("contrast").isGreaterThan(0.2);
        assertThat(Traced.distance(clean, right)).isLessThan(Traced.distance(noisy, right));
    }

    @Test
    void picturesAreDenoisedUnlessTheyHoldFloats() throws IOException {
        Scene scene = load(YARD);
        Settings settings = SMALL.with("paths", "4");
        for (String format : List.of("png", "exr")) {
            byte[] usual = Studio.RENDERER.render(scene, settings).encode(format);
            byte[] on = Studio.RENDERER
                    .render(scene, settings.with("denoise", "on"))
                    .encode(format);
            byte[] off = Studio.RENDERER
                    .render(scene, settings.with("denoise", "off"))
                    .encode(format);
            assertThat(on).isNotEqualTo(off);
            assertThat(usual).as(format).isEqualTo(format.equals("png") ? on : off);
        }
    }

    @Test
    void aRasteriserSaysThatItDoesNotDenoise() throws IOException {
        List<String> warnings = new ArrayList<>();
        try (Renderer renderer = Renderer.builder().diagnostics(warnings::add).build()) {
            Settings settings = Settings.of("size", "4x4");
            Scene scene = load("objects: [{shape: box}]\nlights: []");
            renderer.render(scene, settings.with("denoise", "off"));
            assertThat(warnings).isEmpty();
            renderer.render(scene, settings.with("denoise", "on"));
            assertThat(warnings).singleElement().asString().contains("denoise has no effect on the software backend");
        }
    }

    @Test
    void onlyPixelsWithoutNoiseStopAndThreadsChangeNothing() throws IOException {
        // A noisy sphere in the corner of a plain background.
        Scene scene = load("""
                camera: {position: [0, 0, 9], target: [0, 0, 0], fov: 30}
                lights: [{type: ambient, shadows: true}]
                objects: [{shape: sphere, scale: 0.5, translate: [-1.8, 1.8, 0], material: {model: lambert}}]
                """);
        Settings settings = SMALL.with("size", "40x40").with("paths", "128");
        Frame all = Studio.RENDERER.render(scene, settings.with("noise-threshold", "0"));
        Frame fewer = Studio.RENDERER.render(scene, settings.with("threads", "3"));
        assertThat(rays(fewer)).isLessThan(rays(all) / 2);
        assertThat(fewer.details()).containsEntry("paths", "128");
        assertThat(fewer.image().floats()).isEqualTo(all.image().floats());
        assertThat(Studio.RENDERER.render(scene, settings.with("threads", "1")).encode("png"))
                .isEqualTo(fewer.encode("png"));
    }

    @Test
    void pixelsThatStopAreWithinTheThresholdAndUnbiased() throws IOException {
        Image image = Traced.render(folder, YARD, "paths=1024", "noise-threshold=0.1");
        assertThat(error(image, 0.4))
                .isLessThan(0.1 * 0.4)
                .isGreaterThan(error(Traced.render(folder, YARD, "paths=1024"), 0.4));
        assertThat(Traced.mean(image, 0)).isCloseTo(0.4, within(0.003));
    }

    @Test
    void aPreviewGoesOnToTheSamePictureEvenAfterACancel() throws IOException {
        Scene scene = load(YARD);
        Settings settings = SMALL.with("paths", "32").with("threads", "1");
        Frame direct = Studio.RENDERER.render(scene, settings);
        Frame first = Studio.RENDERER.render(scene, settings.with("preview-paths", "8"));
        assertThat(first.details()).containsEntry("paths", "8");
        Monitor impatient = new Monitor() {
            private double reached;

            @Override
            public void progress(double fraction) {
                reached = fraction;
            }

            @Override
            public boolean isCancelled() {
                return reached > 0.1;
            }
        };
        assertThatThrownBy(() -> Studio.RENDERER.render(scene, settings.with("preview-paths", "24"), impatient))
                .isInstanceOf(CancellationException.class);
        Frame last = Studio.RENDERER.render(scene, settings.with("preview-paths", "32"));
        assertThat(last.image().floats()).isEqualTo(direct.image().floats());
        assertThat(rays(first) + rays(last)).isEqualTo(rays(direct));
        Frame brighter = Studio.RENDERER.render(
                scene, settings.with("preview-paths", "32").with("exposure", "1"));
        assertThat(rays(brighter)).isZero();
        assertThat(rays(Studio.RENDERER.render(scene, settings.with("fov", "21"))))
                .isPositive();
    }
}
