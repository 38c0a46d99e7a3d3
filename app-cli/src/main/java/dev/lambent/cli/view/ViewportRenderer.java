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

/** Renders one viewport (a side of the window) by progressive refinement, with a renderer of its own. */
final class ViewportRenderer implements AutoCloseable {
    /** The first picture after a change should take no longer than this, in seconds. */
    private static final double INTERACTIVE_SECONDS = 0.1;

    private final Renderer renderer;
    private final ViewportPlanner planner;
    private List<RefinementLevel> steps = List.of();
    private List<?> inputs = List.of();

    /** Those that a tracer's paths depend on. While they stay, its picture is only developed anew. */
    private List<?> tracedInputs = List.of();

    private ViewportPlanner.@Nullable Plan plan;
    private @Nullable Throwable failure;

    /** The finest level that last took no longer than {@link #INTERACTIVE_SECONDS}; refinement restarts there. */
    private int first;

    private int next;

    /** The level of the latest picture. */
    private int shown;

    /** The seconds that went into the latest picture, with those of the pictures whose paths it kept. */
    private double spent;

    private boolean fresh;

    ViewportRenderer(Plugins plugins, Diagnostics diagnostics) {
        renderer = LoadedScene.renderer(plugins, diagnostics);
        planner = new ViewportPlanner(renderer);
    }

    /** Restarts refinement, unless the inputs are unchanged. */
    void restart(LoadedScene loaded, ViewRequest request, ViewportEdits edits) {
        List<?> wanted = List.of(loaded, request.size(), request.camera(), request.shared(), request.hidden(), edits);
        if (wanted.equals(inputs)) {
            return;
        }
        inputs = wanted;
        try {
            plan = planner.plan(loaded, request, edits);
            List<?> traced = List.of(
                    loaded, request.size(), request.camera(), request.shared(), request.hidden(), edits.ofLight());
            boolean redevelops = traced.equals(tracedInputs)
                    && shown < steps.size()
                    && steps.get(shown).accumulates();
            tracedInputs = traced;
            List<RefinementLevel> planned = RefinementLevel.steps(
                    renderer.plugins(), plan.viewportFrame().settings());
            first = planned.equals(steps) ? first : 0;
            steps = planned;
            next = redevelops ? shown : first;
            shown = next;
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
    Optional<DisplayImage> draw(Monitor monitor) {
        ViewportFrame viewportFrame = requireNonNull(plan).viewportFrame();
        RefinementLevel quality = steps.get(next);
        long start = System.nanoTime();
        try {
            Frame frame = viewportFrame.draw(renderer, quality, monitor);
            double seconds = (System.nanoTime() - start) / 1e9;
            spent = quality.accumulates() && next > 0 && steps.get(next - 1).accumulates() ? spent + seconds : seconds;
            boolean complete = quality.completes(frame);
            DisplayImage picture = new DisplayImage(
                    viewportFrame, frame, frame.toBufferedImage(), complete ? RefinementLevel.FULL : quality, spent);
            if (!quality.accumulates()) {
                first = seconds <= INTERACTIVE_SECONDS ? next : fresh ? Math.max(0, next - 1) : first;
            }
            shown = next;
            next = complete ? steps.size() : next + 1;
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

    Optional<ViewportPlanner.Plan> plan() {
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
