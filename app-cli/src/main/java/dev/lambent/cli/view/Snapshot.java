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
 * @param document the scene
 * @param pictures one for each side
 * @param divider where the second side begins, as a share of the width
 */
record Snapshot(Document document, List<Picture> pictures, double divider) {
    /** Finishes any picture that is still rough, and writes the file. */
    void save(Path file, Diagnostics diagnostics) {
        Settings settings = pictures.get(0).take().settings();
        try (Renderer renderer = Document.renderer(document.catalog().plugins(), diagnostics)) {
            renderer.checkOutput(
                    file,
                    document.settings().overriddenBy(settings),
                    document.scene().sources());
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

    private Frame finish(Picture picture, Settings precision, Renderer renderer) {
        Take take = picture.take();
        Size size = pictures.get(0).take().size();
        return picture.quality().equals(Quality.FULL)
                        && precision.names().isEmpty()
                        && take.size().equals(size)
                ? picture.frame()
                : new Take(take.scene(), take.settings().overriddenBy(precision), size)
                        .draw(renderer, Quality.FULL, Monitor.NONE);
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
