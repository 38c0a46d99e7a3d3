package dev.lambent.formats.image;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text at the start of a Radiance picture: variables, an empty line, then the size and orientation. */
final class HdrHeader {
    private static final Pattern RESOLUTION =
            Pattern.compile("([-+])([XY])\\s+(\\d{1,9})\\s+([-+])([XY])\\s+(\\d{1,9})");

    /** What undoes the exposure and colour correction that the pixels have been through. */
    final double[] gain = {1, 1, 1};

    final int scanlines;
    final int scanlineLength;
    boolean xyz;

    /** Where the pixels begin. */
    int end;

    private final Origin origin;
    private final boolean columns;
    private final boolean reversedScanlines;
    private final boolean reversedPixels;
    private int lineNumber;

    HdrHeader(byte[] data, Origin origin) {
        this.origin = origin;
        for (String line = nextLine(data); !line.isEmpty(); line = nextLine(data)) {
            variable(line);
        }
        String line = nextLine(data);
        Matcher size = RESOLUTION.matcher(line);
        if (!size.matches() || size.group(2).equals(size.group(5))) {
            throw error("expected a size like \"-Y 512 +X 1024\", not " + Encodings.quote(line));
        }
        columns = size.group(2).equals("X");
        scanlines = Integer.parseInt(size.group(3));
        scanlineLength = Integer.parseInt(size.group(6));
        // The format's Y points up.
        reversedScanlines = size.group(1).equals(columns ? "-" : "+");
        reversedPixels = size.group(4).equals(columns ? "+" : "-");
    }

    int width() {
        return columns ? scanlines : scanlineLength;
    }

    int height() {
        return columns ? scanlineLength : scanlines;
    }

    /** Returns where a scanline's pixel belongs in an image whose rows run from the top left. */
    int pixel(int scanline, int along) {
        int major = reversedScanlines ? scanlines - 1 - scanline : scanline;
        int minor = reversedPixels ? scanlineLength - 1 - along : along;
        return columns ? minor * scanlines + major : major * scanlineLength + minor;
    }

    private String nextLine(byte[] data) {
        lineNumber++;
        int start = end;
        while (end < data.length && data[end] != '\n') {
            end++;
        }
        if (end == data.length) {
            throw error("the file ends before its pixels");
        }
        return new String(data, start, end++ - start, StandardCharsets.ISO_8859_1).strip();
    }

    private void variable(String line) {
        String value = line.substring(line.indexOf('=') + 1).strip();
        if (line.startsWith("FORMAT=")) {
            xyz = value.equals("32-bit_rle_xyze");
            if (!xyz && !value.equals("32-bit_rle_rgbe")) {
                throw error("FORMAT must be 32-bit_rle_rgbe or 32-bit_rle_xyze, not " + Encodings.quote(value));
            }
        } else if (line.startsWith("EXPOSURE=")) {
            for (int channel = 0; channel < 3; channel++) {
                undo(channel, value, "EXPOSURE");
            }
        } else if (line.startsWith("COLORCORR=")) {
            String[] factors = value.split("\\s+", -1);
            if (factors.length != 3) {
                throw error("COLORCORR needs three numbers, not " + Encodings.quote(value));
            }
            for (int channel = 0; channel < 3; channel++) {
                undo(channel, factors[channel], "COLORCORR");
            }
        }
    }

    private void undo(int channel, String factor, String name) {
        try {
            gain[channel] /= Double.parseDouble(factor);
        } catch (NumberFormatException malformed) {
            gain[channel] = Double.NaN;
        }
        if (!Double.isFinite(gain[channel]) || gain[channel] <= 0) {
            throw error(name + " must be a number above 0, not " + Encodings.quote(factor));
        }
    }

    private LambentException error(String message) {
        return origin.error("line " + lineNumber + " of the Radiance header: " + message);
    }
}
