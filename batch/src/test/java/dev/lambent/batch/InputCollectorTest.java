package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputCollectorTest {
    @TempDir
    Path home;

    @Test
    void aFolderGivesItsModelsAndScenes() throws IOException {
        Runs runs = new Runs(home);
        for (String name : List.of("a/chair.obj", "b/chair.obj", "b/._chair.obj", ".git/x.obj", "out/old.obj")) {
            runs.write(name, Runs.TRIANGLE);
        }
        runs.write("b/chair.yaml", "version: 1\nobjects: [{shape: box}]\n");
        runs.write("b/metadata.json", "{\"author\": \"objects\"}");
        runs.write("b/licence.txt", "none");
        runs.write("b/chair.mtlx", "<materialx/>");
        Files.createSymbolicLink(home.resolve("a/loop"), home);
        assertThat(runs.run("", "a/chair.obj")).isEqualTo("3 drawn, 0 up to date, 0 failed");
        assertThat(runs.results()).containsOnlyKeys("a/chair.obj", "b/chair.obj", "b/chair.yaml");
    }

    @Test
    void aListMayComeFromWindows() throws IOException {
        Runs runs = new Runs(home);
        runs.write("m/a b.obj", Runs.TRIANGLE);
        runs.write("m/c.obj", Runs.TRIANGLE);
        String list = "# chairs\r\n\"m\\a b.obj\"\r\n\r\n  m/c.obj \r\nm/gone.obj";
        Files.writeString(home.resolve("list.txt"), list, StandardCharsets.UTF_16);
        assertThat(runs.run("list.txt")).isEqualTo("2 drawn, 0 up to date, 1 failed");
        assertThat(runs.files()).containsExactly("a b.obj.png", "c.obj.png");
        assertThat(runs.errors.get(0)).contains("list.txt:5", "gone.obj: cannot read: no such file");
        Files.writeString(home.resolve("list.txt"), "caf\u00e9.obj\n", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> runs.run("list.txt")).hasMessageContaining("list.txt: the list is not valid UTF-8");
    }

    @Test
    void aLaterRunTakesNoNameFromAnEarlierOne() throws IOException {
        Runs runs = new Runs(home);
        runs.write("a/chair.obj", Runs.TRIANGLE);
        runs.write("b/chair.obj", Runs.SQUARE);
        runs.run("a");
        byte[] first = Files.readAllBytes(runs.out.resolve("chair.obj.png"));
        runs.run("b");
        assertThat(runs.files()).hasSize(2);
        assertThat(runs.out.resolve("chair.obj.png")).hasBinaryContent(first);
        assertThat(runs.run("a", "b")).isEqualTo("0 drawn, 2 up to date, 0 failed");
        Files.move(home.resolve("a"), home.resolve("moved"));
        runs.run("moved");
        assertThat(runs.results().get("chair.obj").input).contains("moved");
    }

    @Property(seed = "9", tries = 200)
    void namesAreSafeAndDistinctOnAnyDisk(
            @ForAll @Size(max = 12)
                    List<@StringLength(min = 1, max = 3) @Chars({'a', 'A', '_', ':', '?', '.', ' ', '\n', '\\'}) String>
                            names)
            throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            InputCollector inputs = new InputCollector(
                    Plugins.of(List.of()), new OutputFolder(disk.getPath("/out")), PathResolver.PLAIN);
            for (String name : names) {
                Path file = disk.getPath("/in", name + "x", name + "x");
                Files.createDirectories(file.getParent());
                inputs.add(Files.writeString(file, ""));
            }
            assertThat(new OutputNames(input -> true)
                            .assign(inputs).stream().map(item -> item.name().toLowerCase(Locale.ROOT)))
                    .hasSize((int) names.stream().distinct().count())
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("([a_ ][a_. ]*x/)?[a_ ][a_. ]*x(~[0-9a-f]{8})?"));
        }
    }
}
