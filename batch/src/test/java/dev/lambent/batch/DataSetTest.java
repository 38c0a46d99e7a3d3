package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataSetTest {
    private static final int WIDTH = 32;
    private static final int HEIGHT = 40;
    private static final List<Vector3> CENTRES = List.of(new Vector3(3, 1, -2), new Vector3(5, 2, -1));
    private static final String BALLS = """
            version: 1
            objects:
              - {shape: sphere, translate: [3, 1, -2]}
              - {shape: sphere, translate: [5, 2, -1]}
            """;

    @TempDir
    Path home;

    private static double[] numbers(String json, String key, int view) {
        String rows = Pattern.compile("\"" + key + "\" : \\[([^\"}]*)")
                .matcher(json)
                .results()
                .toList()
                .get(view)
                .group(1);
        return Stream.of(rows.split("[\\s\\[\\],]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Each pixel, taken back into the world by its depth and the matrices, lies on the unit sphere that its id names. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ring | camera | ''",
                "sphere | camera | ''",
                "hemisphere | orthographic | ''",
                "ring | camera | 'camera: {position: [4, 12, -1.5], target: [4, 1.5, -1.5], intrinsics: {fx: 60, fy: 70, cx: 15, cy: 22}}'"
            })
    void thePassesAgreeWithTheMatrices(String layout, String projection, String camera) throws IOException {
        Runs runs = new Runs(home);
        runs.write("balls.yaml", BALLS + camera);
        runs.settings = Settings.of("size", WIDTH + "x" + HEIGHT).with("projection", projection);
        runs.options = Settings.of("views", "5").with("layout", layout);
        assertThat(runs.run("balls.yaml")).isEqualTo("1 drawn, 0 up to date, 0 failed");
        assertThat(runs.files()).hasSize(5 * 4 + 1);
        Path folder = runs.out.resolve("balls.yaml");
        String json = Files.readString(folder.resolve("cameras.json"));
        try (Renderer reader = Renderer.create()) {
            for (int view = 0; view < 5; view++) {
                checkView(json, view, reader.readImage(folder.resolve("00" + view + "-depth.exr")), folder);
            }
        }
    }

    private static void checkView(String json, int view, Image depth, Path folder) throws IOException {
        double[] lens = numbers(json, "intrinsics", view);
        Matrix4 toWorld = Matrix4.ofRows(numbers(json, "cameraToWorld", view));
        Matrix4 toCamera = Matrix4.ofRows(numbers(json, "worldToCamera", view));
        BufferedImage ids = ImageIO.read(folder.resolve("00" + view + "-id.png").toFile());
        BufferedImage normals =
                ImageIO.read(folder.resolve("00" + view + "-normal.png").toFile());
        int covered = 0;
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            int x = pixel % WIDTH;
            int y = pixel / WIDTH;
            int id = ids.getRGB(x, y) & 0xffffff;
            if (id > 0) {
                covered++;
                assertThat(x > 0 && y > 0 && x < WIDTH - 1 && y < HEIGHT - 1).isTrue();
                double z = depth.floats()[pixel];
                double scale = json.contains("orthographic") ? 1 : z;
                Vector3 seen =
                        new Vector3((x + 0.5 - lens[2]) / lens[0] * scale, (y + 0.5 - lens[5]) / lens[4] * scale, z);
                Vector3 outward = toWorld.point(seen).sub(CENTRES.get(id - 1));
                assertThat(outward.length()).isCloseTo(1, within(0.01));
                assertThat(toCamera.point(toWorld.point(seen)).sub(seen).length())
                        .isLessThan(1e-9);
                assertThat((normals.getRGB(x, y) >> 8 & 255) / 127.5 - 1).isCloseTo(outward.y(), within(0.03));
            }
        }
        assertThat(covered).isGreaterThan(80);
    }

    @Test
    void layoutsSpreadEvenly() {
        Camera first = Camera.of(new Vector3(0, 0, 1), Vector3.ZERO);
        // The centroid of a hemisphere's surface is half way up.
        for (String layout : List.of("ring", "sphere", "hemisphere")) {
            Vector3 mean = CameraRig.around(first, layout, 200).stream()
                    .map(Camera::position)
                    .reduce(Vector3.ZERO, Vector3::add)
                    .mul(1.0 / 200);
            assertThat(mean.sub(new Vector3(0, layout.equals("hemisphere") ? 0.5 : 0, 0))
                            .length())
                    .isLessThan(0.01);
        }
    }

    @Test
    void fewerViewsLeaveNoStrays() throws IOException {
        Runs runs = new Runs(home);
        runs.write("balls.yaml", BALLS);
        runs.options = Settings.of("views", "2");
        runs.run("balls.yaml");
        runs.options = Settings.of("passes", "id");
        runs.run("balls.yaml");
        assertThat(runs.files()).containsExactly("balls.yaml/000-id.png", "balls.yaml/cameras.json");
    }
}
