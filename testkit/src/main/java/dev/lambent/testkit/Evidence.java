package dev.lambent.testkit;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The pictures that a failed comparison leaves to look at. */
final class Evidence {
    private final Renderer renderer;
    private final Path folder;
    private final Path actual;
    private final Path heatMap;

    Evidence(Renderer renderer, Path folder, Path expected) {
        this.renderer = renderer;
        this.folder = folder;
        String name = String.valueOf(expected.getFileName());
        // Expected pictures in different folders may share a name.
        String stem = name.replaceFirst("\\.[^.]*$", "") + "-"
                + Integer.toHexString(
                        expected.toAbsolutePath().normalize().toString().hashCode());
        actual =
                folder.resolve(stem + (name.toLowerCase(Locale.ROOT).endsWith(".exr") ? "-actual.exr" : "-actual.png"));
        heatMap = folder.resolve(stem + "-heat.png");
    }

    /** Removes those of an earlier run, which would mislead. */
    void clear() {
        try {
            if (Files.isDirectory(folder)) {
                Files.deleteIfExists(actual);
                Files.deleteIfExists(heatMap);
            }
        } catch (IOException failure) {
            throw Origin.of(folder).error("cannot clear: " + LambentException.reason(failure), failure);
        }
    }

    String leaveActual(Image image) {
        return leave(image, actual);
    }

    String leaveHeatMap(Image image) {
        return leave(image, heatMap);
    }

    /** Returns where the picture is, or why it is not: that must not hide the failed assertion. */
    private String leave(Image image, Path file) {
        try {
            Files.createDirectories(folder);
            renderer.save(image, file, image.isFloat() ? Settings.of("bit-depth", "16") : Settings.NONE);
            return file.toAbsolutePath().toString();
        } catch (IOException failure) {
            return "cannot make " + folder + ": " + LambentException.reason(failure);
        } catch (LambentException failure) {
            return String.valueOf(failure.getMessage());
        }
    }
}
