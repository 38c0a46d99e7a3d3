package dev.lambent.kernels;

import dev.lambent.kernels.Lanes.Floats;
import dev.lambent.kernels.Lanes.Ints;
import java.util.Arrays;

/**
 * Finds the indices of each lane's four texels in its own mip level, and its place between them. It works on
 * {@link Taps}.
 *
 * @param repeatsX whether the texel left of the first is the last, rather than the first again
 * @param repeatsY the same for rows
 */
record LocateRecipe(boolean repeatsX, boolean repeatsY) implements Recipe {
    @Override
    public void run(float[][] rows, int[] ints, float[] unused, int lanes) {
        int fullWidth = (int) Float.intBitsToFloat(ints[Taps.WIDTH_AND_A_HALF]);
        int fullHeight = (int) Float.intBitsToFloat(ints[Taps.HEIGHT_AND_A_HALF]);
        boolean oneLevel = Taps.wholeLevel(ints[Taps.TOP]) == 0;
        if (oneLevel) {
            Arrays.fill(ints, Taps.LEVELS, Taps.LEVELS + lanes, ints[Taps.TOP]);
        } else {
            findLevels(rows[Taps.LEVEL], rows[Taps.SHARE], ints, lanes);
        }
        for (int start = 0, end; start < lanes; start = end) {
            int level = Taps.wholeLevel(ints[Taps.LEVELS + start]);
            end = oneLevel ? lanes : Taps.endOfLevel(ints, start, lanes);
            findTexels(rows, ints, Math.max(1, fullWidth >> level), Math.max(1, fullHeight >> level), start, end);
        }
    }

    private static void findLevels(float[] levels, float[] shares, int[] ints, int lanes) {
        int top = ints[Taps.TOP];
        int raise = ints[Taps.RAISE];
        for (int lane = 0; lane < lanes; lane++) {
            int wanted = Math.min(Float.floatToRawIntBits(levels[lane]), top);
            ints[Taps.LEVELS + lane] = Math.min(wanted + raise, top);
            shares[lane] =
                    Float.intBitsToFloat((wanted & Taps.LEVEL_FRACTION_MASK) + Taps.LEVEL_BIAS_BITS) - Taps.LEVEL_BIAS;
        }
    }

    private void findTexels(float[][] rows, int[] ints, int width, int height, int start, int end) {
        float[] us = rows[Taps.U];
        float[] vs = rows[Taps.V];
        float[] across = rows[Taps.ACROSS];
        float[] down = rows[Taps.DOWN];
        for (int lane = start; lane < end; lane++) {
            float x = (us[lane] - 1) * (float) width;
            float y = (vs[lane] - 1) * (float) height;
            float roundedX = x + (Opcode.ROUNDER - 1);
            float roundedY = y + (Opcode.ROUNDER - 1);
            across[lane] = x - (roundedX - Opcode.ROUNDER + 0.5f);
            down[lane] = y - (roundedY - Opcode.ROUNDER + 0.5f);
            int left = Float.floatToRawIntBits(roundedX) - Opcode.ROUNDER_BITS;
            int upper = Float.floatToRawIntBits(roundedY) - Opcode.ROUNDER_BITS;
            if ((left | upper | (width - 2 - left) | (height - 2 - upper)) < 0) {
                atEdge(ints, lane, left, upper, width, height);
            } else {
                int first = upper * width + left;
                ints[Taps.UPPER_LEFT + lane] = first;
                ints[Taps.UPPER_RIGHT + lane] = first + 1;
                ints[Taps.LOWER_LEFT + lane] = first + width;
                ints[Taps.LOWER_RIGHT + lane] = first + width + 1;
            }
        }
    }

    private void atEdge(int[] ints, int lane, int column, int row, int width, int height) {
        int left = inside(column, width, repeatsX);
        int right = inside(column + 1, width, repeatsX);
        int upper = inside(row, height, repeatsY) * width;
        int lower = inside(row + 1, height, repeatsY) * width;
        ints[Taps.UPPER_LEFT + lane] = upper + left;
        ints[Taps.UPPER_RIGHT + lane] = upper + right;
        ints[Taps.LOWER_LEFT + lane] = lower + left;
        ints[Taps.LOWER_RIGHT + lane] = lower + right;
    }

    private static int inside(int index, int size, boolean repeats) {
        return repeats ? Math.floorMod(index, size) : Math.max(0, Math.min(size - 1, index));
    }

    @Override
    public void write(VectorAssembler code) {
        int[] rows = new int[Taps.ROWS];
        Arrays.setAll(rows, code::fetchRow);
        int topLocal = code.fetchInt(Taps.TOP);
        int raise = code.fetchInt(Taps.RAISE);
        int fullWidth = code.fetchInt(Taps.WIDTH_AND_A_HALF);
        int fullHeight = code.fetchInt(Taps.HEIGHT_AND_A_HALF);
        code.forEachVector(lanes -> {
            Ints top = lanes.spread(topLocal);
            Ints wanted = lanes.row(rows[Taps.LEVEL]).bits().min(top);
            Ints fixed = wanted.add(lanes.spread(raise)).min(top);
            fixed.intoPlane(Taps.LEVELS);
            wanted.and(lanes.constant(Taps.LEVEL_FRACTION_MASK))
                    .add(lanes.constant(Taps.LEVEL_BIAS_BITS))
                    .asBits()
                    .sub(lanes.constant(Taps.LEVEL_BIAS))
                    .intoRow(rows[Taps.SHARE]);
            Axes axes = new Axes(lanes, fixed);
            Pair columns = axes.pair(rows[Taps.U], fullWidth, repeatsX, rows[Taps.ACROSS]);
            Pair lines = axes.pair(rows[Taps.V], fullHeight, repeatsY, rows[Taps.DOWN]);
            Ints upper = lines.before.mul(columns.size);
            Ints lower = lines.after.mul(columns.size);
            upper.add(columns.before).intoPlane(Taps.UPPER_LEFT);
            upper.add(columns.after).intoPlane(Taps.UPPER_RIGHT);
            lower.add(columns.before).intoPlane(Taps.LOWER_LEFT);
            lower.add(columns.after).intoPlane(Taps.LOWER_RIGHT);
        });
    }

    private record Pair(Ints before, Ints after, Ints size) {}

    /** Writes the code for one axis after another, with the constants that they share. */
    private static final class Axes {
        private final Lanes lanes;
        private final Ints exponent;
        private final Ints one;
        private final Ints rounderBits;
        private final Floats unit;
        private final Floats half;
        private final Floats rounder;
        private final Floats rounderLessOne;

        Axes(Lanes lanes, Ints fixedLevel) {
            this.lanes = lanes;
            exponent = fixedLevel
                    .and(lanes.constant(Taps.LEVEL_MASK << Taps.LEVEL_FRACTION_WIDTH))
                    .shiftLeft(Opcode.FRACTION_WIDTH - Taps.LEVEL_FRACTION_WIDTH);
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
            place.sub(rounded.sub(rounder).add(half)).intoRow(fractions);
            Ints before = rounded.bits().sub(rounderBits);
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
        return Taps.trial(whole);
    }
}
