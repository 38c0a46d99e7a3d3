package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Plugins;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Draws one side of the window, rough at first and then better, with a renderer of its own. */
final class Easel implements AutoCloseable {
    /** The first picture after a change should take no longer than this, in seconds. */
    private static final double PROMPT = 0.1;

    private final Renderer renderer;
    private final Director director;
    private List<Quality> steps = List.of();
    private List<?> inputs = List.of();
    private Director.@Nullable Plan plan;
    private @Nullable Throwable failure;

    /** The best step that was last seen to be prompt. */
    private int first;

    private int next;
    private boolean fresh;

    Easel(Plugins plugins, Diagnostics diagnostics) {
        renderer = Document.renderer(plugins, diagnostics);
        director = new Director(renderer);
    }

    /** Starts over, unless the picture would be the same. */
    void aim(Document document, Request request, Look look) {
        List<?> wanted = List.of(document, request.size(), request.camera(), request.shared(), look);
        if (wanted.equals(inputs)) {
            return;
        }
        inputs = wanted;
        try {
            plan = director.plan(document, request, look);
            List<Quality> planned =
                    Quality.steps(renderer.plugins(), plan.take().settings());
            first = planned.equals(steps) ? first : 0;
            steps = planned;
            next = first;
            fresh = true;
            failure = null;
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    boolean hasWork() {
        return failure == null && next < steps.size();
    }

    /** Returns whether nothing has been drawn since the last change. */
    boolean isFresh() {
        return fresh;
    }

    /** Returns the share of the steps that are done. */
    double done() {
        return fresh ? 0 : (double) next / steps.size();
    }

    /** Draws the next step, unless it fails or is cancelled. */
    Optional<Picture> draw(Monitor monitor) {
        Take take = requireNonNull(plan).take();
        Quality quality = steps.get(next);
        long start = System.nanoTime();
        try {
            Frame frame = take.draw(renderer, quality, monitor);
            double seconds = (System.nanoTime() - start) / 1e9;
            Picture picture = new Picture(take, frame, frame.toBufferedImage(), quality, seconds);
            first = seconds <= PROMPT ? next : fresh ? Math.max(0, next - 1) : first;
            next++;
            fresh = false;
            if (!hasWork()) {
                // While the user looks, there is time to make the next drag quicker.
                renderer.warmUp();
            }
            return Optional.of(picture);
        } catch (CancellationException stale) {
            first = fresh ? 0 : first;
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
        return Optional.empty();
    }

    Optional<Director.Plan> plan() {
        return Optional.ofNullable(plan);
    }

    Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void close() {
        renderer.close();
    }
}
