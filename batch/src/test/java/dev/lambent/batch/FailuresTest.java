package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.io.ModelReader;
import dev.lambent.io.ReadContext;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    @TempDir
    Path home;

    Runs runs;

    private record Odd(Runnable action) implements ModelReader {
        @Override
        public String name() {
            return "odd";
        }

        @Override
        public String description() {
            return "Does what a test asks";
        }

        @Override
        public List<String> extensions() {
            return List.of("odd");
        }

        @Override
        public Scene read(Path file, ReadContext context) {
            action.run();
            return context.readModel(file.resolveSibling("good.obj"));
        }
    }

    @BeforeEach
    void oneGoodModel() throws IOException {
        runs = new Runs(home);
        runs.write("in/good.obj", Runs.TRIANGLE);
    }

    @Test
    void badAndOversizedFilesDoNotStopTheRest() throws IOException {
        runs.write("in/broken.glb", "glTF");
        runs.write("in/bug.odd", "");
        runs.write("in/enormous.ply", """
                ply
                format binary_little_endian 1.0
                element vertex 2000000000
                property float x
                property float y
                property float z
                end_header
                """);
        runs.plugins.add(new Odd(() -> {
            throw new StackOverflowError();
        }));
        assertThat(runs.run("in")).isEqualTo("1 drawn, 0 up to date, 3 failed");
        assertThat(runs.files()).containsExactly("good.obj.png");
        assertThat(runs.results().values().stream().filter(Result::failed))
                .hasSize(3)
                .allSatisfy(result -> assertThat(result.error).contains(result.name));
    }

    @Test
    void whatRunsOutOfMemoryIsTriedOnceMoreAlone() throws IOException {
        runs.write("in/big.odd", "");
        AtomicInteger failuresLeft = new AtomicInteger(1);
        runs.plugins.add(new Odd(() -> {
            if (failuresLeft.getAndDecrement() > 0) {
                throw new OutOfMemoryError();
            }
        }));
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
        failuresLeft.set(2);
        runs.options = Settings.of("force", "true");
        assertThat(runs.run("in")).isEqualTo("1 drawn, 0 up to date, 1 failed");
        assertThat(runs.errors).singleElement().asString().contains("big.odd", "not enough memory");
    }

    @Test
    void aTimeoutFailsTheModel() {
        runs.options = Settings.of("timeout", "1e-9");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 0 up to date, 1 failed");
        assertThat(runs.errors.get(0)).contains("good.obj", "timeout of 1e-9 s");
    }

    @Test
    void aBadSettingIsOneErrorBeforeAnythingIsWritten() {
        runs.settings = Settings.of("tonemap", "acs");
        assertThatThrownBy(() -> runs.run("in")).hasMessageContaining("\"aces\"");
        runs.settings = Settings.of("pass", "depth");
        assertThatThrownBy(() -> runs.run("in")).hasMessageContaining("holds floats");
        runs.options = Settings.of("views", "2");
        assertThatThrownBy(() -> runs.run("in")).hasMessageContaining("takes --passes");
        runs.settings = Settings.of("stereo", "anaglyph");
        assertThatThrownBy(() -> runs.run("in")).hasMessageContaining("stereo must be off");
        assertThat(runs.out).doesNotExist();
    }

    @Test
    void otherPeoplesFilesAreNotOverwritten() throws IOException {
        for (String name : List.of("index.html", "results.jsonl")) {
            Path mine = runs.write("out/" + name, "{\"mine\": 1}");
            assertThatThrownBy(() -> runs.run("in"))
                    .isInstanceOf(LambentException.class)
                    .hasMessageContaining(name);
            assertThat(mine).hasContent("{\"mine\": 1}");
            Files.delete(mine);
        }
    }

    @Test
    void aTextureIsNotOverwritten() throws IOException {
        runs.out = home.resolve("in");
        runs.run("in");
        byte[] texture = Files.readAllBytes(home.resolve("in/good.obj.png"));
        runs.write("in/good.obj", "mtllib m.mtl\nusemtl m\n" + Runs.SQUARE);
        runs.write("in/m.mtl", "newmtl m\nmap_Kd good.obj.png\n");
        runs.run("in");
        assertThat(runs.errors).singleElement().asString().contains("would overwrite an input");
        assertThat(home.resolve("in/good.obj.png")).hasBinaryContent(texture);
    }

    @Test
    void aSecondBatchIsKeptOut() {
        OutputFolder folder = new OutputFolder(runs.out);
        folder.create();
        FolderLock first = new FolderLock(folder);
        assertThatThrownBy(() -> new FolderLock(folder)).hasMessageContaining("another batch");
        first.close();
        new FolderLock(folder).close();
    }
}
