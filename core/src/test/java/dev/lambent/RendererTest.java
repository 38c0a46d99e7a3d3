package dev.lambent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.Draw;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.program.Program;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest {
    private static final Material PAINT = Material.of("paint");
    private final Stubs stubs = new Stubs();

    @Test
    void theCallWinsOverTheSceneAndTheSceneOverTheBuilder() {
        try (Renderer renderer = stubs.renderer().build()) {
            Scene sized =
                    Stubs.scene(PAINT).settings(Settings.of("size", "4x4")).build();
            assertThat(renderer.render(Stubs.scene(PAINT).build()).image().width())
                    .isEqualTo(8);
            assertThat(renderer.render(sized).image().width()).isEqualTo(4);
            assertThat(renderer.render(sized, Settings.of("size", "2x2"))
                            .image()
                            .width())
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sample, 4, did you mean \"samples\"?",
        "backend, sofware, did you mean \"software\"?",
        "size, big, size must be like 800x600",
        "model, pant, did you mean \"paint\"?",
        "background, bleu, background must be"
    })
    void badSettingsAreLocated(String name, String text, String message) {
        try (Renderer renderer = stubs.renderer().build()) {
            assertThatThrownBy(() -> renderer.render(
                            Stubs.scene(PAINT).build(), Settings.NONE.with(name, text, Origin.of("here"))))
                    .isInstanceOf(LambentException.class)
                    .hasMessageStartingWith("here: ")
                    .hasMessageContaining(message);
        }
    }

    @Test
    void devicesStayOpenUntilTheirSettingsChange() {
        try (Renderer renderer = stubs.renderer().build()) {
            Scene scene = Stubs.scene(PAINT).build();
            renderer.render(scene);
            renderer.render(scene, Settings.of("samples", "1"));
            renderer.render(scene, Settings.of("knob", "1"));
        }
        assertThat(stubs.events).containsExactly("open software", "close software", "open software", "close software");
    }

    @Test
    void anotherBackendsSettingIsNotIgnoredSilently() {
        try (Renderer renderer = stubs.renderer().build()) {
            renderer.render(Stubs.scene(PAINT).build(), Settings.of("knob", "1").with("backend", "other"));
        }
        assertThat(stubs.warnings).containsExactly("knob has no effect on the other backend");
    }

    @Test
    void materialsOfOneStructureShareAProgram() {
        try (Renderer renderer = stubs.renderer().build()) {
            renderer.render(Stubs.scene(PAINT.with("tint", 0.25)).build());
            Program first = stubs.lastShader().pixel();
            renderer.render(Stubs.scene(PAINT.with("tint", 0.75)).build());
            assertThat(stubs.lastShader().pixel()).isEqualTo(first);
            assertThat(stubs.lastRed()).isEqualTo(0.75);
        }
    }

    @Test
    void lightsAddUpInAProgramWhoseSizeIsNotTheirCount() {
        List<Program> programs = new ArrayList<>();
        try (Renderer renderer = stubs.renderer().build()) {
            for (int count : new int[] {2, 256}) {
                List<Light> lights = IntStream.rangeClosed(1, count)
                        .mapToObj(i -> Light.of("lamp").with("intensity", i))
                        .toList();
                renderer.render(Stubs.scene(PAINT).lights(lights).build());
                assertThat(stubs.lastRed()).isEqualTo(0.5 * count * (count + 1) / 2);
                programs.add(stubs.lastShader().pixel());
            }
        }
        assertThat(programs.get(1)).isEqualTo(programs.get(0));
    }

    @Test
    void anotherModelTakesOverColourAndGloss() {
        Parameter<Vec3> base = Parameter.color("base", 1, "");
        Parameter<Scalar> roughness = Parameter.number("roughness", 1, "");
        Plugin rough = new Stubs.Model(
                "rough", List.of(base, roughness), surface -> surface.get(base).mul(surface.get(roughness)));
        // Neither of the two says how it states its gloss, so each follows a model that does.
        Plugin convention = new Stubs.Model(
                "convention",
                List.of(base, roughness.as(Gloss.ROUGHNESS), Stubs.SHININESS.as(Gloss.EXPONENT)),
                surface -> Vec3.ZERO);
        try (Renderer renderer = stubs.renderer(rough, convention).build()) {
            renderer.render(
                    Stubs.scene(PAINT.with("tint", 0.3).with("shininess", 30)).build(), Settings.of("model", "rough"));
            assertThat(stubs.lastRed()).isCloseTo(0.3 * Math.pow(2 / 32.0, 0.25), within(1e-6));
        }
    }

    @Test
    void aPluginThatThrowsIsNamed() {
        Plugin broken = new Stubs.Model("broken", List.of(), surface -> {
            throw new ArithmeticException("oops");
        });
        try (Renderer renderer = stubs.renderer(broken).build()) {
            assertThatThrownBy(() ->
                            renderer.render(Stubs.scene(Material.of("broken")).build()))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContainingAll("reflection model \"broken\"", "Stubs$Model", "oops");
        }
    }

    @Property(tries = 40, seed = "7")
    void aSceneOfAnySizeAndPlaceIsFramed(
            @ForAll @IntRange(min = -6, max = 6) int magnitude,
            @ForAll @IntRange(max = 359) int turn,
            @ForAll @IntRange(min = 1, max = 20) int width) {
        double scale = Math.pow(10, magnitude);
        Matrix4 place = Matrix4.rotation(new Vector3(turn, 2.0 * turn, 0))
                .then(Matrix4.scaling(new Vector3(scale, scale, scale)))
                .then(Matrix4.translation(new Vector3(1e6 * scale, 0, 0)));
        try (Renderer renderer = stubs.renderer().build()) {
            renderer.render(
                    Stubs.scene(PAINT)
                            .objects(List.of(Stubs.triangle(PAINT).transformed(place)))
                            .build(),
                    Settings.of("size", width + "x6"));
        }
        Draw draw = stubs.lastPass().draws().get(0);
        Matrix4 toClip = draw.transform().then(stubs.lastPass().worldToClip());
        double widest = 0;
        for (int vertex = 0; vertex < 3; vertex++) {
            Vector3 p = draw.mesh().position(vertex);
            Vector3 clip = toClip.point(p)
                    .mul(1
                            / (toClip.get(3, 0) * p.x()
                                    + toClip.get(3, 1) * p.y()
                                    + toClip.get(3, 2) * p.z()
                                    + toClip.get(3, 3)));
            assertThat(clip.z()).isStrictlyBetween(0.0, 1.0);
            widest = Math.max(widest, Math.max(Math.abs(clip.x()), Math.abs(clip.y())));
        }
        assertThat(widest).isBetween(0.7, 0.9);
        assertThat(draw.transform().column(3).length())
                .as("moved near the origin")
                .isLessThan(2 * scale);
    }

    @Test
    void anEmptySceneIsAnError() {
        try (Renderer renderer = stubs.renderer().build()) {
            assertThatThrownBy(() -> renderer.render(Scene.builder().build())).hasMessage("there is nothing to draw");
        }
    }

    record FullDisk(String name, List<String> extensions) implements ImageWriter {
        @Override
        public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics)
                throws IOException {
            out.write(new byte[100_000]);
            throw new IOException("no space left");
        }
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.raw"), "old");
        try (Renderer renderer =
                stubs.renderer(new FullDisk("raw", List.of("raw"))).build()) {
            Frame frame = renderer.render(Stubs.scene(PAINT).build());
            assertThatThrownBy(() -> frame.save(file)).hasMessage(file + ": cannot write: no space left");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.raw");
    }

    @Test
    void aSettingCanSetAParameter() {
        try (Renderer renderer = stubs.renderer().build()) {
            Scene scene = Stubs.scene(PAINT).build();
            renderer.render(scene, Settings.of("material.tint", "0.25,0,0").with("light.intensity", "3"));
            assertThat(stubs.lastRed()).isEqualTo(0.75);
            assertThatThrownBy(() -> renderer.render(scene, Settings.of("material.tnit", "1")))
                    .hasMessageContaining("did you mean \"tint\"?");
            assertThatThrownBy(() ->
                            renderer.render(scene, Settings.NONE.with("material.tint", "rde", Origin.of("--set"))))
                    .hasMessageStartingWith("--set: tint must be a colour");
        }
    }

    @Test
    void aSceneCannotLoadCode() {
        try (Renderer renderer = stubs.renderer().build()) {
            Scene scene =
                    Stubs.scene(PAINT).settings(Settings.of("plugins", "jars")).build();
            assertThatThrownBy(() -> renderer.render(scene)).hasMessageStartingWith("plugins can be named only in");
        }
    }

    record OneTriangle(String name, List<String> extensions, List<Setting<?>> settings) implements ModelReader {
        @Override
        public Scene read(Path file, ReadContext context) {
            return Stubs.scene(PAINT).build();
        }
    }

    @Test
    void anotherFormatsSettingIsNotIgnoredSilently(@TempDir Path folder) throws IOException {
        Plugin still = new OneTriangle("still", List.of("still"), List.of());
        Plugin moving = new OneTriangle("moving", List.of("moving"), List.of(Setting.text("time", "", "")));
        try (Renderer renderer = stubs.renderer(still, moving).build()) {
            renderer.load(Files.createFile(folder.resolve("a.moving")), Settings.of("time", "1"));
            assertThat(stubs.warnings).isEmpty();
            renderer.load(Files.createFile(folder.resolve("a.still")), Settings.of("time", "1"));
            assertThat(stubs.warnings).singleElement().asString().startsWith("time applies to moving files");
        }
    }
}
