package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.math.Srgb;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes sRGB PNG, with alpha only if the picture needs it. It favours speed over the last few percent of size. */
public final class PngWriter implements AnimationWriter {
    static final Setting<String> BIT_DEPTH =
            Setting.choice("bit-depth", List.of("8", "16"), "Bits a sample in PNG output");

    /** An empty chunk that marks our files. Its case says private and unsafe to copy, so an editor has to drop it. */
    private static final String MARK = "laMB";

    /** After the signature, the header chunk and the mark's length. */
    private static final int MARK_OFFSET = Long.BYTES + 3 * Integer.BYTES + PngHeader.LENGTH + Integer.BYTES;

    private static final int LEVEL = 2;
    private static final int BAND_BYTES = 1 << 18;
    private static final int BANDS_AT_ONCE = 64;

    /** Deflate with a 32 KB window, at a fast level (RFC 1950). */
    private static final byte[] ZLIB_HEADER = {0x78, 0x5e};

    @Override
    public String name() {
        return "png";
    }

    @Override
    public String description() {
        return "PNG, 8 or 16 bits, still or animated";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(BIT_DEPTH);
    }

    @Override
    public boolean isDeep(Settings settings) {

        return settings.get(BIT_DEPTH).equals("16");
    }

    @Override
    public List<String> extensions() {
        return List.of("png", "apng");
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        boolean deep = isDeep(settings);
        Image picture = deep ? image : image.toSrgb();
        boolean opaque = picture.isOpaque();
        DataOutputStream data = new DataOutputStream(out);
        begin(data, picture, opaque, deep);
        pixels(part -> chunk(data, "IDAT", part), picture, opaque ? 3 : 4, deep);
        chunk(data, "IEND", new byte[0]);
        data.flush();
    }

    @Override
    public void writeAnimation(ImageSequence frames, OutputStream out, Settings settings, Diagnostics diagnostics)
            throws IOException {
        new ApngEncoder(new DataOutputStream(out), isDeep(settings)).encode(frames);
    }

    @Override
    public boolean wrote(InputStream file) throws IOException {
        return new String(file.readNBytes(MARK_OFFSET + MARK.length()), StandardCharsets.ISO_8859_1)
                .startsWith(MARK, MARK_OFFSET);
    }

    /** Takes the parts of a zlib stream. */
    interface Sink {
        void accept(byte[] part) throws IOException;
    }

    /** Writes all that comes before the pixels. */
    static void begin(DataOutputStream data, Image picture, boolean opaque, boolean deep) throws IOException {
        data.writeLong(PngChunks.SIGNATURE);
        byte[] header = new byte[PngHeader.LENGTH];
        ByteBuffer.wrap(header)
                .putInt(picture.width())
                .putInt(picture.height())
                .put((byte) (deep ? 16 : 8))
                .put((byte) (opaque ? PngHeader.RGB : PngHeader.RGBA));
        chunk(data, "IHDR", header);
        chunk(data, MARK, new byte[0]);
        if (!picture.isExact()) {
            chunk(data, "sRGB", new byte[1]);
        }
    }

    /** Bands depend on the picture alone, so the bytes are the same for any number of threads. */
    static void pixels(Sink out, Image picture, int channels, boolean deep) throws IOException {
        int rowBytes = 1 + (deep ? 2 : 1) * channels * picture.width();
        int bandRows = Math.max(1, BAND_BYTES / rowBytes);
        int bands = (picture.height() - 1) / bandRows + 1;
        Adler32 checksum = new Adler32();
        out.accept(ZLIB_HEADER);
        for (int first = 0; first < bands; first += BANDS_AT_ONCE) {
            int start = first;
            List<Band> finished = Parallel.map(Math.min(bands - first, BANDS_AT_ONCE), offset -> {
                int band = start + offset;
                int top = band * bandRows;
                int rows = Math.min(bandRows, picture.height() - top);
                byte[] filtered = new byte[rows * rowBytes];
                byte[] row = new byte[rowBytes];
                for (int y = 0; y < rows; y++) {
                    if (deep) {
                        filterDeep(picture, top + y, channels, row);
                    } else {
                        filter(picture, top + y, channels, row);
                    }
                    System.arraycopy(row, 0, filtered, y * rowBytes, rowBytes);
                }
                return new Band(filtered, band == bands - 1);
            });
            for (Band band : finished) {
                checksum.update(band.filtered);
                out.accept(band.deflated);
            }
        }
        byte[] trailer = ByteBuffer.allocate(Integer.BYTES)
                .putInt((int) checksum.getValue())
                .array();
        out.accept(trailer);
    }

    /** Some rows, compressed by themselves into whole bytes, so that bands join into one stream (RFC 1951). */
    private static final class Band {
        final byte[] filtered;
        final byte[] deflated;

        Band(byte[] filtered, boolean last) {
            this.filtered = filtered;
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 14];
            Deflater deflater = new Deflater(LEVEL, true);
            try {
                deflater.setInput(filtered);
                if (last) {
                    deflater.finish();
                }
                int count;
                do {
                    count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                    out.write(buffer, 0, count);
                } while (last ? !deflater.finished() : count == buffer.length);
            } finally {
                deflater.end();
            }
            deflated = out.toByteArray();
        }
    }

    private static void filterDeep(Image picture, int y, int channels, byte[] row) {
        row[0] = PngFilters.SUB;
        int[] left = new int[channels];
        for (int i = 0; i < channels * picture.width(); i++) {
            int channel = i % channels;
            double value = Math.max(0, Math.min(1, picture.get(i / channels, y, channel)));
            int level = (int) Math.round(65_535 * (channel < 3 ? Srgb.encode(value) : value));
            row[1 + 2 * i] = (byte) ((level >> 8) - (left[channel] >> 8));
            row[2 + 2 * i] = (byte) (level - left[channel]);
            left[channel] = level;
        }
    }

    private static void filter(Image picture, int y, int channels, byte[] row) {
        int[] argb = picture.argb();
        int width = picture.width();
        row[0] = PngFilters.UP;
        for (int i = y * width, at = 1; at < row.length; i++, at += channels) {
            int pixel = argb[i];
            int above = y == 0 ? 0 : argb[i - width];
            row[at] = (byte) ((pixel >> 16) - (above >> 16));
            row[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
            row[at + 2] = (byte) (pixel - above);
            if (channels == 4) {
                row[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
            }
        }
    }

    static void chunk(DataOutputStream out, String type, byte[] content) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(content);
        out.writeInt(content.length);
        out.write(name);
        out.write(content);
        out.writeInt((int) crc.getValue());
    }
}
