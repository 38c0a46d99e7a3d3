package dev.lambent.formats.image;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.util.ArrayList;
import java.util.List;

/** Unpacks a Radiance picture's scanlines. Each may be flat, or run-length encoded by channel or by whole pixel. */
final class HdrScanlines {
    private static final int SHORTEST_ENCODED = 8;
    private static final int LONGEST_ENCODED = 0x7fff;

    private final byte[] data;
    private final HdrHeader header;
    private final Origin origin;
    private final List<byte[]> done = new ArrayList<>();
    private int at;

    HdrScanlines(byte[] data, HdrHeader header, Origin origin) {
        this.data = data;
        this.header = header;
        this.origin = origin;
        at = header.end;
    }

    /** Returns the scanlines in the file's order, four bytes a pixel. */
    List<byte[]> read() {
        int length = header.scanlineLength;
        while (done.size() < header.scanlines) {
            need(4);
            boolean byChannel = length >= SHORTEST_ENCODED
                    && length <= LONGEST_ENCODED
                    && data[at] == 2
                    && data[at + 1] == 2
                    && data[at + 2] >= 0;
            byte[] line = new byte[4 * length];
            if (byChannel) {
                readChannels(line);
            } else {
                readPixels(line);
            }
            done.add(line);
        }
        return done;
    }

    private void readChannels(byte[] line) {
        int stated = (data[at + 2] << 8) | (data[at + 3] & 0xff);
        if (stated != header.scanlineLength) {
            throw error("it has " + stated + " pixels, but the header says " + header.scanlineLength);
        }
        at += 4;
        for (int channel = 0; channel < 4; channel++) {
            int to = channel;
            while (to < line.length) {
                need(2);
                int code = data[at++] & 0xff;
                boolean run = code > 128;
                int end = to + 4 * (run ? code - 128 : code);
                if (code == 0 || end - channel > line.length) {
                    throw error("a run is empty or goes past its end");
                }
                int stored = run ? 1 : code;
                need(stored);
                for (int from = at, step = run ? 0 : 1; to < end; to += 4, from += step) {
                    line[to] = data[from];
                }
                at += stored;
            }
        }
    }

    /** The pixel (1, 1, 1, n) repeats the one before it; each further one in a row is a higher byte of the count. */
    private void readPixels(byte[] line) {
        int shift = 0;
        for (int to = 0; to < line.length; at += 4) {
            need(4);
            if (data[at] == 1 && data[at + 1] == 1 && data[at + 2] == 1) {
                long end = to + 4 * ((data[at + 3] & 0xffL) << shift);
                if (to == 0 || shift > 24 || end > line.length) {
                    throw error("a run has no pixel to repeat or goes past its end");
                }
                for (; to < end; to++) {
                    line[to] = line[to - 4];
                }
                shift += 8;
            } else {
                System.arraycopy(data, at, line, to, 4);
                to += 4;
                shift = 0;
            }
        }
    }

    private void need(int bytes) {
        if (data.length - at < bytes) {
            throw error("the file is cut short");
        }
    }

    private LambentException error(String message) {
        return origin.error(
                "scanline " + (done.size() + 1) + " of " + header.scanlines + ", at byte " + at + ": " + message);
    }
}
