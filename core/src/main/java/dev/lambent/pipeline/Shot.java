package dev.lambent.pipeline;

import dev.lambent.backend.Job;
import dev.lambent.image.Image;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.View;
import java.util.Optional;
import java.util.function.Function;

/** The views that make one picture: each eye's through the lens, then the stencil. */
final class Shot {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Settings settings;
    private final Painter painter;
    private final Size size;
    private final View center;
    private final double focus;
    private final int lensSamples;
    private final Progress progress;

    Shot(Job job, View center, Painter painter) {
        this.center = center;
        this.painter = painter;
        settings = job.settings();
        size = settings.get(RenderSettings.SIZE);
        focus = Painter.focus(settings, center);
        lensSamples =
                isUsed(RenderSettings.APERTURE) && !painter.hasLens() ? settings.get(RenderSettings.LENS_SAMPLES) : 1;
        progress = new Progress(job.monitor(), lensSamples * (isUsed(RenderSettings.STEREO) ? 2 : 1));
        refuseConflicts();
    }

    private boolean isData() {
        return Painter.isData(settings);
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

        Function<View, Image> eye = view -> {
            Image image = throughLens(view);
            return mask.isEmpty()
                    ? image
                    : Compositing.stencil(image, painter.paint(view, size, false, progress.aside()), mask.get());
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
        return settings.get(RenderSettings.PASS).equals("depth") ? Compositing.red(image) : image;
    }

    private Image throughLens(View view) {
        int factor = settings.get(RenderSettings.SUPERSAMPLE);
        if (factor == 1 && lensSamples == 1) {
            return painter.paint(view, size, true, progress.next());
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
            sum.add(painter.paint(
                    moved, new Size(factor * size.width(), factor * size.height()), true, progress.next()));
        }
        return finished(sum.mean());
    }

    private Image finished(Image linear) {
        return isUsed(RenderSettings.FLOAT_PIXELS) ? linear : linear.toSrgb();
    }
}
