package dev.lambent.geometry;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.Arrays;
import java.util.List;

/** Computes normals. */
public final class Normals {
    /** Around a vertex with more faces than this, only an even sample of them is averaged, to keep time linear. */
    private static final int WIDEST_FAN = 64;

    private Normals() {}

    /**
     * Returns a mesh in which each corner's normal is the mean of the unit normals of the faces at its position.
     *
     * @param creaseDegrees faces that differ by more from the corner's own are left out, so that edges stay sharp
     */
    public static Mesh averaged(Mesh mesh, double creaseDegrees) {
        float[] faces = ofFaces(mesh);
        // The margin keeps a face's own normal in at an angle of 0, and makes equal angles fall on one side.
        float leastCosine = (float) StrictMath.cos(StrictMath.toRadians(creaseDegrees)) - 1e-5f;
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION));
        CornerValues normals = new CornerValues(mesh, Attribute.NORMAL);
        float[] sum = new float[3];
        for (int fan = 0; fan < fans.count(); fan++) {
            int size = fans.size(fan);
            int stride = 1 + size / WIDEST_FAN;
            for (int member = 0; member < size; member++) {
                int own = fans.corner(fan, member) / 3 * 3;
                Arrays.fill(sum, 0);
                for (int other = 0; other < size; other += stride) {
                    int face = fans.corner(fan, other) / 3 * 3;
                    if (faces[own] * faces[face] + faces[own + 1] * faces[face + 1] + faces[own + 2] * faces[face + 2]
                            >= leastCosine) {
                        sum[0] += faces[face];
                        sum[1] += faces[face + 1];
                        sum[2] += faces[face + 2];
                    }
                }
                if (sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2] < 1e-6f) {
                    System.arraycopy(faces, own, sum, 0, 3);
                }
                normals.set(fans.corner(fan, member), sum);
            }
        }
        return normals.build();
    }

    /** Returns the unit normal of each triangle; zero for one without area. */
    static float[] ofFaces(Mesh mesh) {
        int[] indices = mesh.indices();
        float[] normals = new float[indices.length];
        for (int i = 0; i < indices.length; i += 3) {
            Vector3 first = mesh.position(indices[i]);
            Vector3 normal = mesh.position(indices[i + 1])
                    .sub(first)
                    .cross(mesh.position(indices[i + 2]).sub(first))
                    .normalize();
            normals[i] = (float) normal.x();
            normals[i + 1] = (float) normal.y();
            normals[i + 2] = (float) normal.z();
        }
        return normals;
    }
}
