package dev.lambent.formats.image;

/** PNG's row filters. A row starts with one pixel of zeros, {@code step} bytes long. */
final class PngFilters {
    static final int SUB = 1;
    static final int UP = 2;
    static final int AVERAGE = 3;
    static final int PAETH = 4;

    private PngFilters() {}

    /** Restores a row in place. */
    static void undo(int filter, byte[] row, byte[] above, int step) {
        switch (filter) {
            case SUB -> undoSub(row, step);
            case UP -> undoUp(row, above, step);
            case AVERAGE -> undoAverage(row, above, step);
            case PAETH -> undoPaeth(row, above, step);
            default -> {}
        }
    }

    private static void undoSub(byte[] row, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] = (byte) (row[i] + row[i - step]);
        }
    }

    private static void undoUp(byte[] row, byte[] above, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] = (byte) (row[i] + above[i]);
        }
    }

    private static void undoAverage(byte[] row, byte[] above, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] = (byte) (row[i] + (((row[i - step] & 0xff) + (above[i] & 0xff)) >> 1));
        }
    }

    /**
     * Adds the neighbour nearest to left + up - corner; ties go to left, then up. In a photograph that choice is random, so
     * it is made by masks: a sign shifted across an int is all ones or none.
     */
    private static void undoPaeth(byte[] row, byte[] above, int step) {
        for (int i = step; i < row.length; i++) {
            int corner = above[i - step] & 0xff;
            int toLeft = (row[i - step] & 0xff) - corner;
            int toUp = (above[i] & 0xff) - corner;
            // Squared distances from the estimate.
            int fromLeft = toUp * toUp;
            int fromUp = toLeft * toLeft;
            int fromCorner = (toLeft + toUp) * (toLeft + toUp);
            int upIsNearer = (fromUp - fromLeft) >> 31;
            int toNearer = toLeft + ((toUp - toLeft) & upIsNearer);
            int cornerIsNearest = ((fromCorner - fromLeft) & (fromCorner - fromUp)) >> 31;
            row[i] = (byte) (row[i] + corner + (toNearer & ~cornerIsNearest));
        }
    }
}
