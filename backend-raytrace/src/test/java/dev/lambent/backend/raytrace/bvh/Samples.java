package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.Random;

/** Meshes, transforms and rays for the tests. */
final class Samples {
    private Samples() {}

    static Vector3 point(Random random) {
        return new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }

    static Ray ray(Vector3 origin, Vector3 direction) {
        Vector3 unit = direction.mul(1 / direction.length());
        Ray ray = new Ray();
        ray.originX = (float) origin.x();
        ray.originY = (float) origin.y();
        ray.originZ = (float) origin.z();
        ray.directionX = (float) unit.x();
        ray.directionY = (float) unit.y();
        ray.directionZ = (float) unit.z();
        ray.distance = Float.POSITIVE_INFINITY;
        return ray;
    }

    /** Unconnected triangles of mixed sizes around the origin. */
    static Mesh soup(Random random, int count, double scale) {
        float[] positions = new float[9 * count];
        for (int triangle = 0; triangle < count; triangle++) {
            Vector3 centre = point(random);
            double size = random.nextDouble(0.05, 0.7);
            for (int corner = 0; corner < 3; corner++) {
                store(centre.add(point(random).mul(size)).mul(scale), positions, 3 * triangle + corner);
            }
        }
        return Mesh.builder(positions).build();
    }

    /** A closed cube from -1 to 1 with each face cut into squares, optionally blown up into the unit sphere. */
    static Mesh closed(int cuts, boolean round) {
        float[] positions = new float[3 * 36 * cuts * cuts];
        int vertex = 0;
        for (int face = 0; face < 6; face++) {
            for (int square = 0; square < cuts * cuts; square++) {
                for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
                    int column = square % cuts + corner % 2;
                    int row = square / cuts + corner / 2;
                    double side = face < 3 ? 1 : -1;
                    double[] at = new double[3];
                    at[face % 3] = side;
                    at[(face + 1) % 3] = side * (2 * column - cuts) / cuts;
                    at[(face + 2) % 3] = (2.0 * row - cuts) / cuts;
                    Vector3 point = new Vector3(at[0], at[1], at[2]);
                    store(round ? point.normalize() : point, positions, vertex++);
                }
            }
        }
        return Mesh.builder(positions).build();
    }

    /** Stretches, mirrors half of the time, rotates and moves. */
    static Matrix4 transform(Random random, double scale) {
        Vector3 stretch = new Vector3(
                random.nextDouble(0.5, 2) * (random.nextBoolean() ? 1 : -1),
                random.nextDouble(0.5, 2),
                random.nextDouble(0.5, 2));
        return Matrix4.scaling(stretch)
                .then(Matrix4.rotation(point(random).mul(180)))
                .then(Matrix4.translation(point(random)))
                .then(Matrix4.scaling(new Vector3(scale, scale, scale)));
    }

    private static void store(Vector3 point, float[] positions, int vertex) {
        positions[3 * vertex] = (float) point.x();
        positions[3 * vertex + 1] = (float) point.y();
        positions[3 * vertex + 2] = (float) point.z();
    }
}
