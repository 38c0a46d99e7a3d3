package dev.lambent.cli.sheet;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.settings.Size;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures in rows of equal cells, each above its label. */
public final class Grid {
    private static final int GAP = 4;
    private static final int CAPTION = 26;
    private static final int INK = 0xd5d9e0;
    private static final double TEXT_HEIGHT = 12;
    private static final long MOST_PIXELS = 1 << 28;

    private final Size cell;
    private final int columns;
    private final List<String> labels;
    private final Canvas canvas;
    private final double textHeight;
    private int filled;

    /** Creates a grid with a place for each label. */
    public Grid(Size cell, int columns, List<String> labels) {
        this.cell = cell;
        this.columns = columns;
        this.labels = List.copyOf(labels);
        long width = (long) columns * (cell.width() + GAP) - GAP;
        long height = (labels.size() + columns - 1L) / columns * (cell.height() + CAPTION);
        if (width * height > MOST_PIXELS) {
            throw new LambentException(
                    "the sheet would be " + width + "x" + height + "; give fewer values or a smaller --size");
        }
        canvas = new Canvas((int) width, (int) height);
        double widest = labels.stream()
                .mapToDouble(label -> StrokeFont.outline(label).getBounds2D().getWidth())
                .max()
                .orElse(0);
        textHeight = Math.min(TEXT_HEIGHT, 6 * 0.96 * cell.width() / widest);
    }

    /** Fills the next place with a picture of one pass. */
    public void add(Image picture, String pass) {
        int x = filled % columns * (cell.width() + GAP);
        int y = filled / columns * (cell.height() + CAPTION);
        BufferedImage pixels = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        pixels.getRaster()
                .setDataElements(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        visible(picture, pass).toSrgb().argb());
        canvas.paste(pixels, x + (cell.width() - picture.width()) / 2, y);
        canvas.label(
                labels.get(filled++),
                x + cell.width() / 2.0,
                y + cell.height() + (CAPTION + textHeight) / 2 - 1,
                textHeight,
                INK);
    }

    /** Returns a copy of the sheet. */
    public Image toImage() {
        return canvas.toImage();
    }

    private static Image visible(Image picture, String pass) {
        return switch (pass) {
            case "depth" -> nearness(picture);
            case "id" -> palette(picture);
            case "normal" -> unencoded(picture);
            default -> picture;
        };
    }

    private static Image unencoded(Image data) {
        return data.isFloat() ? Image.ofSrgb(data.width(), data.height(), data.floats()) : data;
    }

    /** Neighbouring ids differ by one level of blue, so each gets a hue a golden angle from the last. */
    private static Image palette(Image ids) {
        int[] colors = unencoded(ids).toSrgb().argb().clone();
        for (int i = 0; i < colors.length; i++) {
            int id = colors[i] & 0xffffff;
            colors[i] = java.awt.Color.HSBtoRGB((float) (id * 0.381966 % 1), 0.55f, id == 0 ? 0 : 0.9f);
        }
        return Image.ofSrgb(ids.width(), ids.height(), colors);
    }

    /** The nearest point is white, the farthest dark grey, and the background black. */
    private static Image nearness(Image depth) {
        float[] values = depth.floats();
        DoubleSummaryStatistics range = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .filter(Grid::isSurface)
                .summaryStatistics();
        double span = Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin());
        int[] gray = new int[values.length];
        Arrays.setAll(
                gray,
                i -> 0xff000000
                        | (isSurface(values[i])
                                ? 0x010101 * (int) (255 - 223 * (values[i] - range.getMin()) / span)
                                : 0));
        return Image.ofSrgb(depth.width(), depth.height(), gray);
    }

    private static boolean isSurface(double depth) {
        return depth > 0 && Double.isFinite(depth);
    }
}
