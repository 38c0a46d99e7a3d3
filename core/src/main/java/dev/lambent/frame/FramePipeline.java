package dev.lambent.frame;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Derivations;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.internal.Names;
import dev.lambent.light.LightSource;
import dev.lambent.math.Bounds;
import dev.lambent.pipeline.DisplayStage;
import dev.lambent.pipeline.DrawStage;
import dev.lambent.pipeline.EffectStage;
import dev.lambent.pipeline.SceneStage;
import dev.lambent.pipeline.WriteStage;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.staging.FrameContext;
import dev.lambent.step.SceneStep;
import dev.lambent.view.Scratch;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes scenes through the stages to their images, and keeps what frames share. Thread-safe. */
public final class FramePipeline implements AutoCloseable {
    private static final Log LOG = Log.of(FramePipeline.class);

    private final Plugins plugins;
    private final Stages stages;
    private final Devices devices;
    private final Lanes lanes;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Derivations derivations = new Derivations();
    private final AtomicReference<@Nullable Scratch> spare = new AtomicReference<>();

    /** The stages that follow reading, in their order. */
    public record Stages(
            SceneStage steps, DrawStage draw, EffectStage effects, DisplayStage display, WriteStage write) {}

    /**
     * What a frame is drawn from.
     *
     * @param extent a box that holds the scene in all poses of an animation; empty for a still
     */
    public record Request(Scene scene, Settings settings, Bounds extent, Diagnostics diagnostics) {
        /** Returns this request with some more settings. */
        public Request with(Settings more) {
            return new Request(scene, settings.overriddenBy(more), extent, diagnostics);
        }
    }

    /**
     * What was drawn.
     *
     * @param images by the names of the passes, in their order
     * @param details the backend's facts
     */
    public record Result(Map<String, Image> images, Map<String, String> details) {}

    /** Creates a pipeline, which owns the devices. */
    public FramePipeline(Plugins plugins, Stages stages, Devices devices) {
        this.plugins = plugins;
        this.stages = stages;
        this.devices = devices;
        lanes = new Lanes(plugins, () -> new FramePipeline(plugins, stages, devices.sibling()));
    }

    /** Returns the stages. */
    public Stages stages() {
        return stages;
    }

    /** Returns the backends that are open. */
    public Devices devices() {
        return devices;
    }

    /** Returns a request's scene after the steps of all phases up to one. */
    public Scene finish(Request request, SceneStep.Phase last) {
        FrameContext context = context(request);
        Scene scene = request.scene;
        checkLights(scene, request.settings);
        for (SceneStep.Phase phase : EnumSet.range(SceneStep.Phase.GEOMETRY, last)) {
            if (phase == SceneStep.Phase.CAMERA
                    && request.extent.isEmpty()
                    && scene.objects().stream()
                            .allMatch(object -> object.mesh().bounds().isEmpty())) {
                throw scene.origin().error("there is nothing to draw");
            }
            Scene before = scene;
            scene = Parallel.within(request.settings, () -> stages.steps.apply(before, phase, context));
        }
        return scene;
    }

    private FrameContext context(Request request) {
        return context(request.settings, request.diagnostics);
    }

    /** Returns what scene steps are given under some settings. */
    public FrameContext context(Settings settings, Diagnostics diagnostics) {
        return new FrameContext(settings, new CompileContext(plugins, derivations, diagnostics));
    }

    private static void checkLights(Scene scene, Settings settings) {
        int count = scene.lights().map(List::size).orElse(0);
        int limit = settings.get(RenderSettings.MAX_LIGHTS);
        if (count > limit) {
            throw scene.origin()
                    .error(count + " lights are over the limit of " + limit + "; the setting "
                            + RenderSettings.MAX_LIGHTS.name() + " raises the limit");
        }
    }

    private FrameJob job(Request request, FrameJob.Purpose purpose, Monitor monitor) {
        Scene scene = finish(request, SceneStep.Phase.OVERRIDES);
        if (scene.camera().isEmpty() || scene.lights().isEmpty()) {
            throw scene.origin()
                    .error("the scene has no " + (scene.camera().isEmpty() ? "camera" : "lights")
                            + ", and no scene step gives it any"
                            + (plugins.all(LightSource.KIND).isEmpty() ? Names.MISSING_MODULE : ""));
        }
        return new FrameJob(this, scene, context(request), request.extent, purpose, interruptible(monitor));
    }

    /** Draws a frame: on all cores if it is large or alone, and otherwise beside the others. */
    public Result draw(Request request, Monitor monitor) {
        boolean alone = unfinished.getAndIncrement() == 0;
        try {
            return !alone && lanes.suit(request) ? lanes.draw(request, monitor) : drawInTurn(request, monitor);
        } finally {
            unfinished.decrementAndGet();
        }
    }

    Result drawInTurn(Request request, Monitor monitor) {
        return Parallel.within(request.settings, () -> {
            FrameJob job = job(request, FrameJob.Purpose.DRAWING, monitor);
            Image first = LOG.timed(() -> "drew the frame " + job.details(), () -> stages.draw.draw(job));
            return new Result(job.images(first), job.details());
        });
    }

    /** Returns a scene with its lighting stored in its objects. */
    public Scene bake(Request request, Monitor monitor) {
        FrameJob job = Parallel.within(request.settings, () -> job(request, FrameJob.Purpose.BAKING, monitor));
        if (!job.outputs.isEmpty()) {
            throw request.settings.origin(RenderSettings.PASS.name()).error("only light can be baked, not a data pass");
        }
        return new BakedScene(job.context).finish(Parallel.within(request.settings, () -> devices.bake(job)), job);
    }

    /** Lends the memory of intermediate pictures to one frame at a time; others at that time get their own. */
    Image withScratch(Function<Scratch, Image> frame) {
        Scratch scratch = Objects.requireNonNullElseGet(spare.getAndSet(null), Scratch::new);
        Image image = frame.apply(scratch);
        scratch.finishFrame();
        spare.set(scratch);
        return image;
    }

    /** Returns a monitor that also cancels once the calling thread is interrupted, whichever thread asks. */
    private static Monitor interruptible(Monitor monitor) {
        Thread caller = Thread.currentThread();
        return new Monitor() {
            @Override
            public void progress(double fraction) {
                monitor.progress(fraction);
            }

            @Override
            public boolean isCancelled() {
                return caller.isInterrupted() || monitor.isCancelled();
            }

            @Override
            public void waiting(boolean waits) {
                monitor.waiting(waits);
            }
        };
    }

    @Override
    public void close() {
        devices.close();
        lanes.close();
    }
}
