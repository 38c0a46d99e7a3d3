package dev.lambent.pipeline;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Background;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.Backdrop;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import dev.lambent.view.ViewUniforms;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The passes that make one view: shadow maps, depths for media, the picture behind glass, then the picture. */
final class Passes implements Painter {
    private final PreparedScene scene;
    private final Settings settings;
    private final Background background;
    private final View center;
    private final Rasterizer rasterizer;
    private final Scratch scratch;
    private final Monitor aside;
    private @Nullable Consumer<Bindings.Builder> shadows;

    /** All views share the shadow maps of the central one. */
    Passes(Job job, PreparedScene scene, View center, Rasterizer rasterizer, Scratch scratch) {
        this.scene = scene;
        this.center = center;
        this.rasterizer = rasterizer;
        this.scratch = scratch;
        settings = job.settings();
        background = Painter.background(job);
        aside = new Progress(job.monitor(), 1).aside();
    }

    @Override
    public boolean hasLens() {
        return false;
    }

    @Override
    public Image paint(View view, Size pixels, boolean objects, Monitor monitor) {
        if (shadows == null) {
            shadows = scene.shadowMaps(center, rasterizer, aside, scratch);
        }
        List<Draw> draws = objects ? scene.draws(view) : scene.sky(view);
        Bindings.Builder bindings = Backdrop.setBeingDrawn(ViewUniforms.bind(view), false);
        shadows.accept(bindings);
        int kept = scratch.lent();
        if (scene.hasMedia()) {
            Pass.Builder depths = Pass.builder(pixels, view.worldToClip())
                    .output(Pass.Output.DEPTH)
                    .bindings(bindings.build())
                    .draws(draws.stream().filter(Passes::isOpaque).toList())
                    .reuse(scratch.floats(pixels.width() * pixels.height()));
            ViewUniforms.bindOpaqueDepth(bindings, rasterizer.draw(depths.build(), aside));
        }
        List<Draw> behindGlass = draws.stream()
                .filter(draw -> shaders(draw).noneMatch(Backdrop::isReadBy))
                .toList();
        if (behindGlass.size() < draws.size()) {
            Size smaller = Backdrop.sizeFor(pixels);
            Pass.Builder backdrop = Pass.builder(smaller, view.worldToClip())
                    .output(Pass.Output.LINEAR)
                    .samples(settings.get(RenderSettings.SAMPLES))
                    .background(background)
                    .bindings(Backdrop.setBeingDrawn(bindings, true).build())
                    .draws(behindGlass)
                    .reuse(scratch.floats(4 * smaller.width() * smaller.height()));
            Backdrop.bind(bindings, rasterizer.draw(backdrop.build(), aside), scratch);
        }
        Backdrop.setBeingDrawn(bindings, false);
        // Nothing borrows again before this pass is drawn.
        scratch.reclaim(kept);
        return rasterizer.draw(
                Pass.builder(pixels, view.worldToClip())
                        .output(Painter.wantsFloats(settings) ? Pass.Output.LINEAR : Pass.Output.SRGB)
                        .samples(Painter.isData(settings) ? 1 : settings.get(RenderSettings.SAMPLES))
                        .background(background)
                        .bindings(bindings.build())
                        .draws(draws)
                        .build(),
                monitor);
    }

    private static boolean isOpaque(Draw draw) {
        return shaders(draw)
                .noneMatch(shader -> shader.coverage() == Shader.Coverage.BLENDED || Backdrop.isReadBy(shader));
    }

    private static Stream<Shader> shaders(Draw draw) {
        return Stream.concat(draw.front().stream(), draw.back().stream());
    }
}
