package dev.lambent.formats.image;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** One scan of a progressive JPEG: a band of coefficients, to some precision or one bit further (T.81, annex G). */
final class JpegScan {
    private static final int FIRST_RESTART = 0xd0;

    private final byte[] data;
    private final JpegComponent[] components;
    private final JpegBits.Code[] codes;
    private final int[] predictions;
    private final int first;
    private final int last;
    private final boolean refines;
    private final int shift;
    private JpegBits bits;

    /** How many more blocks have no new coefficient in this band. */
    private int quietBlocks;

    /** Takes the code of each component, and the place of the header's last three bytes. */
    JpegScan(byte[] data, int at, JpegComponent[] components, JpegBits.Code[] codes) throws DataFormatException {
        this.data = data;
        this.components = components;
        this.codes = codes;
        predictions = new int[components.length];
        first = data[at] & 0xff;
        last = data[at + 1] & 0xff;
        refines = (data[at + 2] & 0xf0) != 0;
        shift = data[at + 2] & 15;
        bits = new JpegBits(data, at + 3);
        if (first == 0 ? last != 0 : last < first || last > 63 || components.length != 1) {
            throw new DataFormatException("no such band");
        }
    }

    /** Reads the scan, given the coding units between restart markers or 0, and returns where it ends. */
    int read(int interval) throws DataFormatException {
        JpegComponent lead = components[0];
        boolean alone = components.length == 1;
        int columns = alone ? (lead.width + 7) / 8 : lead.stride / lead.across;
        int rows = alone ? (lead.height + 7) / 8 : lead.means.length / lead.stride / lead.down;
        for (int unit = 0; unit < rows * columns; ) {
            if (interval > 0 && unit > 0 && unit % interval == 0) {
                restart(unit / interval - 1);
            }
            int row = unit / columns;
            int from = unit % columns;
            int to = interval > 0 ? Math.min(columns, from + interval - unit % interval) : columns;
            if (first > 0) {
                readDetails(lead, row * lead.stride + from, row * lead.stride + to);
            } else {
                readMeans(row, from, to, alone);
            }
            unit += to - from;
        }
        return bits.end();
    }

    private void restart(int number) throws DataFormatException {
        int marker = bits.end();
        if ((data[marker + 1] & 0xff) != FIRST_RESTART + number % 8) {
            throw new DataFormatException("a restart marker is missing");
        }
        bits = new JpegBits(data, marker + 2);
        quietBlocks = 0;
        Arrays.fill(predictions, 0);
    }

    private void readMeans(int row, int from, int to, boolean alone) throws DataFormatException {
        for (int column = from; column < to; column++) {
            for (int i = 0; i < components.length; i++) {
                JpegComponent component = components[i];
                int across = alone ? 1 : component.across;
                int down = alone ? 1 : component.down;
                for (int part = 0; part < across * down; part++) {
                    readMean(i, (row * down + part / across) * component.stride + column * across + part % across);
                }
            }
        }
    }

    private void readMean(int index, int block) throws DataFormatException {
        short[] means = components[index].means;
        if (refines) {
            means[block] = (short) (means[block] | (bits.take(1) << shift));
            return;
        }
        int size = bits.symbol(codes[index]) & 15;
        predictions[index] += size == 0 ? 0 : bits.signed(size);
        means[block] = (short) (predictions[index] << shift);
    }

    private void readDetails(JpegComponent component, int from, int to) throws DataFormatException {
        long band = (-1L << first) & (-1L >>> (63 - last));
        for (int block = from; block < to; block++) {
            long left = quietBlocks == 0 ? readNew(component, block, band) : band;
            if (left != 0) {
                quietBlocks--;
                if (refines && (component.present[block] & left) != 0) {
                    refine(component, block, component.present[block] & left);
                }
            }
        }
    }

    /** Reads the coefficients that stop being 0, and returns the part of the band that is left when quiet sets in. */
    private long readNew(JpegComponent component, int block, long band) throws DataFormatException {
        long known = refines ? component.present[block] : 0;
        long left = band;
        while (left != 0) {
            int symbol = bits.symbol(codes[0]);
            int skipped = symbol >> 4;
            int size = symbol & 15;
            if (size == 0 && skipped < 15) {
                quietBlocks = (1 << skipped) + bits.take(skipped);
                break;
            }
            int value = size == 0 ? 0 : bits.signed(size);
            long zeros = left & ~known;
            for (; skipped > 0; skipped--) {
                zeros &= zeros - 1;
            }
            if (zeros == 0) {
                throw new DataFormatException("a run leaves its band");
            }
            long place = zeros & -zeros;
            refine(component, block, known & left & (place - 1));
            if (value != 0) {
                component.add(block, place, value << shift);
            }
            left &= -place << 1;
        }
        return left;
    }

    /** Adds a bit of precision to the coefficients at some places. */
    private void refine(JpegComponent component, int block, long places) {
        for (long left = places; left != 0; left &= left - 1) {
            short[] details = component.details[block];
            int at = Long.numberOfTrailingZeros(left);
            details[at] = (short) (details[at] + (bits.take(1) << shift) * ((details[at] >> 15) | 1));
        }
    }
}
