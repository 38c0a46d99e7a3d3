package dev.lambent.formats.stl;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Limits;
import dev.lambent.formats.text.MonitoredStream;
import dev.lambent.formats.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the binary form: an 80-byte title, a count, and 50 bytes a facet. */
final class BinaryStl {
    private static final int TITLE = 80;
    private static final int HEADER = 84;
    private static final int FACET = 50;
    private static final int FACETS_PER_READ = 4096;
    private static final int FLAG = 0x8000;
    private static final String COLOR_MARK = "COLOR=";

    /** Three indices, and the half a vertex that a closed surface has for each triangle. */
    private static final int LEAST_BYTES_PER_FACET = 18;

    private BinaryStl() {}

    static boolean fitsExactly(byte[] head, long size) {
        return head.length >= HEADER && HEADER + FACET * stated(head) == size;
    }

    private static long stated(byte[] header) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE));
    }

    static void read(Path file, Facets facets, Limits limits, Warnings warnings) throws IOException {
        Origin origin = Origin.of(file);
        try (InputStream in = new MonitoredStream(Files.newInputStream(file), limits.monitor())) {
            byte[] header = in.readNBytes(HEADER);
            if (header.length < HEADER) {
                throw origin.error("not an STL file: it has no facets as text, and is too short to be binary");
            }
            long count = count(stated(header), Files.size(file) - HEADER, origin, warnings);
            limits.checkTriangles(count, origin);
            Limits.checkMemory(count * LEAST_BYTES_PER_FACET, origin);
            int whole = colorOfWhole(header);
            double[] corners = new double[9];
            ByteBuffer block = ByteBuffer.allocate(FACET * (int) Math.min(count, FACETS_PER_READ))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .limit(0);
            for (long left = count; left > 0; left--) {
                if (!block.hasRemaining()) {
                    block.clear().limit(in.readNBytes(block.array(), 0, block.capacity()));
                }
                if (block.remaining() < FACET) {
                    throw origin.error("the file was cut short while it was being read");
                }
                block.position(block.position() + 3 * Float.BYTES);
                for (int i = 0; i < corners.length; i++) {
                    corners[i] = block.getFloat();
                }
                facets.add(corners, color(block.getShort() & 0xffff, whole));
            }
        }
    }

    /** Exporters that write to a stream cannot go back to fill in the count. */
    private static long count(long stated, long bytes, Origin origin, Warnings warnings) {
        long held = bytes / FACET;
        if (stated > held) {
            throw origin.error("the header promises " + stated + " triangles, but the file holds at most " + held
                    + "; it is cut short, or not STL");
        }
        if (stated < held && (stated == 0 || bytes % FACET == 0)) {
            warnings.once(
                    origin,
                    "the header counts " + stated + " triangles; reading the " + held + " that the file holds"
                            + (bytes % FACET == 0 ? "" : ", which ends within another and may be cut short"));
            return held;
        }
        return stated;
    }

    private static int colorOfWhole(byte[] header) {
        int mark = new String(header, 0, TITLE, StandardCharsets.ISO_8859_1).indexOf(COLOR_MARK);
        int at = mark + COLOR_MARK.length();
        return mark < 0 || at + 4 > TITLE
                ? Facets.PLAIN
                : ByteBuffer.wrap(header).getInt(at) >>> 8;
    }

    /**
     * Materialise Magics marks its title, puts red lowest and clears the flag for a facet's own colour; VisCAM puts blue
     * lowest and sets it. All zeros is what programs without colours write.
     */
    private static int color(int bits, int whole) {
        if (whole != Facets.PLAIN) {
            return bits == 0 || bits >= FLAG ? whole : rgb(bits, bits >> 5, bits >> 10);
        }
        return bits >= FLAG ? rgb(bits >> 10, bits >> 5, bits) : Facets.PLAIN;
    }

    private static int rgb(int red, int green, int blue) {
        return (widen(red) << 16) | (widen(green) << 8) | widen(blue);
    }

    private static int widen(int fiveBits) {
        return (fiveBits & 31) * 255 / 31;
    }
}
