package dev.lambent.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class Matrix4Test {
    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);

    @Provide
    Arbitrary<Vector3> vectors() {
        return Arbitraries.doubles()
                .between(-3, 3)
                .filter(value -> Math.abs(value) > 0.1)
                .tuple3()
                .map(three -> new Vector3(three.get1(), three.get2(), three.get3()));
    }

    @Test
    void rotationsAreCounterClockwiseAboutXThenYThenZ() {
        assertNear(Matrix4.rotation(new Vector3(90, 0, 0)).point(Vector3.UP), Z);
        assertNear(Matrix4.rotation(new Vector3(0, 90, 0)).point(Z), X);
        assertNear(Matrix4.rotation(new Vector3(0, 0, 90)).point(X), Vector3.UP);
        assertNear(Matrix4.rotation(new Vector3(90, 90, 90)).point(Vector3.UP), Vector3.UP);
    }

    @Property(seed = "7", tries = 100)
    void thenAppliesInOrder(@ForAll("vectors") Vector3 offset, @ForAll("vectors") Vector3 point) {
        Matrix4 matrix = Matrix4.scaling(new Vector3(2, 2, 2)).then(Matrix4.translation(offset));
        assertNear(matrix.point(point), point.mul(2).add(offset));
        assertNear(matrix.direction(point), point.mul(2));
    }

    @Property(seed = "8", tries = 100)
    void normalsStayPerpendicularAndOutward(@ForAll("vectors") Vector3 scale, @ForAll("vectors") Vector3 normal) {
        Matrix4 matrix = Matrix4.rotation(new Vector3(10, 20, 30)).then(Matrix4.scaling(scale));
        Vector3 moved = matrix.forNormals().direction(normal);
        assertThat(moved.dot(matrix.direction(normal.cross(X)))).isCloseTo(0, within(1e-9));
        assertThat(moved.dot(matrix.direction(normal))).isPositive();
        assertThat(matrix.mirrors()).isEqualTo(scale.x() * scale.y() * scale.z() < 0);
    }

    @Test
    void aFlattenedObjectKeepsItsNormal() {
        assertNear(Matrix4.scaling(new Vector3(8, 0, 8)).forNormals().direction(Vector3.UP), Vector3.UP);
    }

    @Property(seed = "9", tries = 100)
    void movedBoundsAreThoseOfTheMovedCorners(@ForAll("vectors") Vector3 scale, @ForAll("vectors") Vector3 corner) {
        Matrix4 matrix =
                Matrix4.scaling(scale).then(Matrix4.rotation(corner.mul(60))).then(Matrix4.translation(scale));
        Bounds box = new Bounds(corner, corner.add(new Vector3(1, 2, 3)));
        assertThat(box.transform(matrix))
                .isEqualTo(box.corners().stream()
                        .map(matrix::point)
                        .map(point -> new Bounds(point, point))
                        .reduce(Bounds.EMPTY, Bounds::union));
    }

    @Test
    void boundsFollowATransform() {
        Bounds cube = new Bounds(new Vector3(-1, -1, -1), new Vector3(1, 1, 1));
        Bounds turned = cube.transform(Matrix4.rotation(new Vector3(0, 45, 0)).then(Matrix4.translation(X)));
        assertNear(turned.center(), X);
        assertThat(turned.radius()).isCloseTo(Math.sqrt(2 + 1 + 2), within(1e-9));
        assertThat(cube.distanceTo(new Vector3(4, 5, 0))).isEqualTo(5);
        assertThat(cube.distanceTo(Vector3.ZERO)).isZero();
        assertThat(Bounds.EMPTY.union(cube)).isEqualTo(cube);
        assertThat(Bounds.EMPTY.transform(Matrix4.IDENTITY).isEmpty()).isTrue();
    }

    private static void assertNear(Vector3 actual, Vector3 expected) {
        assertThat(actual.sub(expected).length())
                .as("%s against %s", actual, expected)
                .isLessThan(1e-9);
    }
}
