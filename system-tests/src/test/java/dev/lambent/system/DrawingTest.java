package dev.lambent.system;

import static dev.lambent.system.Sets.MIDDLE;
import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.SIDE;
import static dev.lambent.system.Sets.WHITE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.glow;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.placed;
import static dev.lambent.system.Sets.render;
import static dev.lambent.system.Sets.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Topology;
import java.util.Map;
import java.util.stream.IntStream;

class DrawingTest {
    private static final Material LAMP = glow(1, 1, 1);

    @OnBothBackends
    void dataPassesHoldUnsmoothedValues(String backend) {
        SceneObject tilted = card(Material.of("lambert").with("diffuse", 0.2, 0.4, 0.6), 1, 0, 0, 0)
                .transformed(Matrix4.rotation(new Vector3(0, 30, 0)));
        Scene.Builder scene =
                dark(Camera.of(new Vector3(0, 0, 1000), Vector3.ZERO).withFov(0.4), card(LAMP, 0.53, 2, 0, 3), tilted);
        Image depth = render(backend, scene, "pass=depth", "samples=4");
        assertThat(at(depth, 0, 0, 0)).isCloseTo(1000, within(1e-3));
        assertThat(at(depth, 19, 0, 0)).isCloseTo(997, within(1e-3));
        assertThat(IntStream.range(0, SIDE * SIDE).mapToObj(i -> depth.floats()[i]))
                .allMatch(value -> value == 0 || value > 996)
                .contains(0f);
        Image normal = render(backend, scene, "pass=normal");
        assertThat(new double[] {at(normal, 0, 0, 0), at(normal, 0, 0, 1), at(normal, 0, 0, 2)})
                .containsExactly(new double[] {0.75, 0.5, 0.5 + Math.sqrt(0.75) / 2}, within(1e-5));
        Image id = render(backend, scene, "pass=id");
        assertThat(new double[] {255 * at(id, 19, 0, 2), 255 * at(id, 0, 0, 2), at(id, 0, 0, 1), at(id, -25, 0, 3)})
                .containsExactly(new double[] {1, 2, 0, 0}, within(1e-4));
        assertThat(at(render(backend, scene, "pass=albedo"), 0, 0, 1)).isCloseTo(0.4, ONE_LEVEL);
    }

    @OnBothBackends
    void termsAreDrawnAloneWithTheLightsOwnColours(String backend) {
        Material material = Material.of("phong")
                .with("ambient", 0.5)
                .with("diffuse", 0.4)
                .with("specular", 0.3)
                .with("emission", 0.05);
        Scene.Builder scene = dark(head(), card(material, 1, 0, 0, 0))
                .add(Light.of("point")
                        .with("position", 0, 0, 2)
                        .with("intensity", 2)
                        .with("ambient", 0.2)
                        .with("diffuse", 0.6)
                        .with("specular", 1));
        Map<String, Double> expected = Map.of("ambient", 0.05, "diffuse", 0.12, "specular", 0.15, "all", 0.37);
        expected.forEach((term, value) -> assertThat(at(render(backend, scene, "term=" + term), 0, 0, 0))
                .as(term)
                .isCloseTo(value, ONE_LEVEL));
    }

    @OnBothBackends
    void eachSideHasItsMaterial(String backend) {
        SceneObject sheet = card(glow(1, 0, 0), 1, -2, 0, 0).withBackMaterial(WHITE);
        Image image = render(
                backend,
                dark(head(), sheet, sheet.transformed(Matrix4.rotation(new Vector3(0, 180, 0))))
                        .add(Light.of("directional").with("direction", 0, 0, -1).with("color", 0, 1, 0)));
        assertThat(new double[] {at(image, -20, 0, 0), at(image, -20, 0, 1), at(image, 20, 0, 0), at(image, 20, 0, 1)})
                .containsExactly(1, 0, 0, 1);
    }

    @OnBothBackends
    void vertexColoursAreInterpolated(String backend) {
        Mesh mesh = Mesh.builder(new float[] {0, -1, 0, 2, 1, 0, -2, 1, 0})
                .attribute(Attribute.COLOR, new float[] {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1})
                .build();
        Image image = render(
                backend,
                dark(head(), SceneObject.of(mesh, Material.of("lambert"))).add(Light.of("ambient")));
        assertThat(new double[] {at(image, 0, 0, 0), at(image, 0, 0, 1), at(image, 0, 0, 2)})
                .containsExactly(new double[] {0.5, 0.25, 0.25}, ONE_LEVEL);
    }

    @OnBothBackends
    void pointsAndLinesHaveTheirWidthInPixelsAtAnyDistance(String backend) {
        Camera camera = Camera.of(new Vector3(0, 0, 10), Vector3.ZERO);
        Mesh points = Mesh.builder(new float[] {-1, 0, 5, 9, 3, -40})
                .topology(Topology.POINTS)
                .build();
        assertThat(sum(render(backend, dark(camera, SceneObject.of(points, LAMP)), "point-size=5"), 0))
                .isEqualTo(2 * 25);
        // This line runs from the middle of the picture to behind the eye, and leaves at the right edge.
        Mesh line = Mesh.builder(new float[] {0, 0, -5, 2, 0, 20})
                .topology(Topology.LINES)
                .build();
        assertThat(sum(render(backend, dark(camera, SceneObject.of(line, LAMP)), "line-width=3"), 0))
                .isEqualTo(3 * (MIDDLE + 2));
    }

    @OnBothBackends
    void hiddenLineHidesWhatWireframeShows(String backend) {
        Scene.Builder scene = dark(head(), card(LAMP, 2, 0, 0, 1), card(LAMP, 1, 0, 0, -1));
        Image wireframe = render(backend, scene, "draw=wireframe");
        Image hidden = render(backend, scene, "draw=hidden-line");
        assertThat(new double[] {at(wireframe, 20, 0, 0), at(wireframe, 15, 0, 0), at(wireframe, 10, 0, 0)})
                .containsExactly(1, 0, 1);
        assertThat(new double[] {at(hidden, 20, 0, 0), at(hidden, 15, 0, 0), at(hidden, 10, 0, 0)})
                .containsExactly(1, 0, 0);
        assertThat(sum(render(backend, scene, "draw=points"), 0)).isEqualTo(8 * 9);
    }

    @OnBothBackends
    void aCreaseAngleReplacesAFilesNormals(String backend) {
        Scene.Builder scene = dark(head(), placed(Shapes.box(), WHITE, 2, 0, 0, 0));
        assertThat(at(render(backend, scene, "pass=normal"), 19, 0, 0)).isCloseTo(0.5, within(1e-5));
        assertThat(at(render(backend, scene, "pass=normal", "crease=100"), 19, 0, 0))
                .isGreaterThan(0.7);
    }
}
