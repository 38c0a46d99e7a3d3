package dev.lambent.backend.opengl;

import dev.lambent.backend.Device;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Owns one context, and hands all work to the thread on which that is current. */
final class OpenGlDevice implements Device, Rasterizer {
    private static final String THREAD = "lambent-opengl";

    private final Settings settings;
    private final Diagnostics diagnostics;
    private final UnaryOperator<Driver> adjustment;
    private boolean closed;

    /** Null after a context was lost or abandoned, until the next call opens a new one. */
    private @Nullable Open open;

    private volatile String driver = "";

    private record Open(ConfinedThread thread, PassRenderer renderer) {}

    /** The adjustment says what the driver is to be taken for, which lets one driver stand in for another. */
    OpenGlDevice(Settings settings, Diagnostics diagnostics, UnaryOperator<Driver> adjustment) {
        this.settings = settings;
        this.diagnostics = diagnostics;
        this.adjustment = adjustment;
        open = connect();
    }

    /** Returns the number and the name of each device. */
    static List<String> list() {
        try (ConfinedThread thread = new ConfinedThread(THREAD)) {
            return whereAvailable(thread, () -> Adapters.ofThisMachine().describe());
        }
    }

    private static <T> T whereAvailable(ConfinedThread thread, Supplier<T> task) {
        try {
            return thread.call(task);
        } catch (LambentException | LinkageError | IllegalStateException failure) {
            throw unavailable(failure, System.getProperty("os.name"));
        }
    }

    private Open connect() {
        String wanted = settings.get(OpenGlSettings.DEVICE);
        Anisotropy anisotropy = OpenGlSettings.anisotropy(settings);
        ConfinedThread thread = new ConfinedThread(THREAD);
        try {
            Context context = whereAvailable(
                            thread, () -> Adapters.ofThisMachine().open(wanted))
                    .orElseThrow(() -> settings.origin(OpenGlSettings.DEVICE.name())
                            .error("there is no OpenGL device \"" + wanted + "\"; this machine has "
                                    + String.join("; ", list())));
            return new Open(thread, thread.call(() -> start(context, anisotropy)));
        } catch (RuntimeException failure) {
            thread.close();
            throw failure;
        }
    }

    private PassRenderer start(Context context, Anisotropy anisotropy) {
        try {
            Driver found = adjustment.apply(Driver.current(anisotropy));
            if (anisotropy == Anisotropy.DRIVER && !found.has(Trait.ANISOTROPIC_FILTER)) {
                throw settings.origin(OpenGlSettings.ANISOTROPY.name())
                        .error("the OpenGL driver (" + found.name() + ") has no anisotropic filter");
            }
            driver = found.name();
            return new PassRenderer(context, found);
        } catch (RuntimeException failure) {
            context.close();
            throw failure;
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
        startFrame();
        return job.rasterize(this);
    }

    /** Lets the driver drop what the last frames have not used. */
    synchronized void startFrame() {
        Open used = open;
        if (used != null) {
            used.thread.run(used.renderer::startFrame);
        }
    }

    @Override
    public List<Image> drawAll(Pass pass, Monitor monitor) {
        return call(renderer -> renderer.draw(pass, monitor), monitor);
    }

    @Override
    public Image process(List<ImagePass> chain, Monitor monitor) {
        return call(renderer -> renderer.process(chain, monitor), monitor);
    }

    /** All that work needs is still in Java's memory, so after a reset a new context can do it again. */
    private synchronized <T> T call(Function<PassRenderer, T> work, Monitor monitor) {
        if (closed) {
            throw new IllegalStateException("the OpenGL device is closed");
        }
        Optional<T> result = attempt(work, monitor);
        if (result.isPresent()) {
            return result.get();
        }
        diagnostics.warn("the OpenGL driver (" + driver + ") lost its context; drawing again in a new one");
        return attempt(work, monitor)
                .orElseThrow(
                        () -> new LambentException(
                                "the OpenGL driver (" + driver
                                        + ") lost its context twice in a row, perhaps because a draw takes longer than the system allows; try a smaller picture, or --backend software"));
    }

    /** Returns nothing if the context is lost. */
    private <T> Optional<T> attempt(Function<PassRenderer, T> work, Monitor monitor) {
        Open used = open != null ? open : connect();
        open = used;
        try {
            Optional<T> result = used.thread.call(() -> used.renderer.unlessLost(work), monitor);
            if (result.isEmpty()) {
                disconnect();
            }
            return result;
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
        disconnect();
    }

    private void disconnect() {
        Open used = open;
        open = null;
        if (used != null) {
            try (ConfinedThread thread = used.thread) {
                thread.run(used.renderer::close);
            }
        }
    }
}
