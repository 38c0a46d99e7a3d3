package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;

/**
 * Decodes the usual kind of progressive JPEG (ITU-T T.81): 8-bit luma and chroma. ImageIO draws the whole picture again
 * after each of such a file's ten or so scans.
 */
final class ProgressiveJpeg {
    static final int FRAME = 0xc2;
    static final int START_OF_SCAN = 0xda;

    private static final int HUFFMAN_TABLES = 0xc4;
    private static final int END = 0xd9;
    private static final int QUANTIZERS = 0xdb;
    private static final int RESTART_INTERVAL = 0xdd;
    private static final int FIRST_APPLICATION = 0xe0;

    private final byte[] data;
    private final JpegComponent[] components = new JpegComponent[3];
    private final int[][] steps = new int[4][0];

    /** Four for means, then four for details. Until it is defined, a code has no symbols. */
    private final JpegBits.Code[] codes = new JpegBits.Code[8];

    private int interval;
    private boolean scanned;

    private ProgressiveJpeg(byte[] data, int frame, Origin origin, Settings settings) throws DataFormatException {
        this.data = data;
        Arrays.fill(codes, new JpegBits.Code(new byte[16], 0));
        int height = shortAt(frame + 5);
        int width = shortAt(frame + 7);
        int across = byteAt(frame + 11) >> 4;
        int down = byteAt(frame + 11) & 15;
        boolean usual = byteAt(frame + 4) == 8 && byteAt(frame + 14) == 0x11 && byteAt(frame + 17) == 0x11;
        if (!usual || width == 0 || height == 0 || across < 1 || across > 2 || down < 1 || down > 2) {
            throw new DataFormatException("an unusual frame");
        }
        ImageLimit.check(width, height, origin, settings);
        for (int i = 0; i < components.length; i++) {
            components[i] = new JpegComponent(
                    data,
                    frame + 10 + 3 * i,
                    i == 0 ? width : parts(width, across),
                    i == 0 ? height : parts(height, down),
                    parts(width, 8 * across),
                    parts(height, 8 * down));
        }
    }

    /** Takes the place of the frame's marker. Returns nothing for an unusual or damaged file, which ImageIO can explain. */
    static Optional<Image> decode(byte[] data, int frame, Origin origin, Settings settings) {
        try {
            return Optional.of(new ProgressiveJpeg(data, frame, origin, settings).read(frame));
        } catch (DataFormatException | IndexOutOfBoundsException unusual) {
            return Optional.empty();
        }
    }

    private Image read(int frame) throws DataFormatException {
        for (int at = 2; shortAt(at) != (0xff00 | END); ) {
            int marker = shortAt(at) ^ 0xff00;
            int end = at + 2 + shortAt(at + 2);
            if (marker == START_OF_SCAN) {
                end = scan(at + 4).read(interval);
                scanned = true;
            } else if (marker == HUFFMAN_TABLES) {
                readCodes(at + 4, end);
            } else if (marker == QUANTIZERS && !scanned) {
                readSteps(at + 4, end);
            } else if (marker == RESTART_INTERVAL) {
                interval = shortAt(at + 4);
            } else if (at != frame && (marker < FIRST_APPLICATION || marker >= 0xff)) {
                throw new DataFormatException("an unusual marker");
            }
            at = end;
        }
        for (JpegComponent component : components) {
            if (!scanned || steps[component.quantizer].length == 0) {
                throw new DataFormatException("a part is missing");
            }
        }
        return JpegColors.toImage(components, steps);
    }

    private void readCodes(int start, int end) {
        for (int at = start; at < end; ) {
            JpegBits.Code code = new JpegBits.Code(data, at + 1);
            codes[4 * (byteAt(at) >> 4) + (byteAt(at) & 15)] = code;
            at = code.end;
        }
    }

    private void readSteps(int start, int end) {
        for (int at = start; at < end; ) {
            int size = 1 + (byteAt(at) >> 4);
            int[] table = new int[64];
            steps[byteAt(at++) & 15] = table;
            for (int i = 0; i < table.length; i++, at += size) {
                table[i] = size == 1 ? byteAt(at) : shortAt(at);
            }
        }
    }

    private JpegScan scan(int at) throws DataFormatException {
        JpegComponent[] named = new JpegComponent[byteAt(at)];
        JpegBits.Code[] used = new JpegBits.Code[named.length];
        int band = at + 1 + 2 * named.length;
        for (int i = 0; i < named.length; i++) {
            named[i] = component(data[at + 1 + 2 * i]);
            int choice = byteAt(at + 2 + 2 * i);
            used[i] = codes[byteAt(band) == 0 ? choice >> 4 : 4 + (choice & 15)];
        }
        return new JpegScan(data, band, named, used);
    }

    private JpegComponent component(int id) throws DataFormatException {
        for (JpegComponent component : components) {
            if (component.id == id) {
                return component;
            }
        }
        throw new DataFormatException("no such component");
    }

    private static int parts(int whole, int part) {
        return (whole + part - 1) / part;
    }

    private int byteAt(int index) {
        return data[index] & 0xff;
    }

    private int shortAt(int index) {
        return (byteAt(index) << 8) | byteAt(index + 1);
    }
}
