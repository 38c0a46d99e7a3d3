package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.settings.Size;
import java.util.Comparator;
import java.util.List;

/** Packs charts into rows, the tallest first. */
final class ShelfPacker {
    /** Bilinear filtering reads one texel past a chart's edge, and a pixel on that edge may be shaded further out. */
    static final int GUTTER = 2;

    private ShelfPacker() {}

    /** Moves the charts' corners to their places, and returns the size of the atlas. */
    static Size pack(List<Charts.Chart> charts, float[] corners) {
        long area = 0;
        int width = 1;
        for (Charts.Chart chart : charts) {
            area += (long) (chart.width() + 2 * gutter(chart)) * (chart.height() + 2 * gutter(chart));
            width = Math.max(width, chart.width() + 2 * gutter(chart));
        }
        width = Math.max(width, (int) Math.ceil(1.1 * Math.sqrt((double) area)));
        int x = 0;
        int y = 0;
        int top = 1;
        int right = 1;
        for (Charts.Chart chart : charts.stream()
                .sorted(Comparator.comparingInt(chart -> -chart.height() - 2 * gutter(chart)))
                .toList()) {
            int gutter = gutter(chart);
            if (x + chart.width() + 2 * gutter > width) {
                x = 0;
                y = top;
            }
            for (int piece : chart.members()) {
                for (int at = 6 * piece; at < 6 * piece + 6; at += 2) {
                    corners[at] += (float) (x + gutter);
                    corners[at + 1] += (float) (y + gutter);
                }
            }
            x += chart.width() + 2 * gutter;
            right = Math.max(right, x);
            top = Math.max(top, y + chart.height() + 2 * gutter);
        }
        return new Size(right, top);
    }

    /** A mesh may fall into many specks, which would be mostly gutter. */
    private static int gutter(Charts.Chart chart) {
        return chart.width() * chart.height() <= 4 ? 1 : GUTTER;
    }
}
