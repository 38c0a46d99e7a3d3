package dev.lambent.backend.opengl;

import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Owns one context, and hands all work to the thread on which that is current. */
final class OpenGlDevice implements Device, Rasterizer {
    private final ConfinedThread thread = new ConfinedThread("lambent-opengl");
    private final AtomicBoolean closed = new AtomicBoolean();
    private final PassRenderer renderer;

    OpenGlDevice() {
        try {
            renderer = thread.call(() -> new PassRenderer(Context.open()));
        } catch (LambentException | LinkageError | IllegalStateException failure) {
            thread.close();
            throw unavailable(failure, System.getProperty("os.name"));
        }
    }

    static LambentException unavailable(Throwable failure, String system) {
        String reason = String.valueOf(failure.getMessage() == null ? failure.getCause() : failure.getMessage());
        String remedy;
        if (reason.contains("lwjgl")) {
            remedy = "Put LWJGL's jars, with the natives for " + system + " on " + System.getProperty("os.arch")
                    + ", on the class path";
        } else if (system.startsWith("Linux")) {
            remedy = "Install EGL and a driver (on Debian and Ubuntu: libegl1 and libgl1-mesa-dri)";
        } else {
            remedy = "Install a graphics driver with OpenGL 3.3";
        }
        return new LambentException(
                "OpenGL 3.3 is not available: " + reason + ". " + remedy + ", or use --backend software", failure);
    }

    @Override
    public Image render(Job job) {
        return job.rasterize(this);
    }

    @Override
    public Image draw(Pass pass, Monitor monitor) {
        if (closed.get()) {
            throw new IllegalStateException("the OpenGL device is closed");
        }
        return thread.call(() -> renderer.draw(pass, monitor));
    }

    @Override
    public Map<String, String> details() {
        return Map.of("driver", renderer.driver().name());
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            try (thread) {
                thread.run(renderer::close);
            }
        }
    }
}
