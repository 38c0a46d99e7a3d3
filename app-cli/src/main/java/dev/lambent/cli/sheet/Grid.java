package dev.lambent.cli.sheet;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.settings.Size;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures in rows of equal cells, each above its label, or with heads for the rows and columns. */
public final class Grid {
    private static final int GAP = 4;
    private static final int CAPTION = 26;
    private static final int INK = 0xd5d9e0;
    private static final double TEXT_HEIGHT = 12;
    private static final double WIDEST_HEAD = 320;
    private static final long MOST_PIXELS = 1 << 28;

    private static final int FAULT = 0xff8a7a;

    private final Size cell;
    private final int columns;
    private final List<String> labels;
    private final Canvas canvas;
    private final double textHeight;

    /** Where the first cell is, and how far the next row lies below it. */
    private final int left;

    private final int top;
    private final int pitch;
    private int filled;

    /** Creates a grid with a place for each label, which stands under it. */
    public Grid(Size cell, int columns, List<String> labels) {
        this(cell, columns, labels, List.of());
    }

    /** Takes the heads of the rows, if there are any. The labels are then those of the columns. */
    private Grid(Size cell, int columns, List<String> labels, List<String> rowHeads) {
        boolean headed = !rowHeads.isEmpty();
        this.cell = cell;
        this.columns = columns;
        this.labels = headed ? List.of() : List.copyOf(labels);
        textHeight = fitting(labels, 0.96 * cell.width());
        double headHeight = fitting(rowHeads, WIDEST_HEAD);
        left = headed ? (int) Math.ceil(widest(rowHeads) * headHeight / 6) + CAPTION : 0;
        top = headed ? CAPTION : 0;
        pitch = cell.height() + (headed ? GAP : CAPTION);
        long width = left + (long) columns * (cell.width() + GAP) - GAP;
        long height =
                headed ? top + (long) rowHeads.size() * pitch - GAP : (labels.size() + columns - 1L) / columns * pitch;
        if (width * height > MOST_PIXELS) {
            throw new LambentException(
                    "the sheet would be " + width + "x" + height + "; give fewer values or a smaller --size");
        }
        canvas = new Canvas((int) width, (int) height);
        for (int column = 0; headed && column < columns; column++) {
            canvas.label(
                    labels.get(column),
                    left + column * (cell.width() + GAP) + cell.width() / 2.0,
                    (CAPTION + textHeight) / 2 - 1,
                    textHeight,
                    INK);
        }
        for (int row = 0; row < rowHeads.size(); row++) {
            canvas.label(
                    rowHeads.get(row),
                    left / 2.0,
                    top + row * pitch + (cell.height() + headHeight) / 2,
                    headHeight,
                    INK);
        }
    }

    /** Returns a grid with a head above each column and before each row. */
    public static Grid headed(Size cell, List<String> columns, List<String> rows) {
        return new Grid(cell, columns.size(), columns, rows);
    }

    /** Returns the width of the widest of some texts whose digits are 6 high. */
    private static double widest(List<String> texts) {
        return texts.stream()
                .mapToDouble(text -> StrokeFont.outline(text).getBounds2D().getWidth())
                .max()
                .orElse(0);
    }

    private static double fitting(List<String> texts, double width) {
        return Math.min(TEXT_HEIGHT, 6 * width / widest(texts));
    }

    /** Fills the next place with a picture of one pass. */
    public void add(Image picture, String pass) {
        BufferedImage pixels = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        pixels.getRaster()
                .setDataElements(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        visible(picture, pass).toSrgb().argb());
        canvas.paste(pixels, x() + (cell.width() - picture.width()) / 2, y());
        advance();
    }

    /** Marks the next place as one whose picture could not be drawn. */
    public void addFailure() {
        double height = Math.min(cell.height() / 2.0, fitting(List.of("failed"), 0.8 * cell.width()));
        canvas.label("failed", x() + cell.width() / 2.0, y() + (cell.height() + height) / 2, height, FAULT);
        advance();
    }

    private int x() {
        return left + filled % columns * (cell.width() + GAP);
    }

    private int y() {
        return top + filled / columns * pitch;
    }

    private void advance() {
        if (!labels.isEmpty()) {
            canvas.label(
                    labels.get(filled),
                    x() + cell.width() / 2.0,
                    y() + cell.height() + (CAPTION + textHeight) / 2 - 1,
                    textHeight,
                    INK);
        }
        filled++;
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
