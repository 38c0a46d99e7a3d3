package dev.lambent.kernels;

import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.kernels.VectorExpressions.Ints;
import java.util.Arrays;

/**
 * Finds the indices of each lane's four texels in its own mip level, and its place between them. It works on
 * {@link BilinearTaps}.
 *
 * @param repeatsX whether the texel left of the first is the last, rather than the first again
 * @param repeatsY the same for rows
 */
record LocateSpec(boolean repeatsX, boolean repeatsY) implements KernelSpec {
    @Override
    public void run(float[][] rows, int[] ints, float[] unused, long[][] longs, int lanes) {
        int fullWidth = (int) Float.intBitsToFloat(ints[BilinearTaps.WIDTH_AND_A_HALF]);
        int fullHeight = (int) Float.intBitsToFloat(ints[BilinearTaps.HEIGHT_AND_A_HALF]);
        boolean oneLevel = BilinearTaps.wholeLevel(ints[BilinearTaps.TOP]) == 0;
        if (oneLevel) {
            Arrays.fill(ints, BilinearTaps.LEVELS, BilinearTaps.LEVELS + lanes, 0);
        } else {
            findLevels(rows[BilinearTaps.LEVEL], rows[BilinearTaps.SHARE], ints, lanes);
        }
        for (int start = 0, end; start < lanes; start = end) {
            int level = ints[BilinearTaps.LEVELS + start];
            end = oneLevel ? lanes : BilinearTaps.endOfLevel(ints, start, lanes);
            findTexels(rows, ints, Math.max(1, fullWidth >> level), Math.max(1, fullHeight >> level), start, end);
        }
    }

    private static void findLevels(float[] levels, float[] shares, int[] ints, int lanes) {
        float last = Float.intBitsToFloat(ints[BilinearTaps.TOP]);
        int lastWhole = (int) last;
        int raise = ints[BilinearTaps.RAISE] >> BilinearTaps.LEVEL_FRACTION_WIDTH;
        for (int lane = 0; lane < lanes; lane++) {
            float level = levels[lane] < last ? levels[lane] : last;
            int whole = (int) level;
            shares[lane] = level - whole;
            ints[BilinearTaps.LEVELS + lane] = (whole < lastWhole ? whole + raise : whole) & BilinearTaps.LEVEL_MASK;
        }
    }

    private void findTexels(float[][] rows, int[] ints, int width, int height, int start, int end) {
        float[] us = rows[BilinearTaps.U];
        float[] vs = rows[BilinearTaps.V];
        float[] across = rows[BilinearTaps.ACROSS];
        float[] down = rows[BilinearTaps.DOWN];
        for (int lane = start; lane < end; lane++) {
            float x = (us[lane] - 1) * (float) width;
            float y = (vs[lane] - 1) * (float) height;
            float before = x + (Opcode.ROUNDER - 1) - Opcode.ROUNDER;
            float above = y + (Opcode.ROUNDER - 1) - Opcode.ROUNDER;
            across[lane] = x - (before + 0.5f);
            down[lane] = y - (above + 0.5f);
            int left = (int) before;
            int upper = (int) above;
            if ((left | upper | (width - 2 - left) | (height - 2 - upper)) < 0) {
                atEdge(ints, lane, left, upper, width, height);
            } else {
                int first = upper * width + left;
                ints[BilinearTaps.UPPER_LEFT + lane] = first;
                ints[BilinearTaps.UPPER_RIGHT + lane] = first + 1;
                ints[BilinearTaps.LOWER_LEFT + lane] = first + width;
                ints[BilinearTaps.LOWER_RIGHT + lane] = first + width + 1;
            }
        }
    }

    private void atEdge(int[] ints, int lane, int column, int row, int width, int height) {
        int left = inside(column, width, repeatsX);
        int right = inside(column + 1, width, repeatsX);
        int upper = inside(row, height, repeatsY) * width;
        int lower = inside(row + 1, height, repeatsY) * width;
        ints[BilinearTaps.UPPER_LEFT + lane] = upper + left;
        ints[BilinearTaps.UPPER_RIGHT + lane] = upper + right;
        ints[BilinearTaps.LOWER_LEFT + lane] = lower + left;
        ints[BilinearTaps.LOWER_RIGHT + lane] = lower + right;
    }

    private static int inside(int index, int size, boolean repeats) {
        return repeats ? Math.floorMod(index, size) : Math.max(0, Math.min(size - 1, index));
    }

    @Override
    public void write(VectorAssembler code) {
        int[] rows = new int[BilinearTaps.ROWS];
        Arrays.setAll(rows, code::fetchRow);
        int topLocal = code.fetchInt(BilinearTaps.TOP);
        int raise = code.fetchInt(BilinearTaps.RAISE);
        int fullWidth = code.fetchInt(BilinearTaps.WIDTH_AND_A_HALF);
        int fullHeight = code.fetchInt(BilinearTaps.HEIGHT_AND_A_HALF);
        code.forEachVector(lanes -> {
            Ints top = lanes.spread(topLocal);
            Ints wanted = lanes.row(rows[BilinearTaps.LEVEL]).bits().min(top);
            Ints fixed = wanted.add(lanes.spread(raise)).min(top);
            Ints level =
                    fixed.shiftRight(BilinearTaps.LEVEL_FRACTION_WIDTH).and(lanes.constant(BilinearTaps.LEVEL_MASK));
            level.intoPlane(BilinearTaps.LEVELS);
            wanted.and(lanes.constant(BilinearTaps.LEVEL_FRACTION_MASK))
                    .add(lanes.constant(BilinearTaps.LEVEL_BIAS_BITS))
                    .asBits()
                    .sub(lanes.constant(BilinearTaps.LEVEL_BIAS))
                    .intoRow(rows[BilinearTaps.SHARE]);
            Axes axes = new Axes(lanes, level);
            Pair columns = axes.pair(rows[BilinearTaps.U], fullWidth, repeatsX, rows[BilinearTaps.ACROSS]);
            Pair lines = axes.pair(rows[BilinearTaps.V], fullHeight, repeatsY, rows[BilinearTaps.DOWN]);
            Ints upper = lines.before.mul(columns.size);
            Ints lower = lines.after.mul(columns.size);
            upper.add(columns.before).intoPlane(BilinearTaps.UPPER_LEFT);
            upper.add(columns.after).intoPlane(BilinearTaps.UPPER_RIGHT);
            lower.add(columns.before).intoPlane(BilinearTaps.LOWER_LEFT);
            lower.add(columns.after).intoPlane(BilinearTaps.LOWER_RIGHT);
        });
    }

    private record Pair(Ints before, Ints after, Ints size) {}

    /** Writes the code for one axis after another, with the constants that they share. */
    private static final class Axes {
        private final VectorExpressions lanes;
        private final Ints exponent;
        private final Ints one;
        private final Ints rounderBits;
        private final Floats unit;
        private final Floats half;
        private final Floats rounder;
        private final Floats rounderLessOne;

        Axes(VectorExpressions lanes, Ints level) {
            this.lanes = lanes;
            exponent = level.shiftLeft(Opcode.FRACTION_WIDTH);
            one = lanes.constant(1);
            rounderBits = lanes.constant(Opcode.ROUNDER_BITS);
            unit = lanes.constant(1f);
            half = lanes.constant(0.5f);
            rounder = lanes.constant(Opcode.ROUNDER);
            rounderLessOne = lanes.constant(Opcode.ROUNDER - 1);
        }

        Pair pair(int coordinates, int fullSize, boolean repeats, int fractions) {
            // Lowering the exponent halves the size for each level, and its extra half keeps the rounding from a tie.
            Ints roundedSize = lanes.spread(fullSize)
                    .sub(exponent)
                    .asBits()
                    .sub(half)
                    .add(rounder)
                    .bits();
            Ints size = roundedSize.sub(rounderBits).max(one);
            Floats place = lanes.row(coordinates)
                    .sub(unit)
                    .mul(size.add(rounderBits).asBits().sub(rounder));
            Floats rounded = place.add(rounderLessOne);

            Ints before = rounded.bits().sub(rounderBits);
            place.sub(rounded.sub(rounder).add(half)).intoRow(fractions);
            Ints after = before.add(one);
            return repeats
                    ? new Pair(
                            before.add(before.shiftRight(31).and(size)),
                            after.and(after.sub(size).shiftRight(31)),
                            size)
                    : new Pair(before.max(lanes.constant(0)), after.min(size.sub(one)), size);
        }
    }

    @Override
    public Trial trial(boolean whole) {
        return BilinearTaps.trial(whole);
    }
}
