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
            case SUB -> {
                for (int i = step; i < row.length; i++) {
                    row[i] = (byte) (row[i] + row[i - step]);
                }
            }
            case UP -> {
                for (int i = step; i < row.length; i++) {
                    row[i] = (byte) (row[i] + above[i]);
                }
            }
            case AVERAGE -> {
                for (int i = step; i < row.length; i++) {
                    row[i] = (byte) (row[i] + (((row[i - step] & 0xff) + (above[i] & 0xff)) >> 1));
                }
            }
            case PAETH -> {
                for (int i = step; i < row.length; i++) {
                    row[i] = (byte) (row[i] + paeth(row[i - step] & 0xff, above[i] & 0xff, above[i - step] & 0xff));
                }
            }
            default -> {}
        }
    }

    /** Returns the neighbour nearest to left + up - corner; ties go to left, then up. */
    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }
}
