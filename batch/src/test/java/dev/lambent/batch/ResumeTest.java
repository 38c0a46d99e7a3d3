package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    @TempDir
    Path home;

    Runs runs;

    @BeforeEach
    void twoModels() throws IOException {
        runs = new Runs(home);
        runs.write("in/a.obj", "mtllib a.mtl\nusemtl m\n" + Runs.TRIANGLE);
        runs.write("in/a.mtl", "newmtl m\nKd 1 0 0\n");
        runs.write("in/b.obj", Runs.SQUARE);
    }

    @Test
    void drawsOnlyWhatIsMissingOrChanged() throws IOException {
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 2 up to date, 0 failed");
        runs.write("in/a.mtl", "newmtl m\nKd 0 0 1.0\n");
        assertThat(runs.run("in")).isEqualTo("1 drawn, 1 up to date, 0 failed");
        Files.delete(runs.out.resolve("b.obj.png"));
        assertThat(runs.run("in")).isEqualTo("1 drawn, 1 up to date, 0 failed");
        runs.settings = runs.settings.with("threads", "1");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 2 up to date, 0 failed");
        runs.settings = runs.settings.with("samples", "1");
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
        runs.options = Settings.of("force", "true");
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
        assertThat(Files.readAllLines(runs.out.resolve("results.jsonl"))).hasSize(2);
    }

    @Test
    void noticesASideFileThatArrivesLate() throws IOException {
        Files.delete(home.resolve("in/a.mtl"));
        assertThat(runs.run("in")).isEqualTo("2 drawn (1 with warnings), 0 up to date, 0 failed");
        assertThat(runs.results().get("a.obj").provenance.missing()).containsExactly("a.mtl");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 2 up to date, 0 failed");
        runs.write("in/a.mtl", "newmtl m\nKd 1 0 0\n");
        assertThat(runs.run("in")).isEqualTo("1 drawn, 1 up to date, 0 failed");
    }

    @Test
    void noticesAChangedEnvironment() throws IOException {
        Path sky = home.resolve("sky.png");
        ImageIO.write(new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB), "png", sky.toFile());
        runs.settings = runs.settings.with("environment", sky.toString());
        runs.run("in");
        ImageIO.write(new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB), "png", sky.toFile());
        assertThat(runs.run("in")).isEqualTo("2 drawn, 0 up to date, 0 failed");
    }

    @Test
    void removesOutdatedPicturesUnlessSomeoneChangedThem() throws IOException {
        runs.run("in");
        runs.write("out/b.obj.png", "mine");
        runs.options = Settings.of("format", "jpg");
        runs.run("in");
        assertThat(runs.files()).containsExactly("a.obj.jpg", "b.obj.jpg", "b.obj.png");
    }

    @Test
    void aRecordCannotHaveAFileOutsideRemoved() throws IOException {
        runs.run("in");
        Path record = runs.out.resolve("results.jsonl");
        Files.move(runs.out.resolve("a.obj.png"), home.resolve("a.obj.png"));
        Files.writeString(record, Files.readString(record).replace("\"a.obj", "\"../a.obj"));
        runs.options = Settings.of("format", "jpg");
        runs.run("in");
        assertThat(home.resolve("a.obj.png")).exists();
        assertThat(home.resolve("a.obj.jpg")).doesNotExist();
    }

    @Test
    void keepsTheLastGoodPictureOfAModelThatFails() throws IOException {
        runs.run("in");
        runs.write("in/b.obj", "");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 1 up to date, 1 failed");
        assertThat(runs.out.resolve("b.obj.png")).exists();
        assertThat(runs.run("in")).isEqualTo("0 drawn, 1 up to date, 1 failed");
    }

    @Test
    void forgetsTheErrorOfADeletedModel() throws IOException {
        Path bad = runs.write("in/c.obj", "");
        runs.run("in");
        assertThat(runs.results()).containsKey("c.obj");
        Files.delete(bad);
        runs.run("in/a.obj");
        assertThat(runs.results()).containsOnlyKeys("a.obj", "b.obj");
    }

    @Test
    void whatAProcessDiedWithComesLast() throws IOException {
        runs.write("in/a.obj", "");
        runs.write("in/b.obj", "");
        runs.write("out/.lambent/in-hand/" + Digests.of("a.obj"), "");
        runs.write("out/.lambent/scratch/" + new UUID(1, 2) + ".part", "half");
        runs.run("in");
        assertThat(runs.errors).hasSize(2).last().asString().contains("a.obj");
        assertThat(runs.warnings).singleElement().asString().contains("a.obj: trying again");
        assertThat(runs.files()).isEmpty();
    }

    @Test
    void aFullDiskEndsTheRunAndLosesNothing() throws IOException {
        for (int model = 0; model < 10; model++) {
            runs.write("in/" + model + ".obj", Runs.SQUARE);
        }
        int size = 1 << 16;
        Configuration small = Configuration.unix().toBuilder()
                .setBlockSize(64)
                .setMaxSize(size)
                .build();
        // The disk fills at another write each time: a picture, a result, the sheet.
        for (int free = 0; free < 12_000; free += 1100) {
            try (FileSystem disk = Jimfs.newFileSystem(small)) {
                Path ballast = Files.write(disk.getPath("/ballast"), new byte[size - free]);
                runs.out = disk.getPath("/out");
                assertThatThrownBy(() -> runs.run("in"))
                        .isInstanceOf(StorageException.class)
                        .hasMessageContaining("cannot write: out of disk space");
                assertThat(runs.errors).isEmpty();
                for (String name : runs.files().stream()
                        .filter(file -> !file.equals(".lambent/pending"))
                        .toList()) {
                    try (InputStream in = Files.newInputStream(runs.out.resolve(name))) {
                        assertThat(ImageIO.read(in).getWidth()).isEqualTo(24);
                    }
                }
                int done = runs.results().size();
                Files.delete(ballast);
                assertThat(runs.run("in")).isEqualTo((12 - done) + " drawn, " + done + " up to date, 0 failed");
                assertThat(runs.files()).hasSize(12);
            }
        }
    }
}
