package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.formats.image.JpegWriter;
import dev.lambent.formats.image.PngWriter;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, reading it gives a result or our own exception. */
class MutationTest {
    private static final String SYMBOLS = "0123456789-+.,e/\\#&*!%<:[]{}\"' \n\t";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s.yaml", "s.json", "m.obj", "m.mtl", "a.png", "a.jpg", "a.tga", "a.bmp", "a.gif", "a.tiff", "a.webp",
                "t.ply", "b.ply", "t.stl", "b.stl"
            })
    void damageNeverEscapesAsAnotherException(String name, @TempDir Path path) throws IOException {
        TestFolder folder = new TestFolder(path);
        folder.settings = Settings.of("max-image-pixels", "100000");
        Image image = Image.ofSrgb(4, 4, new Random(1).ints(16).toArray());
        folder.write("a.png", folder.encode(new PngWriter(), image));
        folder.write("a.jpg", folder.encode(new JpegWriter(), image));
        folder.write("m.mtl", "newmtl a\nKd 1 0.5 0\nNs 20\nmap_Kd -s 1 1 -clamp on a.png\n");
        folder.write(
                "m.obj",
                "mtllib m.mtl\nv 0 0 0 1 1 1\nv 2 0 0\nv 2 2 0\nv 1.5 0.5 0\nvt 0 1\nvn 0 0 1\nusemtl a\nf 1/1/1 2/1/1 -1/1/1\ns 1\nf 1 2 3 4\n");
        folder.write(
                "s.yaml",
                "camera: {position: &p [1, 2, 3], fov: 40}\nbackground: \"\\x23102030\"\nobjects:\n- shape: box\n  scale: *p\n  material: {<<: {diffuse: 1}}\n");
        folder.write(
                "s.json",
                "{\"render\": {\"size\": [8, 6]}, \"lights\": [{\"type\": \"a\", \"b\": true}], \"objects\": [{\"shape\": \"box\"}]}");
        for (String format : List.of("bmp", "gif", "tiff")) {
            folder.write("a." + format, Samples.encoded(format));
        }
        folder.write("a.tga", Samples.tga());
        folder.write("a.webp", Samples.webp());
        folder.write("t.ply", Samples.TEXT_PLY);
        folder.write("b.ply", Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\n"));
        folder.write("t.stl", Samples.TEXT_STL);
        folder.write("b.stl", Samples.binaryStl("", 2, 0x801f));
        byte[] original = Files.readAllBytes(path.resolve(name));
        Runnable read = name.startsWith("a.")
                ? () -> folder.readImage(path.resolve(name))
                : () -> folder.readModel(path.resolve(name.replace("mtl", "obj")));
        read.run();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 1000; i++) {
            folder.write(name, mutate(original, random));
            try {
                read.run();
            } catch (LambentException expected) {
                assertThat(expected).hasMessageStartingWith(path.toString());
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes =
                Arrays.copyOf(original, random.nextInt(5) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int changes = random.nextInt(3); changes >= 0; changes--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextBoolean() ? random.nextInt(256) : SYMBOLS.charAt(random.nextInt(SYMBOLS.length())));
        }
        return bytes;
    }
}
