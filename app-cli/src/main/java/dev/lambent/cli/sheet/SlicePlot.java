package dev.lambent.cli.sheet;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The image slice of each material: the half angle runs right and the difference angle up. So the highlight is the left
 * edge, Fresnel's brightening the top left corner, and retroreflection the bottom right.
 */
public final class SlicePlot {
    private static final int CELLS = 135;
    private static final int SIDE = 2 * CELLS;
    private static final int MARGIN = 70;
    private static final int COLUMNS = 4;
    private static final int TILE_HEIGHT = SIDE + 100;
    private static final int KEY_HEIGHT = 90;

    /** Scales are fixed, so that slices from different commands compare. White paper is 1 / pi. */
    private static final ValueAxis LINEAR = new ValueAxis(0, 0.4, false);

    private static final ValueAxis LOGARITHMIC = new ValueAxis(1e-3, 1e2, true);

    private SlicePlot() {}

    /** Draws the slices whose half vectors lie some degrees round from the tangent. */
    public static Image draw(List<Plotted> materials, Plugins plugins, double azimuth, boolean log) {
        ValueAxis axis = log ? LOGARITHMIC : LINEAR;
        int rows = (materials.size() + COLUMNS - 1) / COLUMNS;
        Canvas canvas =
                new Canvas(Math.min(COLUMNS, materials.size()) * (SIDE + MARGIN) + 40, rows * TILE_HEIGHT + KEY_HEIGHT);
        for (int k = 0; k < materials.size(); k++) {
            int left = MARGIN + k % COLUMNS * (SIDE + MARGIN);
            int top = 45 + k / COLUMNS * TILE_HEIGHT;
            canvas.paste(slice(ModelProbe.of(materials.get(k).material(), plugins), azimuth, axis), left, top);
            canvas.label(materials.get(k).label(28), left + SIDE / 2.0, top - 16, 12, Canvas.INK);
            for (int angle = 0; angle <= 90; angle += 30) {
                canvas.label(angle + "°", left + SIDE * angle / 90.0, top + SIDE + 20, 10, Canvas.INK);
                canvas.label(angle + "°", left - 22, top + SIDE - SIDE * angle / 90.0 + 5, 10, Canvas.INK);
            }
            canvas.label("half angle, difference angle up", left + SIDE / 2.0, top + SIDE + 42, 10, Canvas.INK);
        }
        key(canvas, rows * TILE_HEIGHT + 15, axis);
        return canvas.toImage();
    }

    private static BufferedImage slice(ModelProbe probe, double azimuth, ValueAxis axis) {
        int[] cells = IntStream.range(0, CELLS * CELLS)
                .map(i -> shade(
                        Geometry.inSlice(degrees(i % CELLS), 90 - degrees(i / CELLS), azimuth)
                                .brdf(probe),
                        axis))
                .toArray();
        BufferedImage picture = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < SIDE * SIDE; i++) {
            picture.setRGB(i % SIDE, i / SIDE, cells[i / SIDE / 2 * CELLS + i % SIDE / 2]);
        }
        return picture;
    }

    private static double degrees(int cell) {
        return 90 * (cell + 0.5) / CELLS;
    }

    /** A logarithm is about even to the eye already; linear light gets a display's gamma. */
    private static int shade(Color brdf, ValueAxis axis) {
        return DoubleStream.of(brdf.red(), brdf.green(), brdf.blue())
                .map(axis::share)
                .mapToInt(share -> (int) Math.round(255 * (axis.log() ? share : StrictMath.pow(share, 1 / 2.2))))
                .reduce(0, (packed, channel) -> packed << 8 | channel);
    }

    private static void key(Canvas canvas, int top, ValueAxis axis) {
        BufferedImage ramp = new BufferedImage(SIDE, 14, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < SIDE * ramp.getHeight(); i++) {
            double share = (i % SIDE + 0.5) / SIDE;
            double value =
                    axis.log() ? axis.low() * StrictMath.pow(axis.high() / axis.low(), share) : axis.high() * share;
            ramp.setRGB(i % SIDE, i / SIDE, shade(new Color(value, value, value), axis));
        }
        canvas.paste(ramp, MARGIN, top);
        axis.ticks()
                .forEach(tick ->
                        canvas.label(ValueAxis.text(tick), MARGIN + SIDE * axis.share(tick), top + 34, 10, Canvas.INK));
        canvas.label("brdf per steradian", MARGIN + SIDE / 2.0, top + 56, 10, Canvas.INK);
    }
}
