package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Frame;
import dev.lambent.Pick;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.io.Assets;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loading from memory, drawing side by side, and picking. */
class InAServiceTest {
    private static final Settings SMALL = Settings.of("size", "40x40").with("threads", "2");
    private static final String OBJ = "mtllib ../m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";

    /** A tenth of a unit to the pixel. The plane shows its back, above and behind the box. */
    private static final String SCENE = """
            camera: {position: [0, 0, 9], orthographic: 4}
            lights: [{type: ambient}]
            objects:
            - {shape: plane, rotate: [-90, 0, 0], translate: [0, 1, -3], material: {model: lambert}, backMaterial: {model: unlit}}
            - {name: Crate, shape: box, scale: 0.5, material: {model: phong}}
            """;

    private final List<String> warnings = new ArrayList<>();
    private final Renderer renderer =
            Renderer.builder().diagnostics(warnings::add).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void close() {
        threads.shutdownNow();
        renderer.close();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Scene scene() {
        return renderer.load("s.yaml", new ByteArrayInputStream(bytes(SCENE)));
    }

    @Test
    void sideFilesComeFromAMapOrAFunctionAndNeverFromTheDisk(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        Frame frame = renderer.render(scene(), SMALL);
        frame.encode("png", png);
        assertThat(png.toByteArray()).isEqualTo(frame.encode("png"));
        Path onDisk = Files.write(folder.resolve("secret.png"), png.toByteArray());
        Map<String, byte[]> files = Map.of(
                "m.mtl",
                bytes("newmtl a\nmap_Kd maps/t.png\nmap_Ke " + onDisk + "\n"),
                "maps/t.png",
                png.toByteArray());
        List<String> asked = new ArrayList<>();
        Assets function = path -> {
            asked.add(path);
            return Optional.ofNullable(files.get(path));
        };
        for (Assets assets : List.of(Assets.of(files), function)) {
            Scene scene =
                    renderer.load("up/a.obj", bytes(OBJ), assets, Settings.of("asset-root", "none"), Monitor.NONE);
            assertThat(scene.objects().get(0).material().values().names())
                    .contains("diffuseMap")
                    .doesNotContain("emissionMap");
            assertThat(scene.sources()).isEmpty();
        }
        assertThat(asked).doesNotHaveDuplicates().noneMatch(path -> path.contains("..") || path.startsWith("/"));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("m.mtl:3: cannot find the texture"));
    }

    @Test
    void aScenesSettingsNameSideFilesToo() {
        byte[] black = renderer.render(scene(), SMALL.with("pass", "id")).encode("png");
        Scene masked = renderer.load(
                "s.yaml",
                bytes(SCENE + "render: {mask: m.png, background: transparent}"),
                Assets.of(Map.of("m.png", black)),
                Settings.NONE,
                Monitor.NONE);
        assertThat(renderer.render(masked, SMALL).image().get(20, 20, 3)).isLessThan(0.1f);
    }

    @Test
    void anErrorStartsWithTheGivenName() {
        assertThatThrownBy(() -> renderer.load("chair.obj", bytes("v 1 x 2\n")))
                .hasMessageStartingWith("chair.obj:1: ");
        assertThatThrownBy(() -> renderer.load("/", bytes(OBJ))).hasMessageContaining("needs a file name");
    }

    /** A monitor that holds its frame in the middle of drawing. */
    private record Holding(CompletableFuture<Void> reached, CompletableFuture<Void> released) implements Monitor {
        @Override
        public void progress(double fraction) {
            reached.complete(null);
            released.join();
        }
    }

    /** No frame can end before all three have begun, so frames that took turns would hang. */
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void smallFramesAreDrawnAtOnceWithTheSameBytesAndFurtherOnesWait() throws Exception {
        Scene scene = scene();
        CompletableFuture<Void> released = new CompletableFuture<>();
        List<Future<Frame>> frames = new ArrayList<>();
        try {
            for (int i = 0; i < 3; i++) {
                Holding holding = new Holding(new CompletableFuture<>(), released);
                frames.add(threads.submit(() -> renderer.render(scene, SMALL, holding)));
                holding.reached.get();
            }
            Monitor impatient = new Monitor() {
                @Override
                public void progress(double fraction) {}

                @Override
                public void waiting(boolean waits) {
                    Thread.currentThread().interrupt();
                }
            };
            assertThatThrownBy(() -> renderer.render(scene, SMALL, impatient))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        } finally {
            released.complete(null);
        }
        for (Future<Frame> frame : frames) {
            assertThat(frame.get().image().argb())
                    .isEqualTo(renderer.render(scene, SMALL).image().argb());
        }
    }

    @ParameterizedTest
    @CsvSource({"backend,software", "backend,raytrace", "supersample,2", "draw,hidden-line", "pass,depth"})
    void aPickGivesTheObjectTheSideAndThePosition(String setting, String value) {
        Frame frame = renderer.render(scene(), SMALL.with(setting, value));
        Pick crate = frame.pick(22, 18).orElseThrow();
        assertThat(crate.index()).isEqualTo(1);
        assertThat(crate.object().name()).hasToString("Crate");
        assertThat(crate.material().type()).isEqualTo("phong");
        assertThat(crate.position().sub(new Vector3(0.25, 0.15, 0.5)).length()).isLessThan(1e-3);
        Pick sheet = frame.pick(12, 4).orElseThrow();
        assertThat(sheet.material().type()).isEqualTo("unlit");
        assertThat(sheet.position().sub(new Vector3(-0.75, 1.55, -3)).length()).isLessThan(1e-3);
        assertThat(frame.pick(39, 39)).isEmpty();
        assertThatThrownBy(() -> frame.pick(40, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    /** A jar that is shaded without merging keeps one module's list of plugins. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dev.lambent.formats",
                "dev.lambent.lighting",
                "dev.lambent.shading",
                "dev.lambent.backend.software"
            })
    void aLostListOfPluginsIsNamedAsACause(String module) {
        Plugins left = Plugins.of(renderer.plugins().all().stream()
                .filter(plugin -> plugin.getClass().getName().startsWith(module))
                .toList());
        assertThatThrownBy(() -> {
                    try (Renderer broken = Renderer.builder().plugins(left).build()) {
                        broken.render(
                                broken.load("a.obj", bytes("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")),
                                Settings.of("size", "8x8"));
                    }
                })
                .hasMessageContaining("ServicesResourceTransformer");
    }
}
