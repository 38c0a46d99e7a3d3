package dev.lambent.frame;

import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.internal.Turns;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws small frames side by side. Much of a small frame's work runs on one thread, so it gains little from more. Each lane
 * is a pipeline with one thread and its own caches, so that no frame pushes out what another is using.
 */
final class Lanes {
    private static final long MOST_PIXELS = 512 * 512;

    /** Each lane keeps what it made of its last scenes, so those must be small too. */
    private static final long MOST_VERTICES = 500_000;

    private static final int POLL_MILLIS = 10;

    private final Plugins plugins;
    private final Supplier<FramePipeline> factory;
    private final List<FramePipeline> all = new ArrayList<>();

    /** The one that was used last comes first, as its caches are the warmest. */
    private final Deque<FramePipeline> idle = new ArrayDeque<>();

    private final Set<Thread> drawing = new HashSet<>();
    private final Turns queue = new Turns();
    private boolean closed;

    Lanes(Plugins plugins, Supplier<FramePipeline> factory) {
        this.plugins = plugins;
        this.factory = factory;
    }

    /** A frame that a plugin asks for while it is drawn in a lane would wait for that very lane. */
    boolean suit(FramePipeline.Request request) {
        Settings settings = request.settings();
        Size size = settings.get(RenderSettings.SIZE);
        int factor = settings.get(RenderSettings.SUPERSAMPLE);
        return Parallel.threads(settings) > 1
                && (long) size.width() * size.height() * factor * factor <= MOST_PIXELS
                && plugins.find(Backend.KIND, settings.get(RenderSettings.BACKEND))
                        .filter(Backend::drawsSideBySide)
                        .isPresent()
                && request.scene().objects().stream()
                                .mapToLong(object -> object.mesh().vertexCount())
                                .sum()
                        <= MOST_VERTICES
                && !isDrawing();
    }

    private synchronized boolean isDrawing() {
        return drawing.contains(Thread.currentThread());
    }

    /** Draws in one of as many lanes as the settings allow threads. Frames that find none free wait in their order. */
    FramePipeline.Result draw(FramePipeline.Request request, Monitor monitor) {
        FramePipeline lane = await(Parallel.threads(request.settings()), monitor);
        try {
            return lane.drawInTurn(request.with(Settings.of(RenderSettings.THREADS.name(), "1")), monitor);
        } finally {
            release(lane);
        }
    }

    private FramePipeline await(int most, Monitor monitor) {
        queue.take(monitor);
        try {
            FramePipeline lane = poll(most, false);
            if (lane != null) {
                return lane;
            }
            monitor.waiting(true);
            try {
                while (lane == null) {
                    monitor.check();
                    lane = poll(most, true);
                }
                return lane;
            } finally {
                monitor.waiting(false);
            }
        } finally {
            queue.give();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops, and asks its monitor outside this lock.
    private synchronized @Nullable FramePipeline poll(int most, boolean patient) {
        if (drawing.size() >= most && patient) {
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            }
        }
        if (drawing.size() >= most) {
            return null;
        }
        if (idle.isEmpty()) {
            FramePipeline lane = factory.get();
            all.add(lane);
            idle.push(lane);
            if (closed) {
                lane.close();
            }
        }
        drawing.add(Thread.currentThread());
        return idle.pop();
    }

    private synchronized void release(FramePipeline lane) {
        drawing.remove(Thread.currentThread());
        idle.push(lane);
        notifyAll();
    }

    /** Waits for the frames in hand. A closed lane can still draw, and then releases its device again. */
    void close() {
        List<FramePipeline> open;
        synchronized (this) {
            closed = true;
            open = List.copyOf(all);
        }
        open.forEach(FramePipeline::close);
    }
}
