package dev.lambent.cli.view;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.List;

/**
 * What the window showed when the user asked to save it.
 *
 * @param loaded the scene
 * @param pictures one for each side
 * @param divider where the second side begins, as a share of the width
 */
record Screenshot(LoadedScene loaded, List<DisplayImage> pictures, double divider) {
    /** Finishes any picture that is still rough, and writes the file. */
    void save(Path file, Diagnostics diagnostics) {
        Settings settings = pictures.get(0).viewportFrame().settings();
        try (Renderer renderer = LoadedScene.renderer(loaded.catalog().plugins(), diagnostics)) {
            renderer.checkOutput(
                    file,
                    loaded.settings().overriddenBy(settings),
                    loaded.scene().sources());
            Settings precision = renderer.precisionFor(file.toString(), settings);
            List<Frame> frames = pictures.stream()
                    .map(picture -> finish(picture, precision, renderer))
                    .toList();
            if (frames.size() == 1) {
                frames.get(0).save(file);
            } else {
                renderer.save(join(frames.get(0), frames.get(1)), file, settings);
            }
        }
    }

    private Frame finish(DisplayImage picture, Settings precision, Renderer renderer) {
        ViewportFrame viewportFrame = picture.viewportFrame();
        Size size = pictures.get(0).viewportFrame().size();
        return picture.quality().equals(RefinementLevel.FULL)
                        && precision.names().isEmpty()
                        && viewportFrame.size().equals(size)
                ? picture.frame()
                : new ViewportFrame(
                                viewportFrame.scene(), viewportFrame.settings().overriddenBy(precision), size)
                        .draw(renderer, RefinementLevel.FULL, Monitor.NONE);
    }

    private Image join(Frame left, Frame right) {
        int width = left.image().width();
        int height = left.image().height();
        int cut = (int) Math.round(divider * width);
        float[] rgba = left.image().toLinear().floats().clone();
        float[] other = right.image().toLinear().floats();
        for (int y = 0; y < height; y++) {
            int start = 4 * (y * width + cut);
            System.arraycopy(other, start, rgba, start, 4 * (width - cut));
        }
        return Image.ofLinear(width, height, rgba);
    }
}
