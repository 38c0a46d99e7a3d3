package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Writes scan-line OpenEXR with 32-bit floats and ZIP compression, by "OpenEXR File Layout". */
public final class ExrWriter implements ImageWriter {
    private static final int MAGIC = 20000630;
    private static final int VERSION = 2;
    private static final int FLOAT = 2;
    private static final byte ZIP = 3;
    private static final int BLOCK_ROWS = 16;
    private static final int LEVEL = 2;
    private static final int ALPHA = 3;

    /** Marks our files by being their first attribute. The OpenEXR library sorts attributes, so an editor moves it. */
    private static final String MARK = "writtenBy";

    /** The format wants channels in the order of their names. */
    private record Channel(char name, int index) {}

    @Override
    public String name() {
        return "exr";
    }

    @Override
    public String description() {
        return "OpenEXR, 32-bit float";
    }

    @Override
    public List<String> extensions() {
        return List.of("exr");
    }

    @Override
    public boolean holdsFloats() {
        return true;
    }

    @Override
    public boolean wrote(InputStream file) throws IOException {
        int start = 2 * Integer.BYTES;
        return new String(file.readNBytes(start + MARK.length()), StandardCharsets.ISO_8859_1).startsWith(MARK, start);
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        List<Channel> channels = image.channels() == 1
                ? List.of(new Channel(settings.get(RenderSettings.PASS).equals(List.of("depth")) ? 'Z' : 'Y', 0))
                : List.of(new Channel('A', ALPHA), new Channel('B', 2), new Channel('G', 1), new Channel('R', 0));
        List<byte[]> blocks = new ArrayList<>();
        for (int top = 0; top < image.height(); top += BLOCK_ROWS) {
            blocks.add(compressed(block(image, channels, top)));
        }
        ByteBuffer header = header(image, channels);
        ByteBuffer offsets = buffer(Long.BYTES * blocks.size());
        long offset = (long) header.position() + offsets.capacity();
        for (byte[] block : blocks) {
            offsets.putLong(offset);
            offset += 2L * Integer.BYTES + block.length;
        }
        out.write(filled(header));
        out.write(filled(offsets));
        for (int i = 0; i < blocks.size(); i++) {
            out.write(filled(buffer(8).putInt(i * BLOCK_ROWS).putInt(blocks.get(i).length)));
            out.write(blocks.get(i));
        }
    }

    private static ByteBuffer header(Image image, List<Channel> channels) {
        ByteBuffer list = buffer(128);
        for (Channel channel : channels) {
            // After the type come four bytes of flags, then the sampling in x and y.
            list.put((byte) channel.name())
                    .put((byte) 0)
                    .putInt(FLOAT)
                    .putInt(0)
                    .putInt(1)
                    .putInt(1);
        }
        ByteBuffer window =
                buffer(16).putInt(0).putInt(0).putInt(image.width() - 1).putInt(image.height() - 1);
        ByteBuffer header = buffer(512).putInt(MAGIC).putInt(VERSION);
        attribute(header, MARK, "string", buffer(7).put("Lambent".getBytes(StandardCharsets.US_ASCII)));
        attribute(header, "channels", "chlist", list.put((byte) 0));
        attribute(header, "compression", "compression", buffer(1).put(ZIP));
        attribute(header, "dataWindow", "box2i", window);
        attribute(header, "displayWindow", "box2i", window);
        attribute(header, "lineOrder", "lineOrder", buffer(1).put((byte) 0));
        attribute(header, "pixelAspectRatio", "float", buffer(4).putFloat(1));
        attribute(header, "screenWindowCenter", "v2f", buffer(8).putFloat(0).putFloat(0));
        attribute(header, "screenWindowWidth", "float", buffer(4).putFloat(1));
        return header.put((byte) 0);
    }

    private static void attribute(ByteBuffer header, String name, String type, ByteBuffer value) {
        header.put((name + '\0' + type + '\0').getBytes(StandardCharsets.US_ASCII))
                .putInt(value.position())
                .put(filled(value));
    }

    /** The format's colours are multiplied by alpha. */
    private static byte[] block(Image image, List<Channel> channels, int top) {
        int rows = Math.min(BLOCK_ROWS, image.height() - top);
        ByteBuffer block = buffer(Math.multiplyExact(rows * channels.size() * Float.BYTES, image.width()));
        for (int y = top; y < top + rows; y++) {
            for (Channel channel : channels) {
                for (int x = 0; x < image.width(); x++) {
                    float alpha = image.get(x, y, ALPHA);
                    block.putFloat(channel.index() == ALPHA ? alpha : alpha * image.get(x, y, channel.index()));
                }
            }
        }
        return filled(block);
    }

    /** Even bytes go before odd ones, and their differences are deflated. A block that would not shrink stays raw. */
    private static byte[] compressed(byte[] raw) {
        byte[] split = new byte[raw.length];
        for (int i = 0; i < raw.length; i++) {
            split[i / 2 + i % 2 * (raw.length / 2)] = raw[i];
        }
        for (int i = split.length - 1; i > 0; i--) {
            split[i] = (byte) (split[i] - split[i - 1] + 128);
        }
        Deflater deflater = new Deflater(LEVEL);
        try {
            deflater.setInput(split);
            deflater.finish();
            byte[] packed = new byte[raw.length - 1];
            int length = 0;
            while (!deflater.finished() && length < packed.length) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return deflater.finished() ? Arrays.copyOf(packed, length) : raw;
        } finally {
            deflater.end();
        }
    }

    private static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] filled(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }
}
