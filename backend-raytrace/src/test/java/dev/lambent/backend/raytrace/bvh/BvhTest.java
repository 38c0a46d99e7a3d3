package dev.lambent.backend.raytrace.bvh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.backend.raytrace.bvh.Traversal.Shadow;
import dev.lambent.kernels.SlabTest;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BvhTest {
    private static final Vector3 DOWN = new Vector3(0, 0, -1);
    private static final Mesh TRIANGLE =
            Mesh.builder(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}).build();

    private static Placement place(Mesh mesh, Matrix4 transform) {
        return new Placement(mesh, transform, false, true);
    }

    /** Instances every mesh that is placed more than once. */
    private static Bvh build(Placement... placements) {
        return Bvh.build(List.of(placements), 2, 0);
    }

    private static Ray above(double x, double y) {
        return Samples.ray(new Vector3(x, y, 2), DOWN);
    }

    @Test
    void hitsNothingWithoutArea() {
        Mesh empty = Mesh.builder(new float[0]).build();
        Mesh points = TRIANGLE.toBuilder().topology(Topology.POINTS).build();
        Mesh thin = TRIANGLE.toBuilder().indices(0, 0, 0, 0, 1, 1).build();
        for (Mesh mesh : List.of(empty, points, thin)) {
            Placement placement = place(mesh, Matrix4.IDENTITY);
            for (Bvh bvh : List.of(build(), build(placement), build(placement, placement))) {
                Ray ray = above(0, 0);
                assertThat(bvh.traversal(SlabTest::scalar).shadow(ray)).isEqualTo(Shadow.CLEAR);
                assertThat(bvh.traversal(SlabTest::scalar).nearest(ray, false)).isFalse();
                assertThat(ray.instance).isEqualTo(-1);
            }
        }
    }

    @Test
    void hitsAMeshThatIsScaledFlat() {
        Mesh slope = Mesh.builder(new float[] {0, 0, 1, 1, 0, 5, 0, 1, 7}).build();
        Bvh bvh = build(
                place(slope, Matrix4.scaling(Vector3.ZERO)),
                place(slope, Matrix4.scaling(new Vector3(1e200, 1e200, 1))),
                place(slope, Matrix4.scaling(new Vector3(1, 1, 0))));
        Ray ray = above(0.25, 0.5);
        assertThat(bvh.traversal(SlabTest::scalar).nearest(ray, true)).isTrue();
        assertThat(ray.instance).isEqualTo(2);
        assertThat(List.of(ray.distance, (float) ray.u, (float) ray.v)).containsExactly(2f, 0.25f, 0.5f);
    }

    @Test
    void hitsAlongTheSidesOfABoxWithEitherZero() {
        Traversal traversal = build(place(TRIANGLE, Matrix4.IDENTITY)).traversal(SlabTest::scalar);
        for (float zero : new float[] {0f, -0f}) {
            for (Ray ray : List.of(above(0, 0), above(1, 0), above(0, 1), above(0.5, 0.5))) {
                ray.directionX = zero;
                ray.directionY = zero;
                assertThat(traversal.nearest(ray, true)).isTrue();
                assertThat(List.of((float) ray.u + 0f, (float) ray.v + 0f)).containsExactly(ray.originX, ray.originY);
            }
        }
    }

    @Test
    void excludesBothLimits() {
        Traversal traversal = build(place(TRIANGLE, Matrix4.IDENTITY)).traversal(SlabTest::scalar);
        Ray late = above(0.25, 0.25);
        late.near = 2;
        Ray early = above(0.25, 0.25);
        early.distance = 2;
        for (Ray ray : List.of(late, early)) {
            assertThat(traversal.shadow(ray)).isEqualTo(Shadow.CLEAR);
            assertThat(traversal.nearest(ray, false)).isFalse();
        }
        late.near = Math.nextDown(2f);
        early.distance = Math.nextUp(2f);
        for (Ray ray : List.of(late, early)) {
            assertThat(traversal.shadow(ray)).isEqualTo(Shadow.BLOCKED);
            assertThat(traversal.nearest(ray, false)).isTrue();
        }
    }

    @Test
    void breaksTiesByInstanceThenTriangle() {
        // Triangles of many sizes in one plane, so that the tree does not keep them in order.
        Random random = new Random(8);
        float[] positions = new float[9 * 500];
        for (int at = 0; at < positions.length; at += 9) {
            positions[at + 3] = random.nextFloat(1, 9);
            positions[at + 7] = random.nextFloat(1, 9);
        }
        Placement shared = place(Mesh.builder(positions).build(), Matrix4.IDENTITY);
        Placement single = place(TRIANGLE, Matrix4.IDENTITY);
        for (Bvh bvh : List.of(build(shared, single), build(shared, shared, single), build(single, shared, shared))) {
            for (int i = 0; i < 100; i++) {
                Ray ray = Samples.ray(
                        new Vector3(0.25, 0.25, 2),
                        DOWN.add(Samples.point(random).mul(0.05)));
                assertThat(bvh.traversal(SlabTest::scalar).nearest(ray, false)).isTrue();
                assertThat(List.of(ray.instance, ray.triangle)).containsExactly(0, 0);
            }
        }
    }

    @Test
    void staysShallowWithManyCoincidentTriangles() {
        Mesh pile = TRIANGLE.toBuilder()
                .indices(
                        IntStream.range(0, 3 * 65_536).map(corner -> corner % 3).toArray())
                .build();
        Bvh bvh = build(place(pile, Matrix4.IDENTITY));
        Ray ray = above(0.25, 0.25);
        assertThat(bvh.traversal(SlabTest::scalar).nearest(ray, true)).isTrue();
        assertThat(ray.triangle).isZero();
        assertThat(bvh.merged.tree.depth).isLessThanOrEqualTo(16);
    }

    @Test
    void findsTrianglesOfEverySizeInOneTree() {
        Placement[] placements = IntStream.range(-100, 100)
                .mapToObj(power -> place(
                        TRIANGLE,
                        Matrix4.translation(new Vector3(1, 0, 0))
                                .then(Matrix4.scaling(new Vector3(1, 1, 1).mul(Math.scalb(1.0, power))))))
                .toArray(Placement[]::new);
        Traversal traversal = build(placements).traversal(SlabTest::scalar);
        for (int index = 0; index < placements.length; index++) {
            Ray ray = Samples.ray(placements[index].transform().point(new Vector3(0.25, 0.25, 2)), DOWN);
            assertThat(traversal.nearest(ray, true)).isTrue();
            assertThat(ray.instance).isEqualTo(index);
        }
    }

    @Test
    void missesWithARayThatIsNotANumber() {
        Traversal traversal =
                build(place(Samples.closed(2, false), Matrix4.IDENTITY)).traversal(SlabTest::scalar);
        assertThat(traversal.nearest(Samples.ray(Vector3.ZERO, Vector3.ZERO), false))
                .isFalse();
        assertThat(traversal.shadow(above(Double.NaN, 0))).isEqualTo(Shadow.CLEAR);
    }

    @Test
    void sharesOneTreeBetweenMeshesWithTheSameArrays() {
        Mesh sphere = Samples.closed(20, true);
        Bvh bvh = Bvh.build(
                List.of(
                        place(sphere, Matrix4.IDENTITY),
                        place(sphere.toBuilder().build(), Matrix4.translation(DOWN))),
                2,
                new MeshTrees());
        assertThat(bvh.instances[0].triangles()).isSameAs(bvh.instances[1].triangles());
    }

    @Test
    void isTheSameOnAnyNumberOfThreads() {
        List<Placement> placements = List.of(place(Samples.soup(new Random(8), 30_000, 1), Matrix4.IDENTITY));
        Triangles alone = Bvh.build(placements, 1, Integer.MAX_VALUE).merged;
        Triangles together = Bvh.build(placements, 5, Integer.MAX_VALUE).merged;
        assertThat(together.labels).isEqualTo(alone.labels);
        assertThat(together.tree.links).isEqualTo(alone.tree.links);
        assertThat(together.tree.sides).isEqualTo(alone.tree.sides);
    }
}
