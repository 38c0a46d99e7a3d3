package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderLoopTest implements ViewerHost, RenderLoop.Listener {
    private static final String SCENE = """
            version: 1
            render: {background: "#0000ff"}
            camera: {position: [0, 0, 2], target: [0, 0, 0]}
            objects:
              - {shape: box, material: {model: unlit, color: 1, colorMap: %s}}
            """;

    private final BlockingQueue<DisplayImage> pictures = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> errors = new LinkedBlockingQueue<>();
    private final List<Path> pluginFiles = new ArrayList<>();
    private final RenderLoop renderLoop = new RenderLoop(this, Plugins.discover(), this);
    private final Path folder;
    private final ViewRequest request;

    RenderLoopTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        paint("skin.png", 0xff0000);
        request = ViewRequest.of(
                Files.writeString(folder.resolve("scene.yaml"), SCENE.formatted("skin.png")), new Size(16, 16));
    }

    @AfterEach
    void close() {
        renderLoop.close();
    }

    private void paint(String name, int rgb) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return requireNonNull(queue.poll(60, TimeUnit.SECONDS), "nothing came");
    }

    private DisplayImage finished() throws InterruptedException {
        DisplayImage picture = next(pictures);
        return picture.quality().equals(RefinementLevel.FULL) ? picture : finished();
    }

    @Test
    void aChangedTextureIsReadAgainAndSoIsOneThatWasMissing() throws Exception {
        renderLoop.submit(request);
        assertThat(finished().pixels().getRGB(8, 8)).isEqualTo(0xffff0000);
        paint("skin.png", 0x00ff00);
        assertThat(finished().pixels().getRGB(8, 8)).isEqualTo(0xff00ff00);

        Files.writeString(request.file(), SCENE.formatted("later.png"));
        assertThat(next(errors)).contains("later.png");
        assertThat(pictures).isEmpty();
        paint("later.png", 0xffff00);
        assertThat(finished().pixels().getRGB(8, 8)).isEqualTo(0xffffff00);
    }

    @Test
    void aSavedPluginIsCompiledAgain() throws Exception {
        String source = """
                import dev.lambent.expr.*;
                import dev.lambent.surface.*;
                public class Glow implements ReflectionModel {
                    public String name() { return "glow"; }
                    public Vec3 reflect(Surface surface, Directions at) { return Vec3.ZERO; }
                    public Vec3 emit(Surface surface) { return Vec3.of(%s); }
                }
                """;
        Path file = Files.writeString(folder.resolve("Glow.java"), source.formatted("1, 0, 0"));
        pluginFiles.add(folder);
        Files.writeString(
                request.file(),
                "render: {tonemap: none}\nlights: []\nobjects: [{shape: box, material: {model: glow}}]");
        try (RenderLoop loop = new RenderLoop(this, loadPlugins(), this)) {
            loop.submit(request);
            assertThat(finished().pixels().getRGB(8, 8)).isEqualTo(0xffff0000);
            Files.writeString(file, source.formatted("1, 1"));
            assertThat(next(errors)).contains("Glow.java:6:");
            Files.writeString(file, source.formatted("0, 1, 0"));
            assertThat(finished().pixels().getRGB(8, 8)).isEqualTo(0xff00ff00);
        }
    }

    @Test
    void theRayTracerAddsPathsToItsPictureAndKeepsThemForAnotherExposure() throws Exception {
        ViewportEdits traced = ViewportEdits.UNCHANGED
                .with("backend", "raytrace")
                .with("paths", "30")
                .with("exposure", "0");
        renderLoop.submit(request.with(List.of(traced)));
        List<String> seen = new ArrayList<>();
        DisplayImage picture;
        do {
            picture = next(pictures);
            Map<String, String> details = picture.frame().details();
            seen.add(picture.pixels().getWidth() + ":" + details.get("paths") + ":" + details.get("rays"));
        } while (!picture.quality().equals(RefinementLevel.FULL));
        // The box is unlit, so each path is one ray.
        assertThat(seen)
                .containsExactly(
                        "2:1:4", "4:1:16", "8:1:64", "16:1:256", "16:8:2048", "16:16:2048", "16:24:2048", "16:30:1536");

        renderLoop.submit(request.with(List.of(traced.with("exposure", "1"))));
        assertThat(next(pictures).frame().details())
                .containsEntry("paths", "30")
                .containsEntry("rays", "0");
    }

    @Test
    void savingFinishesARoughPictureButSparesTheScenesFiles() throws Exception {
        renderLoop.submit(request);
        DisplayImage rough = next(pictures);
        SceneReloader reloader = new SceneReloader(this, Plugins.discover(), log());
        reloader.refresh(request, () -> {});
        Screenshot snapshot = new Screenshot(reloader.loaded().orElseThrow(), List.of(rough), 0.5);
        snapshot.save(folder.resolve("out.png"), log());

        assertThat(rough.pixels().getWidth()).isEqualTo(4);
        assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getWidth()).isEqualTo(16);
        assertThatThrownBy(() -> snapshot.save(folder.resolve("skin.png"), log()))
                .hasMessageContaining("would overwrite an input");
        assertThatThrownBy(() -> snapshot.save(folder.resolve("out.doc"), log()))
                .hasMessageContaining("png");
    }

    @Override
    public void show(int side, DisplayImage picture) {
        pictures.add(picture);
    }

    @Override
    public void report(RenderStatus report) {
        errors.addAll(report.errors());
    }

    @Override
    public void reading(Path file) {}

    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {}

    @Override
    public Plugins loadPlugins() {
        return Plugins.discover().withJars(pluginFiles.get(0));
    }

    @Override
    public List<Path> pluginPaths() {
        return pluginFiles;
    }

    @Override
    public Settings defaults() {
        return Settings.NONE;
    }

    @Override
    public Settings overrides() {
        return Settings.NONE;
    }

    @Override
    public Diagnostics log() {
        return warning -> {};
    }

    @Override
    public String describe(Throwable failure) {
        return failure.toString();
    }
}
