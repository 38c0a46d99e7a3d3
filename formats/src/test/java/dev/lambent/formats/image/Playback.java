package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** What a viewer shows of an animated file. ImageIO decodes the frames, and they are laid on a canvas here. */
final class Playback {
    final List<int[]> pictures = new ArrayList<>();
    final List<Double> seconds = new ArrayList<>();
    boolean loops;

    private final int width;
    private final int[] canvas;

    private Playback(int width, int height) {
        this.width = width;
        canvas = new int[width * height];
    }

    private void show(BufferedImage frame, int left, int top, boolean replace) {
        for (int y = 0; y < frame.getHeight(); y++) {
            for (int x = 0; x < frame.getWidth(); x++) {
                if (replace || frame.getRGB(x, y) >>> 24 != 0) {
                    canvas[(top + y) * width + left + x] = frame.getRGB(x, y);
                }
            }
        }
        pictures.add(canvas.clone());
    }

    static Playback ofGif(byte[] file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        Playback played = new Playback(reader.getWidth(0), reader.getHeight(0));
        played.loops = new String(file, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0\3\1\0\0\0");
        for (int i = 0; i < reader.getNumImages(true); i++) {
            IIOMetadataNode tree =
                    (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            int left = Integer.parseInt(attribute(tree, "ImageDescriptor", "imageLeftPosition"));
            int top = Integer.parseInt(attribute(tree, "ImageDescriptor", "imageTopPosition"));
            BufferedImage frame = reader.read(i);
            played.show(frame, left, top, false);
            played.seconds.add(Integer.parseInt(attribute(tree, "GraphicControlExtension", "delayTime")) / 100.0);
            if (attribute(tree, "GraphicControlExtension", "disposalMethod").equals("restoreToBackgroundColor")) {
                for (int y = top; y < top + frame.getHeight(); y++) {
                    int start = y * played.width + left;
                    Arrays.fill(played.canvas, start, start + frame.getWidth(), 0);
                }
            }
        }
        reader.dispose();
        return played;
    }

    private static String attribute(IIOMetadataNode tree, String element, String name) {
        return ((IIOMetadataNode) tree.getElementsByTagName(element).item(0)).getAttribute(name);
    }

    /** Each frame's data is wrapped as a plain PNG. */
    static Playback ofPng(byte[] file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(file);
        Playback played = new Playback(in.getInt(16), in.getInt(20));
        ByteBuffer control = ByteBuffer.allocate(0);
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int sequence = 0;
        int stated = 0;
        for (int at = 8; at < file.length; at += 12 + in.getInt(at)) {
            String type = new String(file, at + 4, 4, StandardCharsets.US_ASCII);
            byte[] content = Arrays.copyOfRange(file, at + 8, at + 8 + in.getInt(at));
            assertThat(Arrays.equals(chunk(type, content), Arrays.copyOfRange(file, at, at + 12 + content.length)))
                    .as("the checksum")
                    .isTrue();
            if (type.equals("fcTL") || type.equals("fdAT")) {
                assertThat(in.getInt(at + 8)).isEqualTo(sequence++);
            }
            if (data.size() > 0 && (type.equals("fcTL") || type.equals("IEND"))) {
                played.showPng(file, control, data.toByteArray());
                data.reset();
            }
            switch (type) {
                case "acTL" -> {
                    stated = in.getInt(at + 8);
                    played.loops = in.getInt(at + 12) == 0;
                }
                case "fcTL" -> control = ByteBuffer.wrap(content);
                case "IDAT" -> data.write(content);
                case "fdAT" -> data.write(content, 4, content.length - 4);
                default -> {}
            }
        }
        assertThat(played.pictures).hasSize(stated);
        return played;
    }

    private void showPng(byte[] file, ByteBuffer control, byte[] data) throws IOException {
        assertThat(control.getShort(24)).as("no disposal and no blending").isZero();
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        plain.write(file, 0, 8);
        plain.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putLong(control.getLong(4))
                        .put(file, 24, 5)
                        .array()));
        plain.write(chunk("IDAT", data));
        plain.write(chunk("IEND", new byte[0]));
        show(ImageIO.read(new ByteArrayInputStream(plain.toByteArray())), control.getInt(12), control.getInt(16), true);
        seconds.add((double) Short.toUnsignedInt(control.getShort(20)) / Short.toUnsignedInt(control.getShort(22)));
    }

    private static byte[] chunk(String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + content.length)
                .putInt(content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(content);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + content.length);
        return chunk.putInt((int) crc.getValue()).array();
    }
}
