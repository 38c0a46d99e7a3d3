package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Renderer;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.DataFile;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model whose colour is three numbers in a file, taken through everything that handles a scene's files. */
class DataParameterTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final String SCENE = """
            render: {size: [16, 16], tonemap: none}
            lights: [{type: directional, direction: [0, -1, 0]}]
            camera: {position: [0, 1, 0.1], fov: 20}
            objects:
              - {shape: plane, material: {model: swatch, paint: a.txt}}
              - {shape: plane, translate: [9, 0, 0], material: {model: swatch, paint: ./a.txt}}
            """;

    private final Path folder;
    private final Terminal terminal;
    private final Swatch swatch = new Swatch();

    private static final class Swatch implements ReflectionModel {
        final AtomicInteger parsings = new AtomicInteger();
        private final Parameter<Color> paint =
                Parameter.data("paint", this::parse, "Three numbers").required();

        private Color parse(DataFile file) {
            parsings.incrementAndGet();
            double[] rgb = file.text().lines().mapToDouble(Double::parseDouble).toArray();
            if (rgb.length != 3) {
                throw file.error(rgb.length + 1, "expected three lines");
            }
            return new Color(rgb[0], rgb[1], rgb[2]);
        }

        @Override
        public String name() {
            return "swatch";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(paint);
        }

        @Override
        public Optional<Vec3> color(Surface surface) {
            Color color = surface.get(paint);
            return Optional.of(Vec3.of(color.red(), color.green(), color.blue()));
        }

        @Override
        public Vec3 reflect(Surface surface, Directions at) {
            return surface.color().mul(at.nDotL()).div(Math.PI);
        }
    }

    DataParameterTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.plugins.add(swatch);
        terminal.write("in/scene.yaml", SCENE);
        terminal.write("in/a.txt", "1\n0\n0\n");
        terminal.write("green.txt", "0.0\n1\n0\n");
    }

    private int drawn(String... options) throws IOException {
        String[] command = Stream.concat(Stream.of("render", "in/scene.yaml", "-o", "a.png"), Stream.of(options))
                .toArray(String[]::new);
        assertThat(terminal.run(command).err()).isEmpty();
        return terminal.picture("a.png").getRGB(8, 8);
    }

    private Renderer renderer() {
        return Renderer.builder().plugins(Plugins.of(terminal.plugins)).build();
    }

    @Test
    void theFileIsFoundBesideTheSceneAndParsedOnce() throws IOException {
        assertThat(drawn()).isEqualTo(RED);
        assertThat(swatch.parsings).hasValue(1);
    }

    @Test
    void aNestedMaterialHasItsFile() throws IOException {
        terminal.write("in/scene.yaml", SCENE.replace("swatch, paint", "mix, amount: 0, first: swatch, first.paint"));
        assertThat(drawn()).isEqualTo(RED);
        assertThat(drawn("--set", "material.first.paint=green.txt")).isEqualTo(GREEN);
    }

    @Test
    void aSettingNamesAnotherFile() throws IOException {
        assertThat(drawn("--set", "material.paint=green.txt")).isEqualTo(GREEN);
    }

    @Test
    void aSettingsFileIsReadAgainOnlyOnceItIsEdited() {
        try (Renderer renderer = renderer()) {
            Scene scene = renderer.load(folder.resolve("in/scene.yaml"));
            Settings settings =
                    Settings.of("material.paint", folder.resolve("green.txt").toString());
            renderer.render(scene, settings);
            assertThat(renderer.render(scene, settings).toBufferedImage().getRGB(8, 8))
                    .isEqualTo(GREEN);
            assertThat(swatch.parsings).hasValue(2);
            terminal.write("green.txt", "1\n0\n0\n");
            assertThat(renderer.render(scene, settings).toBufferedImage().getRGB(8, 8))
                    .isEqualTo(RED);
        }
    }

    @Test
    void theAssetRootConfinesIt() throws IOException {
        terminal.write("in/scene.yaml", SCENE.replace("./a.txt", "a.txt").replace("a.txt", "../green.txt"));
        assertThat(terminal.run("render", "in/scene.yaml", "--asset-root", "in").err())
                .contains("scene.yaml:5: cannot find \"../green.txt\" within the asset root");
        assertThat(drawn("--asset-root", ".")).isEqualTo(GREEN);
    }

    @Test
    void mistakesNameTheSceneAndTheFile() {
        terminal.write("in/a.txt", "1\n0\n");
        assertThat(terminal.run("render", "in/scene.yaml").err())
                .containsSubsequence("scene.yaml:5: ", "a.txt:3: expected three lines");
        terminal.write("in/a.txt", "red");
        assertThat(terminal.run("render", "in/scene.yaml").err())
                .containsSubsequence("scene.yaml:5: ", "a.txt: cannot be parsed", "\"red\"");
        terminal.write("in/scene.yaml", SCENE.replace("paint: a.txt", "paint: 3"));
        assertThat(terminal.run("render", "in/scene.yaml").err()).contains(":5: paint must be a data file, not 3");
        terminal.write("in/scene.yaml", SCENE.replace("swatch, paint", "swach, file"));
        assertThat(terminal.run("render", "in/scene.yaml").err()).contains("did you mean \"swatch\"?");
    }

    @Test
    void aFileOverTheLimitIsNotRead() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("in/a.txt").toFile(), "rw")) {
            sparse.setLength(DataFile.MOST_BYTES + 1L);
        }
        assertThat(terminal.run("render", "in/scene.yaml").err())
                .contains("a.txt: a data file may have at most 256 MB");
    }

    @Test
    void aBatchDrawsAgainWhenTheFileChanges() throws IOException {
        String[] batch = {"batch", "in/scene.yaml", "-o", "out", "--size", "16x16"};
        terminal.run(batch);
        assertThat(terminal.run(batch).out()).startsWith("0 drawn, 1 up to date");
        terminal.write("in/a.txt", "0.0\n1\n0\n");
        assertThat(terminal.run(batch).out()).startsWith("1 drawn");
        assertThat(terminal.picture("out/scene.yaml.png").getRGB(8, 8)).isEqualTo(GREEN);
    }

    @Test
    void aSavedSceneTakesItsFilesAlong() throws IOException {
        Files.createDirectory(folder.resolve("saved"));
        try (Renderer renderer = renderer()) {
            Scene scene = renderer.load(folder.resolve("in/scene.yaml"));
            assertThat(scene.sources()).contains(folder.resolve("in/a.txt"));
            renderer.save(scene, folder.resolve("saved/scene.yaml"));
            Files.delete(folder.resolve("in/a.txt"));
            assertThat(renderer.render(folder.resolve("saved/scene.yaml"))
                            .toBufferedImage()
                            .getRGB(8, 8))
                    .isEqualTo(RED);
        }
    }

    @Test
    void aBakedSceneKeepsTheFileThatASettingGave() throws IOException {
        assertThat(terminal.run(
                                "bake",
                                "in/scene.yaml",
                                "-o",
                                "out",
                                "--light-map-texels",
                                "512",
                                "--set",
                                "material.paint=green.txt")
                        .err())
                .isEmpty();
        Files.delete(folder.resolve("green.txt"));
        assertThat(terminal.run("render", "out/scene.yaml", "-o", "a.png").err())
                .isEmpty();
        assertThat(terminal.picture("a.png").getRGB(8, 8) & 0xfff000ff).isEqualTo(0xff000000);
        assertThat(terminal.picture("a.png").getRGB(8, 8) >> 8 & 0xff).isGreaterThan(240);
    }
}
