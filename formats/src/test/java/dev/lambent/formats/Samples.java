package dev.lambent.formats;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import javax.imageio.ImageIO;

/** Small valid files. Each model is the unit square in the plane z = 0. */
public final class Samples {
    public static final String TEXT_PLY = """
            ply
            format ascii 1.0
            element vertex 4
            property float x
            property float y
            property float z
            element face 1
            property list uchar int vertex_indices
            end_header
            0 0 0
            1.0 0 0
            1 1 0
            0 1 0
            4 0 1 2 3
            """;

    public static final String TEXT_STL = """
            solid a
            facet normal 0 0 1
            outer loop
            vertex 0 0 0
            vertex 1.0 0 0
            vertex 1 1 0
            endloop
            endfacet
            endsolid a
            solid second vertex
            facet normal nan nan nan
            outer loop
            vertex -0 0 0
            vertex 1 1 0
            vertex 0 1 0
            endloop
            endfacet
            endsolid
            """;

    private Samples() {}

    /** The first byte of the data is a line feed, which must not be taken for the header's. */
    public static byte[] binaryPly(ByteOrder order, String lineEnd) {
        String header = TEXT_PLY.substring(0, TEXT_PLY.indexOf("0 0 0"))
                .replace("ascii", order.equals(ByteOrder.BIG_ENDIAN) ? "binary_big_endian" : "binary_little_endian")
                .replace("element vertex", "element extra 1\nproperty uchar a\nelement vertex")
                .replace("\n", lineEnd);
        ByteBuffer out = ByteBuffer.allocate(header.length() + 66)
                .order(order)
                .put(header.getBytes(StandardCharsets.US_ASCII))
                .put((byte) '\n');
        for (float value : new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}) {
            out.putFloat(value);
        }
        return out.put((byte) 4).putInt(0).putInt(1).putInt(2).putInt(3).array();
    }

    public static byte[] binaryStl(String title, int count, int attribute) {
        ByteBuffer out = ByteBuffer.allocate(184)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(title.getBytes(StandardCharsets.ISO_8859_1))
                .position(80)
                .putInt(count);
        for (float[] facet :
                new float[][] {{0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0}, {0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0}}) {
            for (float value : facet) {
                out.putFloat(value);
            }
            out.putShort((short) attribute);
        }
        return out.array();
    }

    /** Red and green above two blues, run-length encoded from the bottom row. */
    public static byte[] tga() {
        return HexFormat.of().parseHex("00000a000000000000000000020002001800" + "81ff0000" + "010000ff00ff00");
    }

    /** The same picture, as libwebp encodes it without loss. */
    public static byte[] webp() {
        return HexFormat.of()
                .parseHex(
                        "524946462a000000574542505650384c1d0000002f0140000017201048da1f7a8df9171014f93fdafc075f0ac620a2ff1100");
    }

    /** The same picture, as ImageIO encodes it. */
    public static byte[] encoded(String format) throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 2, 2, new int[] {0xff0000, 0x00ff00, 0x0000ff, 0x0000ff}, 0, 2);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }
}
