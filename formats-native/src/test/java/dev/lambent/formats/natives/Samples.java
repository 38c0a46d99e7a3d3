package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;

/** Loads files with all plugins, and collects the warnings. */
final class Samples {
    private static final Plugins ALL = Plugins.discover();

    final List<String> warnings = new CopyOnWriteArrayList<>();
    Plugins plugins = ALL;
    Settings settings = Settings.NONE;

    Scene load(Path file) {
        try (Renderer renderer =
                Renderer.builder().plugins(plugins).diagnostics(warnings::add).build()) {
            return renderer.load(file, settings);
        }
    }

    Samples withoutTheModule() {
        plugins = Plugins.of(ALL.all().stream()
                .filter(plugin -> !plugin.getClass().getPackage().equals(Samples.class.getPackage()))
                .toList());
        return this;
    }

    /** Returns a picture of 2x1 pixels, red then blue. */
    static byte[] png() throws IOException {
        return png(0xff0000, 0x0000ff);
    }

    static byte[] png(int left, int right) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 2, 1, new int[] {left, right}, 0, 2);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    static Optional<TextureMap> map(Material material, String name) {
        return material.values()
                .get(name)
                .map(value -> ((Value.Maps) value).layers().get(0));
    }

    static Optional<Image> image(Material material, String name) {
        return map(material, name)
                .flatMap(map -> map.values().get("file"))
                .map(value -> ((Value.Images) value).images().get(0));
    }

    static double[] numbers(Configured<?> material, String name) {
        return ((Value.Row) material.values().get(name).orElseThrow())
                .values().stream().mapToDouble(value -> value).toArray();
    }

    static String dataUri(byte[] data) {
        return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(data);
    }

    static void assertBounds(Scene scene, double... minAndMax) {
        Vector3 min = scene.bounds().min();
        Vector3 max = scene.bounds().max();
        assertThat(new double[] {min.x(), min.y(), min.z(), max.x(), max.y(), max.z()})
                .containsExactly(minAndMax, within(1e-4));
    }

    /** Returns a file of the Khronos sample models, which lie beside the checkout or in the folder that CORPUS names. */
    static Path corpus(String name) {
        Path file = Path.of(System.getenv().getOrDefault("CORPUS", "../../shared/corpus"), "gltf", name);
        Assumptions.assumeTrue(
                Files.exists(file) || "true".equals(System.getenv("CI")), "the sample models are absent");
        return file;
    }
}
