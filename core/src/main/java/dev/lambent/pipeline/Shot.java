package dev.lambent.pipeline;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Job;
import dev.lambent.backend.Monitor;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.backend.Shader;
import dev.lambent.image.Image;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Background;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.Backdrop;
import dev.lambent.view.Scratch;
import dev.lambent.view.View;
import dev.lambent.view.ViewUniforms;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The passes that make one picture: shadow maps, then each eye's views through the lens, then the stencil. */
final class Shot {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final PreparedScene scene;
    private final Settings settings;
    private final Rasterizer rasterizer;
    private final Scratch scratch;
    private final Size size;
    private final View center;
    private final String pass;
    private final Background background;
    private final double focus;
    private final int lensSamples;
    private final Progress progress;

    Shot(Job job, PreparedScene scene, Rasterizer rasterizer, Scratch scratch) {
        this.scratch = scratch;
        this.scene = scene;
        this.rasterizer = rasterizer;
        settings = job.settings();
        size = settings.get(RenderSettings.SIZE);
        center = scene.view(job.scene().camera().orElseThrow(), size);
        pass = settings.get(RenderSettings.PASS);
        background = isData() ? Background.TRANSPARENT : job.scene().background();
        focus = settings.get(RenderSettings.FOCUS) > 0 ? settings.get(RenderSettings.FOCUS) : center.targetDepth();
        lensSamples = isUsed(RenderSettings.APERTURE) ? settings.get(RenderSettings.LENS_SAMPLES) : 1;
        progress = new Progress(job.monitor(), lensSamples * (isUsed(RenderSettings.STEREO) ? 2 : 1));
        refuseConflicts();
    }

    private boolean isData() {
        return !pass.equals("color");
    }

    private boolean isUsed(Setting<?> setting) {
        return !settings.get(setting).equals(Settings.NONE.get(setting));
    }

    private void refuseConflicts() {
        refuse(center.isOrthographic(), RenderSettings.STEREO, "an orthographic camera");
        refuse(center.isOrthographic(), RenderSettings.APERTURE, "an orthographic camera");
        refuse(isData(), RenderSettings.APERTURE, "a data pass, which is never smoothed");
        refuse(isData(), RenderSettings.SUPERSAMPLE, "a data pass, which is never smoothed");
        refuse(
                isData() && settings.get(RenderSettings.STEREO).equals("anaglyph"),
                RenderSettings.STEREO,
                "a data pass, unless it is side-by-side");
        refuse(
                isData() && settings.get(RenderSettings.DRAW).equals("hidden-line"),
                RenderSettings.DRAW,
                "a data pass, if it is hidden-line");
        long factor = settings.get(RenderSettings.SUPERSAMPLE);
        long pixels = (long) size.width() * size.height();
        refuse(pixels * factor * factor > Image.MAX_PIXELS, RenderSettings.SUPERSAMPLE, "so large a picture");
        refuse(2 * pixels > Image.MAX_PIXELS, RenderSettings.STEREO, "so large a picture");
    }

    private void refuse(boolean condition, Setting<?> setting, String other) {
        if (condition && isUsed(setting)) {
            throw settings.origin(setting.name()).error(setting.name() + " cannot be combined with " + other);
        }
    }

    Image take(Optional<Image> mask) {
        Consumer<Bindings.Builder> shadows = scene.shadowMaps(center, rasterizer, progress.aside(), scratch);
        Function<View, Image> eye = view -> {
            Image image = throughLens(view, shadows);
            return mask.isEmpty()
                    ? image
                    : Compositing.stencil(
                            image, draw(view, size, scene.sky(view), shadows, progress.aside()), mask.get());
        };
        Image image;
        if (isUsed(RenderSettings.STEREO)) {
            double half =
                    (isUsed(RenderSettings.EYE_DISTANCE) ? settings.get(RenderSettings.EYE_DISTANCE) : focus / 30) / 2;
            Image left = eye.apply(center.fromOffset(-half, 0, focus));
            Image right = eye.apply(center.fromOffset(half, 0, focus));
            image = settings.get(RenderSettings.STEREO).equals("anaglyph")
                    ? finished(Compositing.anaglyph(left, right))
                    : Compositing.sideBySide(left, right);
        } else {
            image = eye.apply(center);
        }
        return pass.equals("depth") ? Compositing.red(image) : image;
    }

    private Image throughLens(View view, Consumer<Bindings.Builder> shadows) {
        int factor = settings.get(RenderSettings.SUPERSAMPLE);
        if (factor == 1 && lensSamples == 1) {
            return draw(view, size, scene.draws(view), shadows, progress.next());
        }
        Accumulator sum = new Accumulator(size);
        for (int i = 0; i < lensSamples; i++) {
            // Vogel's spiral covers the lens evenly.
            double radius = settings.get(RenderSettings.APERTURE) / 2 * Math.sqrt((i + 0.5) / lensSamples);
            View moved = lensSamples == 1
                    ? view
                    : view.fromOffset(
                            radius * StrictMath.cos(i * GOLDEN_ANGLE),
                            radius * StrictMath.sin(i * GOLDEN_ANGLE),
                            focus);
            sum.add(draw(
                    moved,
                    new Size(factor * size.width(), factor * size.height()),
                    scene.draws(moved),
                    shadows,
                    progress.next()));
        }
        return finished(sum.mean());
    }

    private Image finished(Image linear) {
        return isUsed(RenderSettings.FLOAT_PIXELS) ? linear : linear.toSrgb();
    }

    private Image draw(View view, Size pixels, List<Draw> draws, Consumer<Bindings.Builder> shadows, Monitor monitor) {
        Bindings.Builder bindings = Backdrop.setBeingDrawn(ViewUniforms.bind(view), false);
        shadows.accept(bindings);
        int kept = scratch.lent();
        if (scene.hasMedia()) {
            Pass.Builder depths = Pass.builder(pixels, view.worldToClip())
                    .output(Pass.Output.DEPTH)
                    .bindings(bindings.build())
                    .draws(draws.stream().filter(Shot::isOpaque).toList())
                    .memory(scratch.floats(pixels.width() * pixels.height()));
            ViewUniforms.bindOpaqueDepth(bindings, rasterizer.draw(depths.build(), progress.aside()));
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
                    .memory(scratch.floats(4 * smaller.width() * smaller.height()));
            Backdrop.bind(bindings, rasterizer.draw(backdrop.build(), progress.aside()), scratch);
        }
        Backdrop.setBeingDrawn(bindings, false);
        // Nothing borrows again before this pass is drawn.
        scratch.reclaim(kept);
        return rasterizer.draw(
                Pass.builder(pixels, view.worldToClip())
                        .output(
                                isUsed(RenderSettings.FLOAT_PIXELS) || (isData() && !pass.equals("albedo"))
                                        ? Pass.Output.LINEAR
                                        : Pass.Output.SRGB)
                        .samples(isData() ? 1 : settings.get(RenderSettings.SAMPLES))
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
