package dev.lambent.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private static final List<Mesh> CLOSED = List.of(Shapes.sphere(), Shapes.box(), Shapes.cylinder(), Shapes.torus());
    private static final List<Mesh> ALL =
            Stream.concat(CLOSED.stream(), Stream.of(Shapes.plane())).toList();

    private static Vector3 corner(Mesh mesh, int index) {
        return mesh.position(mesh.indices()[index]);
    }

    private static double volume(Mesh mesh) {
        double sum = 0;
        for (int i = 0; i < mesh.indices().length; i += 3) {
            sum += corner(mesh, i).dot(corner(mesh, i + 1).cross(corner(mesh, i + 2))) / 6;
        }
        return sum;
    }

    @Test
    void volumesMatchTheirFormulas() {
        assertThat(volume(Shapes.box())).isCloseTo(8, within(1e-9));
        assertThat(volume(Shapes.sphere())).isCloseTo(4 * Math.PI / 3, within(0.01));
        assertThat(volume(Shapes.cylinder())).isCloseTo(2 * Math.PI, within(0.01));
        assertThat(volume(Shapes.torus())).isCloseTo(2 * Math.PI * Math.PI * 0.75 * 0.25 * 0.25, within(0.005));
    }

    @Test
    void closedShapesHaveEachEdgeOnceInEachDirection() {
        for (Mesh mesh : CLOSED) {
            Set<List<Vector3>> edges = new HashSet<>();
            for (int i = 0; i < mesh.indices().length; i++) {
                edges.add(List.of(corner(mesh, i), corner(mesh, i % 3 == 2 ? i - 2 : i + 1)));
            }
            assertThat(edges.size()).isEqualTo(mesh.indices().length);
            assertThat(edges.stream().filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0)))))
                    .isEmpty();
        }
    }

    @Test
    void normalsAgreeWithWindingAndTexturesAreNotMirrored() {
        for (Mesh mesh : ALL) {
            float[] normals = mesh.values(Attribute.NORMAL);
            float[] uv = mesh.values(Attribute.UV);
            for (int i = 0; i < mesh.indices().length; i += 3) {
                Vector3 face = corner(mesh, i + 1)
                        .sub(corner(mesh, i))
                        .cross(corner(mesh, i + 2).sub(corner(mesh, i)))
                        .normalize();
                int a = mesh.indices()[i];
                int b = mesh.indices()[i + 1];
                int c = mesh.indices()[i + 2];
                assertThat(face.dot(new Vector3(normals[3 * a], normals[3 * a + 1], normals[3 * a + 2])))
                        .isBetween(0.99, 1.000001);
                assertThat((uv[2 * b] - uv[2 * a]) * (uv[2 * c + 1] - uv[2 * a + 1]))
                        .isGreaterThan((uv[2 * b + 1] - uv[2 * a + 1]) * (uv[2 * c] - uv[2 * a]));
            }
        }
    }

    @Test
    void shapesFillTheirStatedBoxesAndAreShared() {
        assertThat(ALL.stream().map(mesh -> mesh.bounds().max().y())).containsExactly(1.0, 1.0, 1.0, 0.25, 0.0);
        assertThat(ALL)
                .allMatch(mesh ->
                        mesh.bounds().min().x() == -1 && mesh.bounds().max().z() == 1);
        assertThat(Shapes.plane().values(Attribute.NORMAL)).startsWith(0, 1, 0);
        assertThat(Shapes.sphere()).isSameAs(CLOSED.get(0));
    }
}
