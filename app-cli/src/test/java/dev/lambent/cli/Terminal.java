package dev.lambent.cli;

import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Runs the command in this JVM, in a folder and with variables of its own. */
final class Terminal {
    /** A scene that is red on the left and empty on the right, so that a turned camera shows. */
    static final String SCENE = """
            version: 1
            camera: {position: [0, 0, 6], target: [0, 0, 0]}
            background: [0, 0, 1]
            lights: [{type: ambient}]
            materials:
              red: {model: lambert, diffuse: [1, 0, 0]}
            objects:
              - {shape: sphere, material: red, translate: [-1.5, 0, 0]}
            """;

    final Map<String, String> variables = new HashMap<>();
    final List<Plugin> plugins = new ArrayList<>(Plugins.discover().all());
    private final Path folder;

    record Result(int status, String out, String err) {}

    Terminal(Path folder) {
        this.folder = folder;
    }

    Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream original = System.err;
        // Log4j writes to System.err.
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            ProcessContext shell = new ProcessContext(
                    new PrintStream(out, true, StandardCharsets.UTF_8), System.err, variables, folder);
            int status = new Application(shell, () -> Plugins.of(plugins)).run(arguments);
            return new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } finally {
            System.setErr(original);
        }
    }

    void write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    BufferedImage picture(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }
}
