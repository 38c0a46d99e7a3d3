package dev.lambent.backend.raytrace.bvh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.raytrace.bvh.BruteForce.Crossing;
import dev.lambent.backend.raytrace.bvh.Traversal.Shadow;
import dev.lambent.kernels.SlabTest;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TraversalPropertiesTest {
    private static final double DOUBT = 1e-3;
    private static final int RAYS = 200;

    @Provide
    Arbitrary<Double> scales() {
        return Arbitraries.of(1e-30, 1e-9, 1.0, 1.0, 1e9, 1e30);
    }

    private static Traversal traversal(List<Placement> placements, boolean instancing) {
        return Bvh.build(placements, 2, instancing ? 0 : Integer.MAX_VALUE).traversal(SlabTest::scalar);
    }

    @Property(tries = 150, seed = "8")
    void agreesWithBruteForce(
            @ForAll long seed, @ForAll("scales") double scale, @ForAll boolean instancing, @ForAll boolean scaleMesh) {
        Random random = new Random(seed);
        List<Placement> placements = new ArrayList<>();
        for (int shape = 0; shape < 3; shape++) {
            Mesh mesh = Samples.soup(random, random.nextInt(1, 80), scaleMesh ? scale : 1);
            Matrix4 toUnit = Matrix4.scaling(new Vector3(1, 1, 1).mul(scaleMesh ? 1 / scale : 1));
            for (int use = 0; use <= 2 * shape; use++) {
                Matrix4 transform = toUnit.then(Samples.transform(random, scale));
                placements.add(new Placement(mesh, transform, random.nextBoolean(), random.nextBoolean()));
            }
        }
        Collections.shuffle(placements, random);
        Traversal traversal = traversal(placements, instancing);
        BruteForce bruteForce = new BruteForce(placements);
        int compared = 0;
        for (int i = 0; i < RAYS; i++) {
            Ray ray = randomRay(random, scale);
            List<Crossing> crossings = bruteForce.crossings(ray, DOUBT);
            if (isBeyondDoubt(crossings, ray, scale)) {
                crossings.removeIf(crossing -> crossing.distance() < ray.near || crossing.distance() > ray.distance);
                assertThat(traversal.shadow(ray)).isEqualTo(shadow(crossings, placements));
                boolean cull = random.nextBoolean();
                crossings.removeIf(crossing -> cull
                        && crossing.back()
                        && !placements.get(crossing.instance()).showsBack());
                assertThat(traversal.nearest(ray, cull)).isEqualTo(!crossings.isEmpty());
                assertFirst(crossings, ray, scale);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(RAYS / 2);
    }

    private static Ray randomRay(Random random, double scale) {
        Vector3 direction = random.nextInt(4) == 0
                ? Matrix4.IDENTITY.column(random.nextInt(3)).mul(random.nextBoolean() ? 1 : -1)
                : Samples.point(random);
        Ray ray = Samples.ray(Samples.point(random).mul(2 * scale), direction);
        ray.near = random.nextBoolean() ? 0 : (float) (random.nextDouble() * scale);
        ray.distance = random.nextBoolean() ? ray.distance : (float) (random.nextDouble(4) * scale);
        return ray;
    }

    /** Rounding may decide at an edge, at a grazing angle, and between nearly equal distances. */
    private static boolean isBeyondDoubt(List<Crossing> crossings, Ray ray, double scale) {
        double previous = Double.NEGATIVE_INFINITY;
        for (Crossing crossing : crossings) {
            double distance = crossing.distance();
            double gap = Math.min(
                    distance - previous, Math.min(Math.abs(distance - ray.near), Math.abs(distance - ray.distance)));
            if (crossing.inset() < DOUBT || Math.abs(crossing.cosine()) < 0.02 || gap < DOUBT * scale) {
                return false;
            }
            previous = distance;
        }
        return true;
    }

    private static Shadow shadow(List<Crossing> crossings, List<Placement> placements) {
        if (crossings.stream()
                .anyMatch(crossing -> placements.get(crossing.instance()).opaque())) {
            return Shadow.BLOCKED;
        }
        return crossings.isEmpty() ? Shadow.CLEAR : Shadow.PARTIAL;
    }

    private static void assertFirst(List<Crossing> crossings, Ray ray, double scale) {
        if (crossings.isEmpty()) {
            assertThat(ray.instance).isEqualTo(-1);
            return;
        }
        Crossing first = crossings.get(0);
        assertThat(List.of(ray.instance, ray.triangle)).containsExactly(first.instance(), first.triangle());
        assertThat(ray.back).isEqualTo(first.back());
        assertThat((double) ray.distance).isCloseTo(first.distance(), within(2e-5 * scale));
        assertThat((double) ray.u).isCloseTo(first.u(), within(DOUBT));
        assertThat((double) ray.v).isCloseTo(first.v(), within(DOUBT));
    }

    @Property(tries = 200, seed = "8")
    void noRayEscapesThroughAnEdgeOrVertex(
            @ForAll long seed, @ForAll("scales") double scale, @ForAll boolean instancing, @ForAll boolean aligned) {
        Random random = new Random(seed);
        Mesh mesh = Samples.closed(random.nextInt(1, 9), random.nextBoolean());
        Matrix4 transform =
                aligned ? Matrix4.scaling(new Vector3(scale, scale, scale)) : Samples.transform(random, scale);
        Placement placement = new Placement(mesh, transform, false, true);
        Traversal traversal = traversal(List.of(placement, placement), instancing);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3 corner = mesh.position(vertex);
            Vector3 edge = mesh.position(vertex - vertex % 3 + (vertex + 1) % 3).sub(corner);
            for (double along : new double[] {0, 0.5, random.nextDouble()}) {
                Vector3 target = corner.add(edge.mul(along));
                Vector3 inside = random.nextBoolean()
                        ? Vector3.ZERO
                        : Samples.point(random).mul(0.3);
                Ray ray = Samples.ray(transform.point(inside), transform.direction(target.sub(inside)));
                if (traversal.shadow(ray) != Shadow.BLOCKED || !traversal.nearest(ray, false) || !ray.back) {
                    throw new AssertionError("no back face between " + inside + " and " + target);
                }
            }
        }
    }
}
