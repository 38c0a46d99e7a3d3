package dev.lambent.geometry;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;

/**
 * Computes tangents by the rules of MikkTSpace (Mikkelsen 2008), which normal maps are baked for: each face's direction
 * of growing u is projected into the plane of the vertex normal and weighted by the corner's angle, over the corners
 * that share position, normal, texture coordinates and handedness.
 */
public final class Tangents {
    private final Mesh mesh;
    private final int[] indices;
    private final float[] normals;
    private final float[] uv;

    private Tangents(Mesh mesh) {
        this.mesh = mesh;
        indices = mesh.indices();
        normals = mesh.values(Attribute.NORMAL);
        uv = mesh.values(Attribute.UV);
    }

    /** Returns a mesh with tangents, given one with normals and texture coordinates. */
    public static Mesh computed(Mesh mesh) {
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION, Attribute.NORMAL, Attribute.UV));
        Tangents source = new Tangents(mesh);
        CornerValues tangents = new CornerValues(mesh, Attribute.TANGENT);
        for (int fan = 0; fan < fans.count(); fan++) {
            if (fans.size(fan) > 0) {
                source.setFan(fans, fan, tangents);
            }
        }
        return tangents.build();
    }

    private void setFan(Fans fans, int fan, CornerValues tangents) {
        int at = 3 * indices[fans.corner(fan, 0)];
        Vector3 normal = new Vector3(normals[at], normals[at + 1], normals[at + 2]).normalize();
        int[] hands = new int[fans.size(fan)];
        Vector3[] sums = {Vector3.ZERO, Vector3.ZERO};
        for (int member = 0; member < hands.length; member++) {
            hands[member] = addCorner(fans.corner(fan, member), normal, sums);
        }
        float[][] values = new float[2][];
        for (int member = 0; member < hands.length; member++) {
            int hand = hands[member];
            if (values[hand] == null) {
                Vector3 unit = (sums[hand].length() > 0 ? sums[hand] : anyTangent(normal)).normalize();
                values[hand] = new float[] {(float) unit.x(), (float) unit.y(), (float) unit.z(), 1 - 2 * hand};
            }
            tangents.set(fans.corner(fan, member), values[hand]);
        }
    }

    /** Adds a corner's weighted tangent to the sum for its hand, and returns that: 1 if the texture is mirrored. */
    private int addCorner(int corner, Vector3 normal, Vector3[] sums) {
        int face = corner / 3 * 3;
        int own = indices[corner];
        int next = indices[face + (corner + 1) % 3];
        int last = indices[face + (corner + 2) % 3];
        Vector3 position = mesh.position(own);
        Vector3 toNext = mesh.position(next).sub(position);
        Vector3 toLast = mesh.position(last).sub(position);
        double nextV = (double) uv[2 * next + 1] - uv[2 * own + 1];
        double lastV = (double) uv[2 * last + 1] - uv[2 * own + 1];
        double area = ((double) uv[2 * next] - uv[2 * own]) * lastV - nextV * ((double) uv[2 * last] - uv[2 * own]);
        Vector3 alongU = toNext.mul(lastV).sub(toLast.mul(nextV));
        double cosine = flattened(toNext, normal).dot(flattened(toLast, normal));
        double angle = StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
        int hand = area < 0 ? 1 : 0;
        sums[hand] = sums[hand].add(flattened(alongU, normal).mul(Math.signum(area) * angle));
        return hand;
    }

    private static Vector3 flattened(Vector3 direction, Vector3 normal) {
        return direction.sub(normal.mul(normal.dot(direction))).normalize();
    }

    private static Vector3 anyTangent(Vector3 normal) {
        Vector3 alongX = flattened(new Vector3(1, 0, 0), normal);
        return alongX.length() > 0 ? alongX : Vector3.UP;
    }
}
