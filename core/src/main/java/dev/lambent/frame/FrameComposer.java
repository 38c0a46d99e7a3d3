package dev.lambent.frame;

import static java.util.Objects.requireNonNull;

import dev.lambent.assembly.EffectChain;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.OutputUse;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.output.Output;
import dev.lambent.prepare.SceneOptions;
import dev.lambent.prepare.ViewOptions;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Projection;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a frame's images from views: each eye's through the lens, then the effects, the stencil and the stereo pair. */
final class FrameComposer {
    private static final Log LOG = Log.of(FrameComposer.class);

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The share of an eye's progress that outputs, and effects, each stand for beside the picture. */
    private static final double MINOR_SHARE = 0.1;

    private final FrameJob job;
    private final ViewOptions options;
    private final ViewRenderer views;
    private final View center;
    private final double focus;

    FrameComposer(FrameJob job, ViewRenderer views) {
        this.job = job;
        this.views = views;
        options = job.viewOptions;
        center = job.centralView();
        focus = options.focusIn(center);
        refuseConflicts();
    }

    private void refuseConflicts() {
        if (!center.isMatrix()) {
            Projection projection =
                    job.scene().camera().flatMap(Camera::projection).orElseThrow();
            String camera = "the camera \"" + projection.type() + "\"";
            if (!views.hasLens()) {
                throw projection
                        .values()
                        .origin()
                        .error("a rasteriser cannot draw " + camera
                                + ", whose rays are not those of a projection matrix; use --backend raytrace");
            }
            refuse(true, RenderSettings.STEREO, camera + ", which is not a perspective");
            refuse(true, RenderSettings.APERTURE, camera + ", which is not a perspective");
        }
        refuse(center.isOrthographic(), RenderSettings.STEREO, "an orthographic camera");
        refuse(center.isOrthographic(), RenderSettings.APERTURE, "an orthographic camera");
        refuse(!job.wantsColor, RenderSettings.APERTURE, "a data pass, which is never smoothed");
        refuse(!job.wantsColor, RenderSettings.SUPERSAMPLE, "a data pass, which is never smoothed");
        boolean data = !job.outputs.isEmpty();
        refuse(
                data && options.stereo() == ViewOptions.Stereo.ANAGLYPH,
                RenderSettings.STEREO,
                "a data pass, unless it is side-by-side");
        refuse(
                data && job.sceneOptions.style() == SceneOptions.Style.HIDDEN_LINE,
                RenderSettings.DRAW,
                "a data pass, if it is hidden-line");
        for (Setting<?> setting : List.of(RenderSettings.EDGE_ANGLE, RenderSettings.EDGE_COLOR)) {
            refuse(!job.sceneOptions.style().hasFeatureLines(), setting, "any way to draw but edges and line-art");
        }
        long factor = options.supersample();
        long pixels = (long) options.size().width() * options.size().height();
        refuse(pixels * factor * factor > Image.MAX_PIXELS, RenderSettings.SUPERSAMPLE, "so large a picture");
        refuse(2 * pixels > Image.MAX_PIXELS, RenderSettings.STEREO, "so large a picture");
    }

    private void refuse(boolean condition, Setting<?> setting, String other) {
        Settings settings = job.settings();
        if (condition && !settings.get(setting).equals(Settings.NONE.get(setting))) {
            throw settings.origin(setting.name()).error(setting.name() + " cannot be combined with " + other);
        }
    }

    /** Returns the image of each pass, by its name. */
    Map<String, Image> compose(Optional<Image> mask) {
        Monitor monitor = job.monitor();
        Map<String, Image> images;
        if (options.stereo() == ViewOptions.Stereo.OFF) {
            images = eye(center, mask, monitor);
        } else {
            double half = (options.eyeDistance() > 0 ? options.eyeDistance() : focus / 30) / 2;
            images = eye(center.fromOffset(-half, 0, focus), mask, monitor.part(0, 0.5));
            eye(center.fromOffset(half, 0, focus), mask, monitor.part(0.5, 1))
                    .forEach((name, right) -> images.merge(name, right, this::pair));
        }
        for (OutputUse use : job.outputs) {
            images.compute(use.output().name(), (name, linear) -> encoded(requireNonNull(linear), use.output()));
        }
        return images;
    }

    private Image pair(Image left, Image right) {
        return options.stereo() == ViewOptions.Stereo.ANAGLYPH
                ? finished(Compositing.anaglyph(left, right))
                : Compositing.sideBySide(left, right);
    }

    private Image encoded(Image linear, Output output) {
        Image image = output.isGray() ? Compositing.red(linear) : linear;
        return output.encoding() == Output.Encoding.COLOR ? finished(image) : image;
    }

    private Map<String, Image> eye(View view, Optional<Image> mask, Monitor monitor) {
        Optional<EffectChain> effects = job.effects();
        Set<EffectChain.Need> needs = new LinkedHashSet<>();
        job.outputs.forEach(use -> needs.add(new EffectChain.Need(use.output(), 1)));
        effects.ifPresent(chain -> needs.addAll(chain.needs()));
        double afterOutputs = !job.wantsColor ? 1 : needs.isEmpty() ? 0 : MINOR_SHARE;
        Map<EffectChain.Need, Image> drawn = outputs(view, needs, monitor.part(0, afterOutputs));
        Map<String, Image> images = new HashMap<>();
        for (OutputUse use : job.outputs) {
            Image image = requireNonNull(drawn.get(new EffectChain.Need(use.output(), 1)));
            images.put(
                    use.output().name(),
                    mask.map(stencil -> Compositing.stencil(image, Compositing.cleared(image), stencil))
                            .orElse(image));
        }
        if (job.wantsColor) {
            Image picture = picture(view, effects, drawn, monitor.part(afterOutputs, 1));
            images.put(
                    RenderSettings.COLOR,
                    mask.map(stencil -> Compositing.stencil(
                                    picture,
                                    views.color(
                                                    view,
                                                    options.size(),
                                                    ViewRenderer.Wanted.BACKGROUND,
                                                    monitor.part(1, 1))
                                            .get(0),
                                    stencil))
                            .orElse(picture));
        }
        return images;
    }

    /** All outputs of one detail are drawn at once. */
    private Map<EffectChain.Need, Image> outputs(View view, Set<EffectChain.Need> needs, Monitor monitor) {
        Map<Integer, List<EffectChain.Need>> byDetail =
                needs.stream().collect(Collectors.groupingBy(EffectChain.Need::detail));
        Map<EffectChain.Need, Image> drawn = new HashMap<>();
        byDetail.forEach((detail, alike) -> {
            List<Image> images = views.outputs(
                    view,
                    enlarged(detail),
                    alike.stream().map(need -> job.use(need.output())).toList(),
                    monitor.part(
                            (double) drawn.size() / needs.size(),
                            (double) (drawn.size() + alike.size()) / needs.size()));
            for (int i = 0; i < alike.size(); i++) {
                drawn.put(alike.get(i), images.get(i));
            }
        });
        return drawn;
    }

    private Size enlarged(int factor) {
        Size size = options.size();
        if ((long) size.width() * size.height() * factor * factor > Image.MAX_PIXELS) {
            throw job.settings()
                    .origin(RenderSettings.SIZE.name())
                    .error("an effect draws " + factor + " times as wide and high, which is too large; lower the size");
        }
        return new Size(factor * size.width(), factor * size.height());
    }

    private Image picture(
            View view, Optional<EffectChain> effects, Map<EffectChain.Need, Image> outputs, Monitor monitor) {
        if (effects.isEmpty()) {
            Image picture =
                    throughLens(view, ViewRenderer.Wanted.PICTURE, monitor).get(0);
            return isAveraged() ? finished(picture) : picture;
        }
        List<Image> light = throughLens(view, ViewRenderer.Wanted.FOR_EFFECTS, monitor.part(0, 1 - MINOR_SHARE));
        List<ImagePass> passes = effects.get().passes(light, outputs, job.display());
        Image picture = LOG.timed(
                () -> "ran the effects (" + passes.size() + " passes)",
                () -> views.processor().process(passes, monitor.part(1 - MINOR_SHARE, 1)));
        monitor.progress(1);
        return finished(picture);
    }

    private int lensSamples() {
        return options.aperture() > 0 && !views.hasLens() ? options.lensSamples() : 1;
    }

    private boolean isAveraged() {
        return options.supersample() > 1 || lensSamples() > 1;
    }

    private List<Image> throughLens(View view, ViewRenderer.Wanted wanted, Monitor monitor) {
        int count = lensSamples();
        if (!isAveraged()) {
            return views.color(view, options.size(), wanted, monitor);
        }
        List<Accumulator> sums = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // Vogel's spiral covers the lens evenly.
            double radius = options.aperture() / 2 * Math.sqrt((i + 0.5) / count);
            View moved = count == 1
                    ? view
                    : view.fromOffset(
                            radius * StrictMath.cos(i * GOLDEN_ANGLE),
                            radius * StrictMath.sin(i * GOLDEN_ANGLE),
                            focus);
            List<Image> images = views.color(
                    moved,
                    enlarged(options.supersample()),
                    wanted,
                    monitor.part((double) i / count, (i + 1.0) / count));
            for (int image = 0; image < images.size(); image++) {
                if (i == 0) {
                    sums.add(new Accumulator(options.size()));
                }
                sums.get(image).add(images.get(image));
            }
        }
        return sums.stream().map(Accumulator::mean).toList();
    }

    private Image finished(Image image) {
        return job.floatPixels ? image : image.toSrgb();
    }
}
