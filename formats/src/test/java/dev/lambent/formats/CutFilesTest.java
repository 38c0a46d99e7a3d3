package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.image.ExrReader;
import dev.lambent.formats.image.ExrWriter;
import dev.lambent.formats.image.HdrReader;
import dev.lambent.formats.image.JpegWriter;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cuts valid files at every byte. What is left gives an error, a warning that names the cause, or the whole content. */
class CutFilesTest {
    private static final Pattern CAUSE = Pattern.compile("cut short");
    private static final int SIDE = 12;

    @Property(tries = 2, seed = "16")
    void noImageIsDecodedInPart(@ForAll long seed) throws IOException {
        TestFolder folder = new TestFolder(Path.of(""));
        int[] argb = new Random(seed).ints(SIDE * SIDE).map(c -> c | 0xff000000).toArray();
        Image image = Image.ofSrgb(SIDE, SIDE, argb);
        List<byte[]> files = new ArrayList<>(List.of(
                folder.encode(new PngWriter(), image),
                folder.encode(new JpegWriter(), image),
                Samples.tga(),
                HexFormat.of().parseHex("000002000000000000000000020001001800" + "ff00000000ff"),
                Samples.webp()));
        for (String kind : List.of(
                "png progressive",
                "jpeg progressive",
                "bmp",
                "gif",
                "gif progressive",
                "tiff",
                "tiff LZW",
                "tiff Deflate",
                "tiff PackBits")) {
            files.add(encode(argb, kind));
        }
        for (byte[] file : files) {
            assertNoticed(folder, file, bytes -> texels(folder.decodeImage(bytes, Origin.of("a"))), cut -> false);
        }
        assertNoticed(
                folder,
                folder.encode(new ExrWriter(), image),
                bytes -> texels(new ExrReader().read(bytes, Origin.of("a"), folder)),
                cut -> false);
        String header = HexFormat.of().formatHex(ascii("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n"));
        for (String rows : List.of("80402081".repeat(16), "020200088880884088208881".repeat(2))) {
            assertNoticed(
                    folder,
                    HexFormat.of().parseHex(header + rows),
                    bytes -> texels(new HdrReader().read(bytes, Origin.of("a"), folder)),
                    cut -> false);
        }
    }

    @Test
    void aJpegThatLacksPixelsIsAnErrorButOneThatLacksItsEndMarkIsNot() {
        TestFolder folder = new TestFolder(Path.of(""));
        byte[] file = folder.encode(
                new JpegWriter(),
                Image.ofSrgb(
                        32,
                        32,
                        new Random(1).ints(1024).map(c -> c | 0xff000000).toArray()));
        assertThatThrownBy(() -> folder.decodeImage(Arrays.copyOf(file, file.length - 100), Origin.of("a")))
                .hasMessageContaining("cut short");
        assertThat(texels(folder.decodeImage(Arrays.copyOf(file, file.length - 2), Origin.of("a"))))
                .isEqualTo(texels(folder.decodeImage(file, Origin.of("a"))));
    }

    @Test
    void noStlIsDrawnInPart(@TempDir Path path) {
        String text = Samples.TEXT_STL;
        // The first solid is a whole file.
        IntPredicate betweenSolids = cut -> cut >= text.indexOf("endsolid") + 8 && cut <= text.indexOf("solid second");
        assertModel(path, "a.stl", ascii(text), betweenSolids);
        assertModel(
                path,
                "a.stl",
                ascii(text.replace("\n", "\r\n").substring(0, text.indexOf("endsolid") + 17)),
                cut -> false);
        assertModel(path, "a.stl", Samples.binaryStl("solid", 2, 0), cut -> false);
    }

    @Test
    void noPlyIsDrawnInPart(@TempDir Path path) {
        assertModel(path, "a.ply", Samples.binaryPly(ByteOrder.LITTLE_ENDIAN, "\n"), cut -> false);
        String header = Samples.TEXT_PLY.substring(0, Samples.TEXT_PLY.indexOf("0 0 0"));
        String strip = header.replace("vertex 4", "vertex 16").replace("face 1", "face 7")
                + vertices("")
                + quads("4 %d %d %d %d\n", 0);
        assertModel(path, "a.ply", ascii(strip), cut -> false);
        String points = header.replace("vertex 4", "vertex 17").replace("face 1", "face 0") + vertices("")
                + "1.000000 2.000000 3.141593\n";
        assertModel(path, "a.ply", ascii(points), cut -> false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f %d %d %d %d\n", "f %d//1 %d//1 %d//1 %d//1\n", "f %d/1/1 %d/1/1 %d/1/1 %d/1/1\n"})
    void anObjThatEndsWithinALineOrItsVerticesIsNoticed(String face, @TempDir Path path) {
        String first = "vt 0 0\nvn 0 0 1\n" + vertices("v ") + quads(face, 1);
        String text = first + "v 0 0 1\nv 1 0 1\nv 0 1 1\nf 17 18 19\n";
        // Up to a face's line end, it is a whole file, with or without vertices to spare.
        IntPredicate whole =
                cut -> cut == first.length() - 1 || (cut > 0 && cut <= first.length() && text.charAt(cut - 1) == '\n');
        assertModel(path, "a.obj", ascii(text), whole);
    }

    @Test
    void anMtlThatEndsWithinAColourOrAKeywordIsNoticed(@TempDir Path path) {
        TestFolder folder = new TestFolder(path);
        Path model = folder.write("a.obj", "mtllib a.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        folder.writePixel("paint.png", -1);
        String text = "newmtl red\nKa 1 1 1\nKd 0.800000 0.100000 0.123456\nmap_Kd paint.png\n";
        assertNoticed(
                folder,
                ascii(text),
                bytes -> {
                    folder.write("a.mtl", bytes);
                    folder.readModel(model);
                    return new String(bytes, StandardCharsets.US_ASCII).strip();
                },
                cut -> cut == 0
                        || text.charAt(cut - 1) == '\n'
                        || text.charAt(cut) == '\n'
                        || text.substring(0, cut).strip().endsWith("Ka 1"));
    }

    @Test
    void noSceneInBracketsIsDrawnInPart(@TempDir Path path) {
        byte[] scene = ascii("{\"objects\": [{\"shape\": \"box\"}, {\"shape\": \"box\", \"scale\": 1.25}]}\n");
        assertModel(path, "a.json", scene, cut -> false);
        assertModel(path, "a.yaml", scene, cut -> false);
        TestFolder folder = new TestFolder(path);
        for (String name : List.of("a.json", "a.yaml")) {
            assertThatThrownBy(() -> folder.readModel(folder.write(name, Arrays.copyOf(scene, 40))))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void aMissingFinalLineEndIsNoCut(@TempDir Path path) {
        TestFolder folder = new TestFolder(path);
        folder.write("a.mtl", "newmtl red\nKd 0.8 0.15 0");
        folder.load(
                "a.obj",
                "mtllib a.mtl\nusemtl red\n" + vertices("v ")
                        + quads("f %d %d %d %d\n", 1).strip());
        folder.load("b.obj", vertices("v ") + quads("f %d %d %d %d\n", 1) + "g\n# 7 faces");
        // Like the Cornell box, it has vertices to spare.
        folder.load(
                "c.obj",
                "v 9 9 9\nv 8 8 8\n" + vertices("v ")
                        + quads("f %d %d %d %d\n", 3).strip());
        folder.load("d.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n" + vertices("v ") + "# 16 vertices\n");
        folder.load("a.stl", Samples.TEXT_STL.strip());
        folder.load("a.ply", Samples.TEXT_PLY.strip());
        folder.load("a.yaml", "objects:\n- shape: box");
        assertThat(folder.warnings).isEmpty();
    }

    private static String vertices(String keyword) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 16; i++) {
            text.append(keyword).append(i / 2).append(' ').append(i % 2).append(" 0\n");
        }
        return text.toString();
    }

    private static String quads(String format, int base) {
        StringBuilder text = new StringBuilder();
        for (int i = base; i < base + 14; i += 2) {
            text.append(String.format(Locale.ROOT, format, i, i + 2, i + 3, i + 1));
        }
        return text.toString();
    }

    private static void assertModel(Path path, String name, byte[] file, IntPredicate wholeFileAt) {
        TestFolder folder = new TestFolder(path);
        assertNoticed(
                folder,
                file,
                bytes -> folder.readModel(folder.write(name, bytes)).objects().stream()
                        .map(object -> Arrays.toString(object.mesh().indices())
                                + Arrays.toString(object.mesh().positions()))
                        .toList(),
                wholeFileAt);
    }

    private static void assertNoticed(
            TestFolder folder, byte[] file, Function<byte[], Object> read, IntPredicate wholeFileAt) {
        folder.warnings.clear();
        Object whole = read.apply(file);
        assertThat(folder.warnings).isEmpty();
        List<String> unnoticed = new ArrayList<>();
        for (int cut = 0; cut < file.length; cut++) {
            folder.warnings.clear();
            try {
                if (!read.apply(Arrays.copyOf(file, cut)).equals(whole)
                        && !wholeFileAt.test(cut)
                        && folder.warnings.stream().noneMatch(CAUSE.asPredicate())) {
                    unnoticed.add(cut + " " + folder.warnings);
                }
            } catch (LambentException refused) {
                assertThat(refused).message().isNotBlank();
            }
        }
        assertThat(unnoticed)
                .as(
                        "cuts of the %d bytes that start with %s",
                        file.length, HexFormat.of().formatHex(file, 0, 8))
                .isEmpty();
    }

    private static List<Object> texels(Image image) {
        return List.of(
                image.width(), image.height(), Arrays.toString(image.toSrgb().argb()));
    }

    /** The kind is a format, and maybe "progressive" or a compression. */
    private static byte[] encode(int[] argb, String kind) throws IOException {
        String[] words = kind.split(" ", -1);
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, SIDE, SIDE, argb, 0, SIDE);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(words[0]).next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        if (kind.endsWith("progressive")) {
            parameters.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        } else if (words.length > 1) {
            parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setCompressionType(words[1]);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        }
        return bytes.toByteArray();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
