package dev.lambent.formats.image;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.DataFormatException;

/** Reads OpenEXR, in scan lines or tiles, by "OpenEXR File Layout". */
public final class ExrReader implements ImageReader {
    /** Deflate cannot shrink data further than this (zlib's technical notes), and run lengths and PIZ shrink it less. */
    private static final long MOST_INFLATION = 1032;

    /** Before that, DWA may keep one half of each 64 floats. */
    private static final long MOST_DWA_SAVING = 128;

    @Override
    public String name() {
        return "exr";
    }

    @Override
    public String description() {
        return "OpenEXR: scan lines or tiles, with RLE, ZIP, PIZ, PXR24 or DWA";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "v/1\1");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        ByteBuffer file = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        try {
            ExrHeader header = new ExrHeader(file, origin, context.monitor());
            ImageLimit.check(header.width(), header.height(), origin, context.settings());
            double bytes = (double) header.pixelBytes() * header.width() * header.height();
            boolean lossy = header.compression().name().startsWith("DWA");
            if (bytes > MOST_INFLATION * (lossy ? MOST_DWA_SAVING : 2) * data.length) {
                throw origin.error(
                        "the OpenEXR file is too short for " + header.width() + "x" + header.height() + " pixels");
            }
            return pixels(file, header, origin, context.monitor());
        } catch (BufferUnderflowException | IndexOutOfBoundsException | ArithmeticException | DataFormatException cut) {
            throw origin.error("the OpenEXR file is damaged or cut short", cut);
        }
    }

    /** The table of offsets starts with the blocks of the largest level, row by row. */
    private static Image pixels(ByteBuffer file, ExrHeader header, Origin origin, Monitor monitor)
            throws DataFormatException {
        int width = (int) header.width();
        int height = (int) header.height();
        int channels = header.isGray() ? 1 : 4;
        float[] values = new float[Math.multiplyExact(channels, width * height)];
        int[] places = header.channels().stream().mapToInt(header::placeOf).toArray();
        for (int top = 0, rows; top < height; top += rows) {
            rows = Math.min(header.blockRows(), height - top);
            for (int left = 0, columns; left < width; left += columns) {
                columns = Math.min(header.blockColumns(), width - left);
                monitor.check();
                ByteBuffer block = ExrBlocks.unpack(packed(file, header, left, top, origin), header, columns, rows);
                for (int y = top; y < top + rows; y++) {
                    for (int i = 0; i < places.length; i++) {
                        ExrHeader.Channel channel = header.channels().get(i);
                        for (int x = left; x < left + columns; x++) {
                            float value = channel.next(block);
                            if (places[i] >= 0) {
                                values[channels * (y * width + x) + places[i]] = value;
                            }
                        }
                    }
                }
            }
        }
        return channels == 1
                ? Image.ofGray(width, height, values)
                : Image.ofLinear(width, height, straight(values, header));
    }

    /** Returns the data of the next block in the table, which must be the one that starts at some pixel. */
    private static ByteBuffer packed(ByteBuffer file, ExrHeader header, int left, int top, Origin origin) {
        int at = Math.toIntExact(file.getLong()) + (header.isMultipart() ? Integer.BYTES : 0);
        int[] expected = header.isTiled()
                ? new int[] {left / header.blockColumns(), top / header.blockRows(), 0, 0}
                : new int[] {header.top() + top};
        for (int number : expected) {
            if (file.getInt(at) != number) {
                throw origin.error("the OpenEXR file's block for row " + top + " is missing");
            }
            at += Integer.BYTES;
        }
        return file.slice(at + Integer.BYTES, file.getInt(at)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The format's colours are multiplied by alpha. */
    private static float[] straight(float[] rgba, ExrHeader header) {
        boolean alpha = header.has("A");
        boolean luminance = !header.hasColor();
        for (int i = 0; i < rgba.length; i += 4) {
            rgba[i + 3] = alpha ? rgba[i + 3] : 1;
            for (int channel = 2; channel >= 0; channel--) {
                rgba[i + channel] = rgba[luminance ? i : i + channel] / (rgba[i + 3] > 0 ? rgba[i + 3] : 1);
            }
        }
        return rgba;
    }
}
