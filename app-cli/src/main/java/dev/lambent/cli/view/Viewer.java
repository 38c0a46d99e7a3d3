package dev.lambent.cli.view;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;

/** Shows a scene in a window. */
public final class Viewer {
    private static final String INSTEAD = "; \"lambent render\" draws a picture without one";

    private Viewer() {}

    /**
     * Opens the window, and returns once the user has closed it and every picture is saved.
     *
     * @param plugins those to start with
     * @throws LambentException if there is no display
     */
    public static void show(Path file, Plugins plugins, ViewerHost host) {
        requireDisplay();
        CompletableFuture<ViewerModel> closed = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            try {
                Theme.install();
                ViewerModel viewer = new ViewerModel(file, plugins, host);
                new ViewerWindow(viewer, host, () -> closed.complete(viewer)).open();
            } catch (RuntimeException | Error failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join().close();
    }

    private static void requireDisplay() {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new LambentException("view needs a display, and there is none: set DISPLAY, and use a Java that"
                        + " is not a headless edition" + INSTEAD);
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | LinkageError refused) {
            throw new LambentException(
                    "view needs a display, and cannot open it: "
                            + String.valueOf(refused.getMessage()).replaceFirst("\\.$", "") + INSTEAD,
                    refused);
        }
    }
}
