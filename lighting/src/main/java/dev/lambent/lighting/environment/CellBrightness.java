package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import java.util.Arrays;

/** The mean brightness in each cell of a grid over an equirectangular image, as bilinear filtering shows it. */
final class CellBrightness {
    private CellBrightness() {}

    /** The cells that one texel spills into along an axis, and how much of each it fills. */
    private static final class Spill {
        final int[] cells;
        final double[] shares;

        Spill(int texel, int texels, int count, Wrap wrap) {
            double scale = (double) count / texels;
            double middle = texel + 0.5;
            int first = (int) Math.floor((middle - 1) * scale);
            cells = new int[(int) Math.ceil((middle + 1) * scale) - first];
            shares = new double[cells.length];
            for (int i = 0; i < cells.length; i++) {
                int cell = first + i;
                // Clamping repeats the edge texel, which adds as much as folding its tent back does.
                cells[i] = wrap.apply(cell, count);
                shares[i] = scale * (tentUpTo((cell + 1) / scale - middle) - tentUpTo(cell / scale - middle));
            }
        }

        private static double tentUpTo(double offset) {
            double rest = Math.max(0, 1 - Math.abs(offset));
            return offset < 0 ? rest * rest / 2 : 1 - rest * rest / 2;
        }
    }

    /** Returns rows of sums of red, green and blue. */
    static double[][] of(Image image, int columns, int rows) {
        Spill[] across = new Spill[image.width()];
        Arrays.setAll(across, x -> new Spill(x, image.width(), columns, Wrap.REPEAT));
        double[][] cells = new double[rows][columns];
        for (int y = 0; y < image.height(); y++) {
            double[] line = line(image, y, across, columns);
            Spill down = new Spill(y, image.height(), rows, Wrap.MIRROR);
            for (int i = 0; i < down.cells.length; i++) {
                double[] row = cells[down.cells[i]];
                for (int column = 0; column < columns; column++) {
                    row[column] += down.shares[i] * line[column];
                }
            }
        }
        return cells;
    }

    private static double[] line(Image image, int y, Spill[] across, int columns) {
        double[] line = new double[columns];
        double[] rgb = new double[3];
        for (int x = 0; x < across.length; x++) {
            Arrays.fill(rgb, 0);
            Texels.add(image, x, y, 1, rgb);
            for (int i = 0; i < across[x].cells.length; i++) {
                line[across[x].cells[i]] += across[x].shares[i] * (rgb[0] + rgb[1] + rgb[2]);
            }
        }
        return line;
    }
}
