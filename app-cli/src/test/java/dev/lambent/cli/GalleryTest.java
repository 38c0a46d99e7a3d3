package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Keeps the manual's pictures and their list in step, and redraws those whose names match {@code -Dgallery=REGEX}. */
class GalleryTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Path IMAGES = ROOT.resolve("docs/images");

    /** Returns each picture's file name, then its command. */
    private static List<List<String>> entries() throws IOException {
        return Files.readAllLines(IMAGES.resolve("gallery.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split("\\s+", -1)))
                .toList();
    }

    @Test
    @DisabledIfSystemProperty(named = "gallery", matches = ".+")
    void everyListedPictureAndItsSceneExist() throws IOException {
        assertThat(entries()).isNotEmpty().allSatisfy(entry -> {
            assertThat(IMAGES.resolve(entry.get(0))).isRegularFile();
            entry.stream()
                    .filter(word -> word.endsWith(".yaml"))
                    .forEach(scene -> assertThat(ROOT.resolve(scene)).isRegularFile());
        });
    }

    @Test
    @EnabledIfSystemProperty(named = "gallery", matches = ".+")
    void redraw() throws IOException {
        Terminal terminal = new Terminal(ROOT);
        List<String> failures = new ArrayList<>();
        List<List<String>> chosen = entries().stream()
                .filter(entry -> entry.get(0).matches("(" + System.getProperty("gallery") + ")\\.\\w+"))
                .toList();
        for (List<String> entry : chosen) {
            Path picture = IMAGES.resolve(entry.get(0));
            Terminal.Result result =
                    terminal.run(Stream.concat(entry.stream().skip(1), Stream.of("-o", picture.toString()))
                            .toArray(String[]::new));
            if (result.status() != 0 || !result.err().isEmpty()) {
                failures.add(entry.get(0) + ": " + result.err());
            } else if (entry.get(0).endsWith(".png")) {
                shrink(picture);
            }
        }
        assertThat(chosen).isNotEmpty();
        assertThat(failures).isEmpty();
    }

    /** Our own writer favours speed, and these files stay in the repository. */
    private static void shrink(Path file) throws IOException {
        BufferedImage picture = ImageIO.read(file.toFile());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam smallest = writer.getDefaultWriteParam();
        smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        smallest.setCompressionQuality(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), smallest);
        } finally {
            writer.dispose();
        }
        if (bytes.size() < Files.size(file)) {
            Files.write(file, bytes.toByteArray());
        }
    }
}
