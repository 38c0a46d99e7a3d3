package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.viewing.Visit;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewTest {
    private final Path folder;

    ViewTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void aUserNavigatesComparesSavesEditsAndDrops() throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        try (Screen screen = new Screen()) {
            Terminal.Result result = screen.visit("tour", Visit.SCENE, folder, List.of("-cp", classPath));
            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.out().lines()).containsExactly("done");
            assertThat(result.err().lines()).hasSize(4).allMatch(line -> line.startsWith("lambent: warning: "));
        }
    }

    @Test
    void aMissingFileOpensNoWindow() {
        Terminal.Result result = new Terminal(folder).run("view", "absent.obj");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("absent.obj", "no such file").hasLineCount(1);
    }
}
