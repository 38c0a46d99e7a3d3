package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shape;
import dev.lambent.scene.ShapeBuilder;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapePluginsTest {
    private static final Parameter<Scalar> COUNT =
            Parameter.number("count", 1, "Triangles").whole();

    @TempDir
    Path folder;

    private static final class Pile implements ShapeSource {
        @Override
        public String name() {
            return "pile";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(COUNT);
        }

        @Override
        public Mesh mesh(ShapeArguments shape) {
            ShapeBuilder mesh = shape.builder();
            for (int i = 0; i < shape.integer(COUNT); i++) {
                mesh.face(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 1.0 / (shape.integer(COUNT) - 13)));
            }
            return mesh.build();
        }
    }

    private Scene load(String... shapes) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "objects:\n"
                        + Stream.of(shapes)
                                .map(shape -> "  - shape: " + shape + "\n")
                                .collect(Collectors.joining()));
        try (Renderer renderer = Renderer.builder()
                .plugins(Plugins.discover().with(List.of(new Pile())))
                .build()) {
            return renderer.load(file, Settings.of("max-triangles", "20000"));
        }
    }

    @Test
    void equalUsesShareAMesh() throws IOException {
        List<Mesh> meshes =
                load("pile", "{type: pile, count: 1}", "{type: pile, count: 7}", "sphere").objects().stream()
                        .map(SceneObject::mesh)
                        .toList();
        assertThat(meshes.get(1)).isSameAs(meshes.get(0));
        assertThat(meshes.get(2).triangleCount()).isEqualTo(7);
        assertThat(meshes.get(3)).isSameAs(Shapes.sphere());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pyle | did you mean \"pile\"",
                "{type: pile, cont: 2} | did you mean \"count\"",
                "{type: pile, count: 2.5} | count must be a whole number",
                "{type: pile, count: 2000000000} | max-triangles",
                "{type: sphere, segments: 1024} | max-triangles",
                "{type: pile, count: 13} | the shape \"pile\"",
                "{count: 2} | type"
            })
    void errorsNameTheLineAndTheCause(String shape, String cause) {
        assertThatThrownBy(() -> load("box", shape))
                .isInstanceOf(LambentException.class)
                .hasMessageContaining("s.yaml:3")
                .hasMessageContaining(cause);
    }

    @Test
    void aProgramMakesAMeshInOneCall() {
        try (Renderer renderer = Renderer.create()) {
            Mesh torus = renderer.mesh(Shape.of("torus").with("tube", 0.1).with("segments", 20));
            assertThat(torus.triangleCount()).isEqualTo(2 * 20 * 10);
            for (int i = 0; i < torus.vertexCount(); i++) {
                Vector3 point = torus.position(i);
                assertThat(Math.hypot(Math.hypot(point.x(), point.z()) - 0.9, point.y()))
                        .isCloseTo(0.1, within(1e-6));
            }
        }
    }
}
