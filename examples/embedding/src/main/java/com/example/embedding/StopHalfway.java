package com.example.embedding;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

public final class StopHalfway implements Monitor {
    private volatile double done;

    @Override
    public void progress(double fraction) {
        done = fraction;
    }

    @Override
    public boolean isCancelled() {
        return done >= 0.5;
    }

    public static void main(String[] args) {
        StopHalfway monitor = new StopHalfway();
        try (Renderer renderer = Renderer.create()) {
            renderer.render(renderer.load(Path.of("pyramid.obj")), Settings.NONE, monitor);
        } catch (CancellationException stopped) {
            System.out.println("Cancelled at " + Math.round(100 * monitor.done) + "%");
        }
    }
}
