package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardOutputTest {
    private final Path folder;
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    StandardOutputTest(@TempDir Path folder) {
        this.folder = folder;
        new Terminal(folder).write("scene.yaml", Terminal.SCENE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"info scene.yaml", "render scene.yaml --size=8x8 -o -", "--help"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java's pipes are sockets there")
    void aClosedPipeEndsQuietly(String line) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream sink = Channels.newOutputStream(pipe.sink())) {
            assertThat(run(line, sink)).isZero();
        }
        assertThat(err.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"info scene.yaml", "render scene.yaml --size=8x8 -o -"})
    void aFullDiskIsAnError(String line) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(run(line, full)).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output");
    }

    private int run(String line, OutputStream target) {
        ProcessContext shell = new ProcessContext(
                new PrintStream(new StandardOutput(target), false, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Map.of(),
                folder);
        return Main.run(shell, List.of(line.split(" ", -1)));
    }
}
