package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.ImageLimit;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Reads the largest level of a KTX 2.0 texture that holds Basis Universal data or plain 8-bit colours. */
public final class Ktx2Reader implements ImageReader {
    private static final byte[] SIGNATURE = "\u00abKTX 20\u00bb\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1);

    // Offsets of the header's fields, from section 3 of the specification.
    private static final int WIDTH = 20;
    private static final int HEIGHT = 24;
    private static final int DEPTH = 28;
    private static final int LAYERS = 32;
    private static final int FACES = 36;
    private static final int LEVELS = 40;
    private static final int DESCRIPTOR = 48;
    private static final int LEVEL_INDEX = 80;
    private static final int LEVEL_BYTES = 24;

    // From the Khronos Data Format Specification.
    private static final int TRANSFER_IN_DESCRIPTOR = 14;
    private static final int LINEAR_TRANSFER = 1;

    /** Decoding holds the blocks and the pixels of all levels, and a copy of the largest. */
    private static final long BYTES_A_PIXEL = 12;

    @Override
    public String name() {
        return "ktx2";
    }

    @Override
    public String description() {
        return "KTX 2.0 with Basis Universal, through a native library";
    }

    @Override
    public List<Setting<?>> settings() {
        return Allowance.settingsAfter(List.of(ImageLimit.MAX_PIXELS));
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= SIGNATURE.length
                && Arrays.equals(data, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        if (data.length < LEVEL_INDEX) {
            throw origin.error("the KTX2 file ends within its header");
        }
        ByteBuffer header = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        long width = Integer.toUnsignedLong(header.getInt(WIDTH));
        long height = Integer.toUnsignedLong(header.getInt(HEIGHT));
        ImageLimit.check(width, height, origin, context.settings());
        if (header.getInt(DEPTH) != 0
                || Integer.toUnsignedLong(header.getInt(LAYERS)) > 1
                || header.getInt(FACES) != 1) {
            throw origin.error("KTX2 arrays, cube maps and volumes are not read");
        }
        checkLevels(header, width, height, origin);
        Job job = Job.of(Job.Kind.KTX2, data, out -> {}, BYTES_A_PIXEL * width * height);
        boolean linear = isLinear(header);
        return DecoderPool.decode(
                job,
                in -> linear
                        ? Image.ofLinear(in.integer(), in.integer(), in.integers())
                        : Image.ofSrgb(in.integer(), in.integer(), in.integers()),
                origin,
                context);
    }

    /** The data format descriptor declares the transfer function. One that declares none is taken as sRGB. */
    private static boolean isLinear(ByteBuffer file) {
        long at = Integer.toUnsignedLong(file.getInt(DESCRIPTOR)) + TRANSFER_IN_DESCRIPTOR;
        return at < file.capacity() && file.get((int) at) == LINEAR_TRANSFER;
    }

    /** The library allocates what the index claims, so the claims are tested first. */
    private static void checkLevels(ByteBuffer file, long width, long height, Origin origin) {
        long levels = Math.max(1, Integer.toUnsignedLong(file.getInt(LEVELS)));
        if (LEVEL_INDEX + levels * LEVEL_BYTES > file.capacity()) {
            throw origin.error("the KTX2 file ends within its list of levels");
        }
        for (int level = 0; level < levels; level++) {
            int entry = LEVEL_INDEX + level * LEVEL_BYTES;
            long offset = file.getLong(entry);
            long length = file.getLong(entry + 8);
            long inflated = file.getLong(entry + 16);
            if (offset < 0 || length < 0 || offset > file.capacity() - length) {
                throw origin.error("the KTX2 file ends within level " + level);
            }
            if (inflated < 0 || inflated > 16 * (width + 3) * (height + 3)) {
                throw origin.error(
                        "level " + level + " claims more data than a " + width + "x" + height + " image has");
            }
        }
    }
}
