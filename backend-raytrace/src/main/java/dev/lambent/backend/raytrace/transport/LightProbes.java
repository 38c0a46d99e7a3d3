package dev.lambent.backend.raytrace.transport;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;

/** Tiny solids that stand in for points and lines while light is baked, since those have no surface to gather it on. */
final class LightProbes {
    private static final int MOST = 32;

    /** As a share of the mesh's radius. They must hide nothing, but stay clear of rounding. */
    private static final double SIZE = 2e-3;

    /** An octahedron, whose corners are +x, -x, +y, -y, +z and -z. */
    private static final int[] FACES = {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};

    private LightProbes() {}

    /** Returns a solid in the middle of each of some of a mesh's points or lines. */
    static Mesh at(Mesh thin) {
        int corners = thin.topology().corners();
        int parts = thin.indices().length / corners;
        int count = Math.min(MOST, parts);
        double size =
                SIZE * (count > 0 && thin.bounds().radius() > 0 ? thin.bounds().radius() : 1);
        float[] positions = new float[18 * count];
        int[] indices = new int[FACES.length * count];
        for (int probe = 0; probe < count; probe++) {
            int first = corners * (int) ((long) probe * parts / count);
            Vector3 middle = thin.position(thin.indices()[first])
                    .add(thin.position(thin.indices()[first + corners - 1]))
                    .mul(0.5);
            double[] axes = {middle.x(), middle.y(), middle.z()};
            for (int i = 0; i < 18; i++) {
                int corner = i / 3;
                positions[18 * probe + i] =
                        (float) (axes[i % 3] + (corner / 2 != i % 3 ? 0 : corner % 2 == 0 ? size : -size));
            }
            for (int i = 0; i < FACES.length; i++) {
                indices[FACES.length * probe + i] = 6 * probe + FACES[i];
            }
        }
        return Mesh.builder(positions).indices(indices).build();
    }
}
