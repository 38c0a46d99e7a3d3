package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.lambent.Renderer;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.settings.Settings;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each layout is read as its own tools read it, and its depths must then lead back to the surfaces of the scene. */
class ExportTest {
    /** Two boxes, which hide each other in some views. */
    private static final String SCENE = """
            version: 1
            objects:
              - {name: big, shape: box, translate: [1, 2, 3], material: {model: unlit, color: [1, 0, 0]}}
              - {name: small, shape: box, scale: 0.5, translate: [3.5, 2, 3], material: {model: unlit, color: [0, 0, 1]}}
            """;

    private static final List<Vector3> CENTERS = List.of(new Vector3(1, 2, 3), new Vector3(3.5, 2, 3));
    private static final int VIEWS = 5;

    private static Runs runs;
    private static Path set;

    @BeforeAll
    static void export(@TempDir Path home) throws IOException {
        runs = new Runs(home);
        runs.write("s.yaml", SCENE);
        runs.settings = Settings.of("size", "48x32").with("samples", "1");
        runs.options = Settings.of("export", "nerf,colmap,bop")
                .with("views", "" + VIEWS)
                .with("layout", "sphere")
                .with("millimetres", "10");
        runs.run("s.yaml");
        assertThat(runs.errors).isEmpty();
        set = runs.out.resolve("s.yaml");
    }

    /** Returns every value of a JSON file by its path, such as /frames/0/w. */
    private static Map<String, String> json(String name) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser =
                new JsonFactory().createParser(set.resolve(name).toFile())) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    private static double number(Map<String, String> json, String path) {
        return Double.parseDouble(json.get(path));
    }

    private static Vector3 vector(IntToDoubleFunction part) {
        return new Vector3(part.applyAsDouble(0), part.applyAsDouble(1), part.applyAsDouble(2));
    }

    private static Raster raster(String name) throws IOException {
        Raster raster = ImageIO.read(set.resolve(name).toFile()).getRaster();
        assertThat(raster.getNumBands()).isEqualTo(1);
        return raster;
    }

    /** Returns how far a point is from the surface of a box about the origin. */
    private static double offBox(Vector3 point, double half) {
        return Math.abs(Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z()))) - half);
    }

    private static double offScene(Vector3 point) {
        return Math.min(offBox(point.sub(CENTERS.get(0)), 1), offBox(point.sub(CENTERS.get(1)), 0.5));
    }

    @Test
    void nerfCamerasLookDownZWithYUp() throws IOException {
        Map<String, String> json = json("transforms.json");
        double focal = 0.5 * number(json, "/w") / Math.tan(number(json, "/camera_angle_x") / 2);
        assertThat(number(json, "/fl_y")).isCloseTo(focal, within(1e-9));
        int checked = 0;
        for (int view = 0; view < VIEWS; view++) {
            String frame = "/frames/" + view;
            Matrix4 toWorld = Matrix4.ofRows(IntStream.range(0, 16)
                    .mapToDouble(cell -> number(json, frame + "/transform_matrix/" + cell / 4 + "/" + cell % 4))
                    .toArray());
            Raster depth = raster(json.get(frame + "/depth_file_path"));
            Raster mask = raster(json.get(frame + "/mask_path"));
            assertThat(set.resolve(json.get(frame + "/file_path"))).exists();
            for (int pixel = 0; pixel < 48 * 32; pixel++) {
                int x = pixel % 48;
                int y = pixel / 48;
                double z = depth.getSample(x, y, 0) * number(json, "/integer_depth_scale");
                assertThat(mask.getSample(x, y, 0)).isEqualTo(z > 0 ? 255 : 0);
                if (z > 0) {
                    Vector3 ray = new Vector3(
                            (x + 0.5 - number(json, "/cx")) / focal, -(y + 0.5 - number(json, "/cy")) / focal, -1);
                    assertThat(offScene(toWorld.point(ray.mul(z)))).isLessThan(0.002);
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(500);
        assertThat(json("cameras.json")).containsEntry("/objects/1", "big").containsEntry("/objects/2", "small");
    }

    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(set.resolve("sparse/0/" + name)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" "))
                .toList();
    }

    @Test
    void colmapPointsLieOnTheSceneAndProjectToTheirPixels() throws IOException {
        double[] lens = Arrays.stream(rows("cameras.txt").get(0))
                .skip(4)
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<String[]> images = rows("images.txt");
        List<String[]> points = rows("points3D.txt");
        assertThat(points).hasSizeGreaterThan(500);
        for (String[] row : points) {
            Vector3 point = vector(axis -> Double.parseDouble(row[1 + axis]));
            String[] pose = images.get(2 * Integer.parseInt(row[8]) - 2);
            String[] seen = images.get(2 * Integer.parseInt(row[8]) - 1);
            Vector3 axis = vector(part -> Double.parseDouble(pose[2 + part]));
            Vector3 twice = axis.cross(point).mul(2);
            Vector3 local = point.add(twice.mul(Double.parseDouble(pose[1])))
                    .add(axis.cross(twice))
                    .add(vector(part -> Double.parseDouble(pose[5 + part])));
            int at = 3 * Integer.parseInt(row[9]);
            assertThat(offScene(point)).isLessThan(0.002);
            assertThat(row[4]).isEqualTo(point.x() < 2.5 ? "255" : "0");
            assertThat(seen[at + 2]).isEqualTo(row[0]);
            assertThat(lens[0] * local.x() / local.z() + lens[2]).isCloseTo(Double.parseDouble(seen[at]), within(1e-6));
            assertThat(lens[1] * local.y() / local.z() + lens[3])
                    .isCloseTo(Double.parseDouble(seen[at + 1]), within(1e-6));
        }
    }

    @Test
    void bopPosesTakeEachModelToItsPixelsInMillimetres() throws IOException {
        String scene = "bop/train/000000/";
        Map<String, String> cameras = json(scene + "scene_camera.json");
        Map<String, String> poses = json(scene + "scene_gt.json");
        Map<String, String> counts = json(scene + "scene_gt_info.json");
        boolean anyHidden = false;
        for (int each = 0; each < 2 * VIEWS; each++) {
            int view = each / 2;
            String entry = "/" + view + "/" + each % 2;
            String name = "%06d_%06d.png".formatted(view, each % 2);
            IntToDoubleFunction lens = cell -> number(cameras, "/" + view + "/cam_K/" + cell);
            Raster depth = raster(scene + "depth/%06d.png".formatted(view));
            Raster visible = raster(scene + "mask_visib/" + name);
            Raster whole = raster(scene + "mask/" + name);
            int seen = 0;
            int all = 0;
            for (int pixel = 0; pixel < 48 * 32; pixel++) {
                int x = pixel % 48;
                int y = pixel / 48;
                all += whole.getSample(x, y, 0) / 255;
                if (visible.getSample(x, y, 0) > 0) {
                    Vector3 local = new Vector3(
                                    (x - lens.applyAsDouble(2)) / lens.applyAsDouble(0),
                                    (y - lens.applyAsDouble(5)) / lens.applyAsDouble(4),
                                    1)
                            .mul(depth.getSample(x, y, 0) * number(cameras, "/" + view + "/depth_scale"))
                            .sub(vector(axis -> number(poses, entry + "/cam_t_m2c/" + axis)));
                    Vector3 inModel = vector(column ->
                            local.dot(vector(row -> number(poses, entry + "/cam_R_m2c/" + (3 * row + column)))));
                    assertThat(offBox(inModel, each % 2 == 0 ? 10 : 5)).isLessThan(0.02);
                    seen++;
                }
            }
            assertThat(counts)
                    .containsEntry(entry + "/px_count_visib", "" + seen)
                    .containsEntry(entry + "/px_count_all", "" + all);
            assertThat(all).isPositive().isGreaterThanOrEqualTo(seen);
            anyHidden |= seen < all;
        }
        assertThat(anyHidden).isTrue();
        assertThat(number(json("bop/models/models_info.json"), "/2/diameter"))
                .isCloseTo(10 * Math.sqrt(3), within(1e-6));
        try (Renderer renderer = Renderer.create()) {
            assertThat(renderer.load(set.resolve("bop/models/obj_000002.ply"), Settings.NONE)
                            .bounds())
                    .isEqualTo(new Bounds(new Vector3(-5, -5, -5), new Vector3(5, 5, 5)));
        }
    }

    @Test
    void aModelFileIsOneModelAndAnExportThatIsDroppedLeavesNothing(@TempDir Path home) throws IOException {
        Runs own = new Runs(home);
        own.write("m.obj", "o a\n" + Runs.TRIANGLE + "o b\nv 1 1 0\nf 2 4 3\n");
        own.options = Settings.of("export", "bop");
        own.run("m.obj");
        assertThat(own.files()).filteredOn(name -> name.endsWith(".ply")).hasSize(1);
        own.options = Settings.of("passes", "id");
        own.run("m.obj");
        assertThat(own.out.resolve("m.obj/bop")).doesNotExist();
        own.options = Settings.of("export", "nerv");
        assertThatThrownBy(() -> own.run("m.obj")).hasMessageContaining("did you mean \"nerf\"");
        own.options = Settings.of("export", "nerf");
        own.settings = own.settings.with("projection", "orthographic");
        assertThatThrownBy(() -> own.run("m.obj")).hasMessageContaining("only pinhole cameras");
    }
}
