package dev.lambent.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
    /** Two triangles that share the Y axis, the first facing +Z and the second turned from it by an angle. */
    private static Mesh hinge(double degrees) {
        float x = (float) Math.cos(Math.toRadians(degrees));
        float z = (float) -Math.sin(Math.toRadians(degrees));
        return Mesh.builder(new float[] {0, 0, 0, 0, 1, 0, -5, 0, 0, 0, 0, 0, x, 0, z, 0, 1, 0})
                .build();
    }

    private static Vector3 atCorner(Mesh mesh, Attribute attribute, int corner) {
        float[] values = mesh.values(attribute);
        int at = attribute.size() * mesh.indices()[corner];
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }

    @Property(tries = 80, seed = "6")
    void normalsAreAveragedUpToTheCreaseAngle(
            @ForAll @IntRange(max = 170) int angle, @ForAll @IntRange(max = 179) int crease) {
        Vector3 normal = atCorner(Normals.averaged(hinge(angle), crease + 0.5), Attribute.NORMAL, 0)
                .normalize();
        assertThat(Math.toDegrees(Math.atan2(normal.x(), normal.z())))
                .isCloseTo(angle <= crease ? angle / 2.0 : 0, within(1e-3));
    }

    @Test
    void aSharedVertexIsSplitAtACrease() {
        Mesh shared = hinge(90).toBuilder().indices(0, 1, 2, 0, 4, 1).build();
        assertThat(Normals.averaged(shared, 60).vertexCount()).isEqualTo(6);
        assertThat(Normals.averaged(shared, 100).vertexCount()).isEqualTo(4);
    }

    @Test
    void facetsKnowTheirCentroidAndNormal() {
        Mesh faceted = Meshes.faceted(Normals.averaged(hinge(30), 60));
        for (int corner = 0; corner < 3; corner++) {
            assertThat(atCorner(faceted, Meshes.ofFace(Attribute.POSITION), corner)
                            .sub(new Vector3(-5 / 3.0, 1 / 3.0, 0))
                            .length())
                    .isLessThan(1e-6);
            assertThat(atCorner(faceted, Meshes.ofFace(Attribute.NORMAL), corner)
                            .z())
                    .isEqualTo(1);
        }
    }

    @Test
    void tangentsSurviveMirroredTextureCoordinates() {
        Mesh mirrored = hinge(0).toBuilder()
                .attribute(Attribute.UV, new float[] {0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1})
                .build();
        Mesh mesh = Tangents.computed(Normals.averaged(mirrored, 60));
        for (int corner = 0; corner < 6; corner++) {
            float expected = corner < 3 ? -1 : 1;
            assertThat(atCorner(mesh, Attribute.TANGENT, corner).x()).isCloseTo(expected, within(1e-6));
            assertThat(mesh.values(Attribute.TANGENT)[4 * mesh.indices()[corner] + 3])
                    .isEqualTo(expected);
        }
    }
}
