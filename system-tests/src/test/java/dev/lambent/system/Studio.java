package dev.lambent.system;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Renders scene text with one renderer that all tests share. */
final class Studio {
    static final List<String> BACKENDS = List.of("software", "opengl");

    static final Renderer RENDERER = Renderer.create();

    private Studio() {}

    static Image render(Path folder, String scene, String backend) throws IOException {
        Path file = Files.writeString(folder.resolve("scene.yaml"), scene);
        try {
            return RENDERER.render(file, Settings.of("backend", backend)).image();
        } catch (LambentException failure) {
            skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    static Frame frame(Scene scene, Settings settings) {
        try {
            return RENDERER.render(scene, settings);
        } catch (LambentException failure) {
            skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    static void skipIfOpenGlIsAbsent(LambentException failure) {
        boolean absent = failure.getMessage().contains("OpenGL 3.3 is not available");
        Assumptions.assumeFalse(absent && !"true".equals(System.getenv("CI")), failure.getMessage());
    }
}
