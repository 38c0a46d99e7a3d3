package dev.lambent.frame;

import dev.lambent.assembly.Display;
import dev.lambent.backend.Draw;
import dev.lambent.backend.ImageProcessor;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.math.Matrix4;
import dev.lambent.prepare.DrawList;
import dev.lambent.prepare.PreparedScene;
import dev.lambent.program.Bindings;
import dev.lambent.settings.Size;
import dev.lambent.view.Backdrop;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import dev.lambent.view.ViewUniforms;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The passes that make one view: shadow maps, occlusion, depths for media, the picture behind glass, then the picture. */
final class RasterViews implements ViewRenderer {
    private static final Log LOG = Log.of(RasterViews.class);

    private final FrameJob job;
    private final Rasterizer rasterizer;
    private final Scratch scratch;
    private @Nullable Consumer<Bindings.Builder> lighting;

    RasterViews(FrameJob job, Rasterizer rasterizer, Scratch scratch) {
        this.job = job;
        this.rasterizer = rasterizer;
        this.scratch = scratch;
    }

    @Override
    public boolean hasLens() {
        return false;
    }

    @Override
    public ImageProcessor processor() {
        return rasterizer;
    }

    @Override
    public List<Image> color(View unfitted, Size size, Wanted wanted, Monitor monitor) {
        Display display = job.display();
        PreparedScene scene = PreparedScene.of(job.staged(), job.scene(), job.sceneOptions, display.mapping());
        Monitor aside = monitor.part(0, 0);
        if (lighting == null) {
            // All views share the shadow maps of the central one.
            lighting = LOG.timed(
                    () -> "bound the lights and drew their shadow maps",
                    () -> scene.lighting(
                            scene.fitted(job.centralView()), job.viewOptions.shadowSide(), rasterizer, aside, scratch));
        }
        View view = scene.fitted(unfitted);
        List<Draw> draws = wanted == Wanted.BACKGROUND ? scene.sky(view) : scene.draws(view, job.viewOptions);
        Bindings.Builder bindings = ViewUniforms.bind(view).add(display.numbers());
        lighting.accept(bindings);
        if (wanted != Wanted.BACKGROUND) {
            scene.occlusion().ifPresent(occlusion -> occlusion.bind(view, size, rasterizer, aside, bindings));
        }
        int kept = scratch.lent();
        if (scene.hasMedia()) {
            Pass.Builder depths = Pass.builder(size, view.worldToClip())
                    .output(Pass.Output.DEPTH)
                    .bindings(bindings.build())
                    .draws(draws.stream().filter(RasterViews::isOpaque).toList())
                    .reuse(scratch.floats(size.width() * size.height()));
            ViewUniforms.bindOpaqueDepth(
                    bindings,
                    draw("the depths for media", depths.build(), aside).get(0));
        }
        GlassLayers.Painter behindGlass = (shown, part, toClip) -> {
            // The first target of a scene with glass is its light, before the tone mapper.
            Pass.Builder backdrop = pass(part, toClip, Backdrop.bindRole(bindings, true), shown)
                    .output(Pass.Output.LINEAR)
                    .reuse(scratch.floats(4 * part.width() * part.height()));
            return draw("the picture behind glass", backdrop.build(), aside).get(0);
        };
        List<Draw> bound =
                new GlassLayers(draws, view.worldToClip()).withBackdrops(Backdrop.sizeFor(size), behindGlass, scratch);
        // Nothing borrows again before this pass is drawn.
        scratch.reclaim(kept);
        boolean forEffects = wanted == Wanted.FOR_EFFECTS;
        Pass.Builder picture = pass(size, view.worldToClip(), Backdrop.bindRole(bindings, false), bound)
                .output(forEffects || job.floatPixels ? Pass.Output.LINEAR : Pass.Output.SRGB);
        if (scene.isDeferred()) {
            picture.targets(2).resolve(display.ofSamples(forEffects));
        }
        AtomicBoolean faulty = new AtomicBoolean();
        Pass pass = picture.onNonFinite(() -> faulty.set(true)).build();
        List<Image> images = draw("the picture", pass, monitor);
        if (faulty.get()) {
            job.warnOfNonFinite(size, new NonFiniteSearch(pass, rasterizer, monitor.part(1, 1))::find);
        }
        return images;
    }

    private List<Image> draw(String what, Pass pass, Monitor monitor) {
        return LOG.timed(
                () -> "rasterised " + what + " (" + pass.draws().size() + " draws, " + pass.targets() + " targets)",
                () -> rasterizer.drawAll(pass, monitor));
    }

    private Pass.Builder pass(Size size, Matrix4 toClip, Bindings.Builder bindings, List<Draw> draws) {
        return Pass.builder(size, toClip)
                .samples(job.viewOptions.samples())
                .background(job.scene().background())
                .bindings(bindings.build())
                .draws(draws);
    }

    @Override
    public List<Image> outputs(View view, Size size, List<OutputUse> outputs, Monitor monitor) {
        List<Image> images = new ArrayList<>();
        for (int first = 0; first < outputs.size(); first += Pass.MOST_TARGETS) {
            int end = Math.min(outputs.size(), first + Pass.MOST_TARGETS);
            Pass pass = Pass.builder(size, view.worldToClip())
                    .output(Pass.Output.LINEAR)
                    .targets(end - first)
                    .bindings(ViewUniforms.bind(view).build())
                    .draws(DrawList.ofOutputs(job.staged(), List.copyOf(outputs.subList(first, end)), job.sceneOptions)
                            .draws(view, job.viewOptions))
                    .build();
            images.addAll(draw(
                    "the outputs", pass, monitor.part((double) first / outputs.size(), (double) end / outputs.size())));
        }
        return images;
    }

    private static boolean isOpaque(Draw draw) {
        return !has(draw, shader -> shader.coverage() == Shader.Coverage.BLENDED || Backdrop.isReadBy(shader));
    }

    private static boolean has(Draw draw, Predicate<Shader> test) {
        return draw.front().filter(test).isPresent() || draw.back().filter(test).isPresent();
    }
}
