package dev.lambent.backend.raytrace.guiding;

/** Picks a bin of a square grid: first its row, then its column. Well-spread points stay well spread. */
final class SquareDistribution {
    static final int SIDE = 16;
    static final int BINS = SIDE * SIDE;

    private static final float BELOW_ONE = 1 - 0x1p-16f;

    /** The running shares of the rows, and then those within each row. */
    private final float[] sums = new float[SIDE + BINS];

    /** Takes a weight above 0 for each bin, row by row. */
    SquareDistribution(float[] weights) {
        System.arraycopy(weights, 0, sums, SIDE, BINS);
        for (int row = 0; row < SIDE; row++) {
            sums[row] = accumulate(SIDE + SIDE * row);
        }
        accumulate(0);
    }

    private float accumulate(int start) {
        for (int i = 1; i < SIDE; i++) {
            sums[start + i] += sums[start + i - 1];
        }
        float total = sums[start + SIDE - 1];
        for (int i = 0; i < SIDE; i++) {
            sums[start + i] /= total;
        }
        return total;
    }

    /** Returns the bin for an evenly spread point, and replaces that by an evenly spread point within the bin. */
    int pick(float[] point, int at) {
        return pickInRow(pickRow(point, at), point, at);
    }

    int pickRow(float[] point, int at) {
        return pick(0, point, at + 1);
    }

    int pickInRow(int row, float[] point, int at) {
        return SIDE * row + pick(SIDE + SIDE * row, point, at);
    }

    private int pick(int start, float[] point, int at) {
        float random = point[at];
        int cell = 0;
        for (int step = SIDE / 2; step > 0; step /= 2) {
            // The sign of the difference stands in for a branch, which would be a guess.
            cell += step & ~(Float.floatToRawIntBits(random - sums[start + cell + step - 1]) >> 31);
        }
        float within = (random - (cell == 0 ? 0 : sums[start + cell - 1])) / share(start, cell);
        point[at] = within < BELOW_ONE ? within : BELOW_ONE;
        return cell;
    }

    private float share(int start, int cell) {
        return sums[start + cell] - (cell == 0 ? 0 : sums[start + cell - 1]);
    }

    float chance(int bin) {
        int row = bin / SIDE;
        return share(0, row) * share(SIDE + SIDE * row, bin % SIDE);
    }
}
