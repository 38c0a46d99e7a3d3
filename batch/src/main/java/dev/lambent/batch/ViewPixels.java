package dev.lambent.batch;

import dev.lambent.Frame;
import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What one view shows at the centre of each pixel, counted row by row from the top left. */
final class ViewPixels {
    static final List<String> PASSES = List.of("color", "depth", "id");

    final int width;
    final int height;

    /** 0 where there is no object. */
    final int[] ids;

    private final Frame frame;

    /** Takes a frame that has the id pass, and for colours and depths those too. */
    ViewPixels(Frame frame) {
        this.frame = frame;
        Image image = frame.pass("id").image();
        width = image.width();
        height = image.height();
        ids = new int[width * height];
        for (int pixel = 0; pixel < ids.length; pixel++) {
            for (int channel = 0; channel < 3; channel++) {
                ids[pixel] = ids[pixel] << 8 | Math.round(255 * image.get(pixel % width, pixel / width, channel));
            }
        }
    }

    /** Returns the depth of each pixel, or 0. */
    IntToDoubleFunction depths() {
        Image depth = frame.pass("depth").image();
        return pixel -> ids[pixel] == 0 ? 0 : depth.get(pixel % width, pixel / width, 0);
    }

    /** Returns 8-bit sRGB. */
    int[] colors() {
        return frame.pass("color").image().toSrgb().argb();
    }

    OutputFolder.Content picture(String format) {
        byte[] bytes = frame.pass("color").encode(format);
        return out -> out.write(bytes);
    }

    /** Returns a PNG of 16-bit depths, given the depth of one level. A surface is never 0, which means none. */
    OutputFolder.Content depthPng(double level) {
        IntToDoubleFunction depths = depths();
        return png(
                BufferedImage.TYPE_USHORT_GRAY,
                pixel -> ids[pixel] == 0
                        ? 0
                        : (int) Math.max(1, Math.min(0xffff, Math.round(depths.applyAsDouble(pixel) / level))));
    }

    /** Returns a PNG that is white where some ids show. */
    OutputFolder.Content maskPng(IntPredicate shown) {
        return png(BufferedImage.TYPE_BYTE_GRAY, pixel -> ids[pixel] != 0 && shown.test(ids[pixel]) ? 255 : 0);
    }

    /** Tools want one channel of plain integers, which Lambent's own writer, made for pictures, does not give. */
    private OutputFolder.Content png(int type, IntUnaryOperator level) {
        BufferedImage image = new BufferedImage(width, height, type);
        image.getRaster()
                .setSamples(
                        0,
                        0,
                        width,
                        height,
                        0,
                        IntStream.range(0, ids.length).map(level).toArray());
        return out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        };
    }
}
