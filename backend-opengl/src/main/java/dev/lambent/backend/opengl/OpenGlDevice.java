package dev.lambent.backend.opengl;

import dev.lambent.backend.Device;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Owns one context, and hands all work to the thread on which that is current. */
final class OpenGlDevice implements Device, Rasterizer {
    private boolean closed;

    /** Null after a cancelled call was abandoned inside the driver, until the next call opens a new context. */
    private @Nullable Open open;

    private final String driver;

    OpenGlDevice() {
        open = Open.create();
        driver = open.renderer.driver().name();
    }

    private record Open(ConfinedThread thread, PassRenderer renderer) {
        static Open create() {
            ConfinedThread thread = new ConfinedThread("lambent-opengl");
            try {
                return new Open(thread, thread.call(() -> new PassRenderer(Context.open())));
            } catch (LambentException | LinkageError | IllegalStateException failure) {
                thread.close();
                throw unavailable(failure, System.getProperty("os.name"));
            }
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
    public List<Image> drawAll(Pass pass, Monitor monitor) {
        return call(renderer -> renderer.draw(pass, monitor), monitor);
    }

    @Override
    public Image process(List<ImagePass> chain, Monitor monitor) {
        return call(renderer -> renderer.process(chain, monitor), monitor);
    }

    private synchronized <T> T call(Function<PassRenderer, T> work, Monitor monitor) {
        if (closed) {
            throw new IllegalStateException("the OpenGL device is closed");
        }
        Open used = open != null ? open : Open.create();
        open = used;
        try {
            return used.thread.call(() -> work.apply(used.renderer), monitor);
        } catch (TimeoutException stalled) {
            // Nothing stops a driver within a call, so the next draw gets a context of its own.
            used.thread.closeAfter(used.renderer::close);
            open = null;
            throw new CancellationException("the render was cancelled");
        }
    }

    @Override
    public Map<String, String> details() {
        return Map.of("driver", driver);
    }

    @Override
    public synchronized void close() {
        closed = true;
        Open used = open;
        open = null;
        if (used != null) {
            try (ConfinedThread thread = used.thread) {
                thread.run(used.renderer::close);
            }
        }
    }
}
