package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Reads scan-line OpenEXR that is stored plain or with RLE or ZIP compression, by "OpenEXR File Layout". */
public final class ExrReader implements ImageReader {
    /** Deflate cannot shrink data further than this (zlib's technical notes), and run lengths shrink it less. */
    private static final long MOST_INFLATION = 1032;

    @Override
    public String name() {
        return "exr";
    }

    @Override
    public String description() {
        return "OpenEXR scan lines: plain, RLE or ZIP";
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
            ExrHeader header = new ExrHeader(file, origin);
            ImageLimit.check(header.width(), header.height(), origin, context.settings());
            double bytes = (double) header.rowBytes() * header.height();
            if (bytes > MOST_INFLATION * data.length) {
                throw origin.error(
                        "the OpenEXR file is too short for " + header.width() + "x" + header.height() + " pixels");
            }
            return pixels(file, header, origin);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | ArithmeticException cut) {
            throw origin.error("the OpenEXR file is damaged or cut short", cut);
        }
    }

    private static Image pixels(ByteBuffer file, ExrHeader header, Origin origin) {
        int width = (int) header.width();
        int height = (int) header.height();
        int channels = header.isGray() ? 1 : 4;
        float[] values = new float[channels * width * height];
        for (int top = 0; top < height; top += header.blockRows()) {
            int rows = Math.min(header.blockRows(), height - top);
            int at = Math.toIntExact(file.getLong());
            if (file.getInt(at) != header.top() + top) {
                throw origin.error("the OpenEXR file's block for row " + top + " is missing");
            }
            ByteBuffer block = ExrBlocks.unpack(
                    file.slice(at + 8, file.getInt(at + 4)),
                    Math.toIntExact(rows * header.rowBytes()),
                    header.isRunLength(),
                    origin);
            for (int y = top; y < top + rows; y++) {
                for (ExrHeader.Channel channel : header.channels()) {
                    int place = header.placeOf(channel);
                    for (int x = 0; x < width; x++) {
                        float value = channel.next(block);
                        if (place >= 0) {
                            values[channels * (y * width + x) + place] = value;
                        }
                    }
                }
            }
        }
        return channels == 1
                ? Image.ofGray(width, height, values)
                : Image.ofLinear(width, height, straight(values, header));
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
