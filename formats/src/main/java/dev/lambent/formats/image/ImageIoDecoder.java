package dev.lambent.formats.image;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a file's first image through ImageIO, in memory. */
final class ImageIoDecoder {
    /** The part that differs between formats. */
    interface Step {
        Image read(ImageReader reader) throws IOException;
    }

    private ImageIoDecoder() {}

    static Image decode(String format, byte[] data, Origin origin, ReadContext context) {
        return decode(format, readerOf(format), data, origin, context, reader -> Rasters.toImage(reader.read(0)));
    }

    static ImageReader readerOf(String format) {
        return ImageIO.getImageReadersByFormatName(format).next();
    }

    static Image decode(String format, ImageReader reader, byte[] data, Origin origin, ReadContext context, Step step) {
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
        try (ImageInputStream in = new Bytes(data)) {
            reader.setInput(in, true, true);
            ImageLimit.check(reader.getWidth(0), reader.getHeight(0), origin, context.settings());
            Image image = step.read(reader);
            // The JPEG decoder fills in grey for what is missing. Without its second complaint, only the end mark is.
            if (complaints.stream().anyMatch(text -> text.contains("Truncated File"))
                    && complaints.stream().anyMatch(text -> text.contains("premature end of data"))) {
                throw origin.error("cannot decode the " + format + " file: it is cut short");
            }
            if (!complaints.isEmpty()) {
                context.diagnostics().warn(origin.describe("the " + format + " file may be damaged or cut short"));
            }
            return image;
        } catch (LambentException refused) {
            throw refused;
        } catch (IOException | RuntimeException malformed) {
            // ImageIO reports some kinds of damage with unchecked exceptions. Its own words stay in the cause.
            throw origin.error(
                    "cannot decode the " + format
                            + " file: it is cut short or damaged, or of a rare kind that is not read",
                    malformed);
        } finally {
            reader.dispose();
        }
    }

    /** A stream that tells its length, which lets decoders refuse tables that the file cannot hold. */
    private static final class Bytes extends MemoryCacheImageInputStream {
        /** The WebP decoder reads a little ahead, but in a damaged file it would go on past the end for minutes. */
        private static final int MOST_READS_PAST_END = 256;

        private final int length;
        private int readsPastEnd;

        Bytes(byte[] data) {
            super(new ByteArrayInputStream(data));
            length = data.length;
        }

        @Override
        public int read() throws IOException {
            return counted(super.read());
        }

        @Override
        public int read(byte[] into, int offset, int count) throws IOException {
            return counted(super.read(into, offset, count));
        }

        private int counted(int result) throws IOException {
            if (result < 0 && ++readsPastEnd > MOST_READS_PAST_END) {
                throw new IOException("it is cut short or damaged");
            }
            return result;
        }

        @Override
        public long length() {
            return length;
        }
    }
}
