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
        // Faces within half the angle of one direction are within the whole angle of each other.
        float coneCosine = (float) StrictMath.cos(StrictMath.toRadians(Math.min(creaseDegrees, 178) / 2)) + 1e-4f;
        for (int fan = 0; fan < fans.count(); fan++) {
            int size = fans.size(fan);
            if (size < WIDEST_FAN && sumWithinCone(fans, fan, faces, coneCosine, sum)) {
                normals.setAll(fans, fan, sum);
                continue;
            }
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

    /**
     * Returns a displaced mesh with normals that show the displacement, but not the facets that it started from. Each is
     * turned as the flat mesh's computed normal must be turned to give its own smooth one.
     *
     * @param flat the same triangles before they moved, with normals
     */
    public static Mesh ofDisplaced(Mesh displaced, Mesh flat, double creaseDegrees) {
        Mesh bumpy = averaged(displaced, creaseDegrees);
        Mesh faceted = averaged(flat, creaseDegrees);
        CornerValues normals = new CornerValues(displaced, Attribute.NORMAL);
        for (int corner = 0; corner < flat.indices().length; corner++) {
            Vector3 from = at(faceted, corner);
            Vector3 to = at(flat, corner);
            Vector3 normal = at(bumpy, corner);
            double cosine = from.dot(to);
            if (cosine > 0) {
                // Rodrigues' formula, with the sine in the axis.
                Vector3 axis = from.cross(to);
                normal = normal.mul(cosine).add(axis.cross(normal)).add(axis.mul(axis.dot(normal) / (1 + cosine)));
            }
            normals.set(corner, new float[] {(float) normal.x(), (float) normal.y(), (float) normal.z()});
        }
        return normals.build();
    }

    private static Vector3 at(Mesh mesh, int corner) {
        float[] normals = mesh.values(Attribute.NORMAL);
        int first = 3 * mesh.indices()[corner];
        return new Vector3(normals[first], normals[first + 1], normals[first + 2]).normalize();
    }

    /** Adds up the normals of a fan's faces, and returns whether they all lie in a cone about that sum. */
    private static boolean sumWithinCone(Fans fans, int fan, float[] faces, float cosine, float[] sum) {
        int size = fans.size(fan);
        float x = 0;
        float y = 0;
        float z = 0;
        for (int member = 0; member < size; member++) {
            int face = fans.corner(fan, member) / 3 * 3;
            x += faces[face];
            y += faces[face + 1];
            z += faces[face + 2];
        }
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        for (int member = 0; member < size; member++) {
            int face = fans.corner(fan, member) / 3 * 3;
            if (faces[face] * x + faces[face + 1] * y + faces[face + 2] * z < cosine * length) {
                return false;
            }
        }
        sum[0] = x;
        sum[1] = y;
        sum[2] = z;
        return length > 0.5f;
    }

    /** Returns the unit normal of each triangle; zero for one without area. */
    static float[] ofFaces(Mesh mesh) {
        return ofFaces(mesh.positions(), mesh.indices());
    }

    static float[] ofFaces(float[] positions, int[] indices) {
        float[] normals = new float[indices.length];
        for (int i = 0; i < indices.length; i += 3) {
            storeNormal(positions, 3 * indices[i], 3 * indices[i + 1], 3 * indices[i + 2], normals, i);
        }
        return normals;
    }

    private static void storeNormal(float[] positions, int a, int b, int c, float[] normals, int at) {
        double ux = (double) positions[b] - positions[a];
        double uy = (double) positions[b + 1] - positions[a + 1];
        double uz = (double) positions[b + 2] - positions[a + 2];
        double vx = (double) positions[c] - positions[a];
        double vy = (double) positions[c + 1] - positions[a + 1];
        double vz = (double) positions[c + 2] - positions[a + 2];
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double length = Math.sqrt(x * x + y * y + z * z);
        double scale = length > 0 ? 1 / length : 1;
        normals[at] = (float) (x * scale);
        normals[at + 1] = (float) (y * scale);
        normals[at + 2] = (float) (z * scale);
    }
}
