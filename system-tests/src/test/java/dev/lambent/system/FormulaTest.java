package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One triangle, whose point at the origin is seen by the middle pixel, against the formulas worked out in doubles. */
class FormulaTest {
    private static final int MIDDLE = 16;
    private static final Vector3 EYE = new Vector3(0, 0, 5);
    private static final Vector3 LAMP = new Vector3(1, 0.5, 3);
    private static final Vector3 FACE_NORMAL = new Vector3(0, 0, 1);
    private static final List<Vector3> CORNERS =
            List.of(new Vector3(0, -1, 0), new Vector3(2, 1, 0), new Vector3(-2, 1, 0));
    private static final List<Vector3> NORMALS =
            List.of(new Vector3(0, -0.6, 0.8), new Vector3(0.6, 0, 0.8), new Vector3(-0.28, 0, 0.96));
    private static final double[] WEIGHTS_OF_ORIGIN = {0.5, 0.25, 0.25};
    private static final double[] DIFFUSE = {0.5, 0.3, 0.1};

    @TempDir
    Path folder;

    static Stream<Arguments> combinations() {
        return Studio.BACKENDS.stream()
                .flatMap(backend -> Stream.of("lambert", "phong", "blinn-phong")
                        .flatMap(model -> Stream.of("flat", "gouraud", "phong")
                                .map(shading -> Arguments.of(backend, model, shading))));
    }

    private Image render(String backend, List<Vector3> normals, String material, String lights) throws IOException {
        StringBuilder obj = new StringBuilder();
        CORNERS.forEach(v -> obj.append("v " + v.x() + " " + v.y() + " " + v.z() + "\n"));
        normals.forEach(n -> obj.append("vn " + n.x() + " " + n.y() + " " + n.z() + "\n"));
        Files.writeString(folder.resolve("triangle.obj"), obj + "f 1//1 2//2 3//3\n");
        return Studio.render(folder, """
                version: 1
                render: {size: [33, 33], samples: 1, tonemap: none}
                camera: {position: [0, 0, 5], target: [0, 0, 0], fov: 40}
                lights: [%s]
                materials: {tested: {%s}}
                objects: [{file: triangle.obj, material: tested}]
                """.formatted(lights, material), backend);
    }

    private static double lit(String model, Vector3 point, Vector3 normal, double diffuse) {
        Vector3 toLamp = LAMP.sub(point);
        Vector3 l = toLamp.normalize();
        Vector3 v = EYE.sub(point).normalize();
        Vector3 n = normal.normalize();
        double highlight = switch (model) {
            case "phong" -> Math.pow(Math.max(0, n.mul(2 * n.dot(l)).sub(l).dot(v)), 4);
            case "blinn-phong" -> Math.pow(n.dot(l.add(v).normalize()), 4);
            default -> 0;
        };
        return 0.1 * diffuse + 8 / toLamp.dot(toLamp) * (diffuse * n.dot(l) + 0.4 * highlight);
    }

    private static double expected(String model, String shading, double diffuse) {
        Vector3 centroid = Vector3.ZERO;
        Vector3 normal = Vector3.ZERO;
        double blend = 0;
        for (int i = 0; i < 3; i++) {
            centroid = centroid.add(CORNERS.get(i).mul(1.0 / 3));
            normal = normal.add(NORMALS.get(i).mul(WEIGHTS_OF_ORIGIN[i]));
            blend += WEIGHTS_OF_ORIGIN[i] * lit(model, CORNERS.get(i), NORMALS.get(i), diffuse);
        }
        return switch (shading) {
            case "flat" -> lit(model, centroid, FACE_NORMAL, diffuse);
            case "gouraud" -> blend;
            default -> lit(model, Vector3.ZERO, normal, diffuse);
        };
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everyModelFollowsItsFormulaInEveryShadingMode(String backend, String model, String shading)
            throws IOException {
        String material = "model: " + model + ", shading: " + shading + ", diffuse: [0.5, 0.3, 0.1]"
                + (model.equals("lambert") ? "" : ", specular: [0.4, 0.4, 0.4], shininess: 4");
        Image image = render(
                backend,
                NORMALS,
                material,
                "{type: ambient, intensity: 0.1}, {type: point, position: [1, 0.5, 3], intensity: 8}");
        for (int channel = 0; channel < 3; channel++) {
            assertThat(255 * Srgb.encode(image.get(MIDDLE, MIDDLE, channel)))
                    .isCloseTo(255 * Srgb.encode(expected(model, shading, DIFFUSE[channel])), within(1.0));
        }
    }

    @ParameterizedTest
    @FieldSource("dev.lambent.system.Studio#BACKENDS")
    void gouraudMissesAHighlightInsideATriangleAndPhongShowsIt(String backend) throws IOException {
        // With the lamp at the eye, R.V is 1 at the origin and at most 12/13 at a corner, whose 200th power is 1e-7.
        List<Vector3> normals = Collections.nCopies(3, FACE_NORMAL);
        String material = "model: phong, diffuse: [0, 0, 0], specular: [0.8, 0.8, 0.8], shininess: 200, shading: ";
        String lamp = "{type: point, position: [0, 0, 5], intensity: 25}";
        assertThat(render(backend, normals, material + "gouraud", lamp).get(MIDDLE, MIDDLE, 0))
                .isZero();
        assertThat(render(backend, normals, material + "phong", lamp).get(MIDDLE, MIDDLE, 0))
                .isCloseTo(0.8f, within(0.01f));
    }
}
