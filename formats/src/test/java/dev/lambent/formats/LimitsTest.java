package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    /** Loads each file, and prints its refusal. */
    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] files) {
            try (Renderer renderer = Renderer.create()) {
                for (String file : files) {
                    try {
                        System.out.println(
                                renderer.load(Path.of(file)).objects().size() + " objects");
                    } catch (LambentException refused) {
                        System.out.println(refused.getMessage());
                    }
                }
            }
        }
    }

    @Test
    void aSmallHeapGivesOnlyOurOwnRefusals(@TempDir Path path) throws IOException, InterruptedException {
        TestFolder folder = new TestFolder(path);
        Map<Path, String> expected = new LinkedHashMap<>();
        expected.put(folder.write("lie.stl", Samples.binaryStl("", -1, 0)), "promises 4294967295");
        expected.put(
                folder.write("lie.ply", Samples.TEXT_PLY.replace("vertex 4", "vertex 200000000")),
                "promises 200000000");
        expected.put(
                padded(folder.write("big.stl", Samples.binaryStl("", 20_000_000, 0)), 1_000_000_084),
                "not enough memory: this needs");
        expected.put(padded(folder.write("big.json", "{}"), 300_000_000), "not enough memory: the content");
        byte[] wide = Samples.tga();
        Arrays.fill(wide, 12, 16, (byte) 0x7f);
        folder.write("wide.tga", wide);
        expected.put(
                folder.write("wide.yaml", "objects: [{shape: box, material: {diffuseMap: wide.tga}}]"),
                "max-image-pixels");
        folder.write("0.yaml", "objects: [{shape: plane}]");
        for (int level = 1; level <= 3; level++) {
            folder.write(level + ".yaml", "objects:\n" + ("- file: " + (level - 1) + ".yaml\n").repeat(200));
        }
        expected.put(path.resolve("3.yaml"), "max-instances|not enough memory");
        expected.put(folder.write("good.ply", Samples.TEXT_PLY), "1 objects");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Path output = path.resolve("out.txt");
        assertThat(new ProcessBuilder(command)
                        .redirectOutput(output.toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(Files.readAllLines(output))
                .zipSatisfy(
                        expected.values(), (line, pattern) -> assertThat(line).containsPattern(pattern));
    }

    private static Path padded(Path file, long size) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(size);
        }
        return file;
    }

    @Test
    void eachLimitIsASettingThatNoSceneMayChange(@TempDir Path path) {
        TestFolder folder = new TestFolder(path);
        Path scene = folder.write("s.yaml", "objects: [&a {shape: box}, *a]");
        try (Renderer renderer = Renderer.create()) {
            for (String limit : List.of("max-triangles", "max-instances", "max-nesting", "max-aliased-values")) {
                assertThatThrownBy(() -> renderer.load(scene, Settings.of(limit, "1")))
                        .hasMessageContaining("the setting " + limit);
                assertThat(renderer.load(scene, Settings.of(limit, "24")).objects())
                        .hasSize(2);
                assertThatThrownBy(() -> renderer.load(folder.write("t.yaml", "render: {" + limit + ": 9}")))
                        .hasMessageContaining("cannot set " + limit);
            }
            for (Path model : List.of(
                    folder.write("m.ply", Samples.TEXT_PLY),
                    folder.write("t.stl", Samples.TEXT_STL.replace("solid a", "solid second vertex")),
                    folder.write("b.stl", Samples.binaryStl("", 2, 0)),
                    folder.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3 1"))) {
                assertThatThrownBy(() -> renderer.load(model, Settings.of("max-triangles", "1")))
                        .hasMessageContaining("max-triangles");
                assertThat(renderer.load(model, Settings.of("max-triangles", "2"))
                                .objects())
                        .hasSize(1);
            }
            for (int level = 0; level < 5; level++) {
                folder.write(level + ".yaml", "objects: [{file: " + (level + 1) + ".yaml}]");
            }
            assertThatThrownBy(() -> renderer.load(path.resolve("0.yaml"), Settings.of("max-nesting", "4")))
                    .hasMessageContaining("4.yaml: the content is nested");
        }
    }
}
