package dev.lambent.frame;

import static java.util.Objects.requireNonNull;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Display;
import dev.lambent.assembly.EffectChain;
import dev.lambent.assembly.Schema;
import dev.lambent.backend.Job;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Stage;
import dev.lambent.backend.Tracer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.display.ToneMapper;
import dev.lambent.image.Image;
import dev.lambent.math.Bounds;
import dev.lambent.output.Output;
import dev.lambent.plugin.Derivation;
import dev.lambent.prepare.SceneOptions;
import dev.lambent.prepare.SpriteStage;
import dev.lambent.prepare.StagedScene;
import dev.lambent.prepare.ViewOptions;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.staging.FrameContext;
import dev.lambent.staging.ParameterSettings;
import dev.lambent.view.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One frame: a finished scene with its settings parsed, and then what was drawn of it. For one thread at a time. */
public final class FrameJob implements Job {
    private static final String TONEMAP = "tonemap.";
    private static final String OUTPUT = "output.";

    final SceneOptions sceneOptions;
    final ViewOptions viewOptions;
    final boolean floatPixels;
    final boolean wantsColor;
    final List<OutputUse> outputs;
    final CompileContext context;

    private final FramePipeline pipeline;
    private final Scene scene;
    private final FrameContext frame;
    private final Bounds extent;
    private final Purpose purpose;
    private final Monitor monitor;
    private final List<String> passes;
    private final Display display;
    private final ParameterSettings parameters;

    private @Nullable StagedScene staged;
    private Map<String, Image> images = Map.of();
    private Map<String, String> details = Map.of();

    enum Purpose {
        DRAWING,
        BAKING
    }

    FrameJob(FramePipeline pipeline, Scene scene, FrameContext frame, Bounds extent, Purpose purpose, Monitor monitor) {
        this.purpose = purpose;
        this.pipeline = pipeline;
        this.scene = scene;
        this.frame = frame;
        this.extent = extent;
        this.monitor = monitor;
        context = frame.shared();
        Settings settings = frame.settings();
        sceneOptions = SceneOptions.of(settings);
        for (Setting<?> ofGround : List.of(RenderSettings.GROUND_STRENGTH, RenderSettings.GROUND_SOFTNESS)) {
            if (settings.has(ofGround) && sceneOptions.ground().isEmpty()) {
                context.diagnostics()
                        .warn(settings.origin(ofGround.name())
                                .describe(ofGround.name() + " has no effect without ground"));
            }
        }
        viewOptions = ViewOptions.of(settings);
        floatPixels = settings.get(RenderSettings.FLOAT_PIXELS);
        parameters = new ParameterSettings(frame);
        passes = settings.get(RenderSettings.PASS).stream().distinct().toList();
        wantsColor = passes.contains(RenderSettings.COLOR);
        outputs = passes.stream()
                .flatMap(name -> PickBuffers.output(name)
                        .or(() -> Output.ofPass(name, context.plugins(), settings.origin(RenderSettings.PASS.name())))
                        .stream())
                .map(this::use)
                .toList();
        Origin origin = settings.origin(RenderSettings.TONEMAP.name());
        Optional<ToneMapper> mapper = Optional.of(settings.get(RenderSettings.TONEMAP))
                .filter(name -> !name.isEmpty())
                .map(name -> context.plugins().get(ToneMapper.KIND, name, origin));
        Values values = mapper.map(plugin -> parameters.apply(TONEMAP, Values.at(origin), plugin))
                .orElse(Values.at(origin));
        display = new Display(
                pipeline.stages().display(),
                mapper,
                values,
                settings.get(RenderSettings.EXPOSURE),
                !floatPixels,
                scene.background(),
                context);
        effects().ifPresent(chain -> chain.needs().forEach(need -> use(need.output())));
        parameters.checkAllWereUsed(TONEMAP, OUTPUT);
    }

    /** Returns an output with the values that the settings give it. */
    OutputUse use(Output output) {
        Values none = Values.at(settings().origin(RenderSettings.PASS.name()));
        Values values = parameters.apply(OUTPUT + output.name() + ".", parameters.apply(OUTPUT, none, output), output);
        new Schema(context.plugins()).check(output, values);
        return new OutputUse(output, values, settings().get(RenderSettings.PASS_OPACITY));
    }

    /** Returns the backends of the pipeline that made it. */
    Devices devices() {
        return pipeline.devices();
    }

    Display display() {
        return display;
    }

    Optional<EffectChain> effects() {
        return wantsColor && !scene.effects().isEmpty()
                ? Optional.of(EffectChain.of(
                        scene.effects(), pipeline.stages().effects(), display, viewOptions.size(), context))
                : Optional.empty();
    }

    View centralView() {
        return staged().view(scene.camera().orElseThrow(), viewOptions.size());
    }

    @Override
    public Scene scene() {
        return scene;
    }

    @Override
    public Settings settings() {
        return frame.settings();
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public Stage stage() {
        return purpose == Purpose.BAKING ? staged() : SpriteStage.of(staged(), scene, sceneOptions, viewOptions);
    }

    StagedScene staged() {
        if (staged == null) {
            context.derivations().nextFrame();
            staged = StagedScene.of(scene, sceneOptions, extent, context);
        }
        return staged;
    }

    @Override
    public Image rasterize(Rasterizer rasterizer) {
        return pipeline.withScratch(scratch -> compose(new RasterViews(this, rasterizer, scratch)));
    }

    @Override
    public Image trace(Tracer tracer) {
        return compose(new TracedViews(this, tracer));
    }

    private Image compose(ViewRenderer views) {
        images = new FrameComposer(this, views).compose(frame.image(RenderSettings.MASK));
        return requireNonNull(images.get(passes.get(0)));
    }

    /** Returns the image of each pass in their order, given the one that the backend returned. */
    Map<String, Image> images(Image first) {
        Map<String, Image> all = new LinkedHashMap<>(Map.of(passes.get(0), first));
        for (String name : passes.subList(1, passes.size())) {
            all.put(
                    name,
                    Optional.ofNullable(images.get(name))
                            .orElseThrow(() -> settings()
                                    .origin(RenderSettings.PASS.name())
                                    .error("this backend draws one pass at a time")));
        }
        return all;
    }

    /** Warns once for as long as the scene stays the same, since a search costs more than a frame. */
    void warnOfNonFinite(Size drawn, Supplier<Optional<NonFiniteSearch.Finding>> search) {
        AtomicBoolean warned = context.derive(new Warned(staged(), settings().get(RenderSettings.BACKEND)));
        if (!warned.get()) {
            int factor = Math.max(1, drawn.width() / viewOptions.size().width());
            search.get()
                    .ifPresent(found -> context.diagnostics()
                            .warn(scene.origin()
                                    .describe("the pixel (" + found.x() / factor + ", " + found.y() / factor
                                            + ") is not finite: " + found.cause())));
            warned.set(true);
        }
    }

    private record Warned(StagedScene stage, String backend) implements Derivation<AtomicBoolean> {
        @Override
        public AtomicBoolean compute() {
            return new AtomicBoolean();
        }
    }

    void report(Map<String, String> facts) {
        details = facts;
    }

    Map<String, String> details() {
        return details;
    }
}
