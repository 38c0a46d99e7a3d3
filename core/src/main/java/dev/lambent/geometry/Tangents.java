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
    private Tangents() {}

    /** Returns a mesh with tangents, given one with normals and texture coordinates. */
    public static Mesh computed(Mesh mesh) {
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION, Attribute.NORMAL, Attribute.UV));
        CornerValues tangents = new CornerValues(mesh, Attribute.TANGENT);
        for (int fan = 0; fan < fans.count(); fan++) {
            Vector3[] sums = {Vector3.ZERO, Vector3.ZERO};
            for (int member = 0; member < fans.size(fan); member++) {
                Corner corner = new Corner(mesh, fans.corner(fan, member));
                int hand = corner.isMirrored() ? 1 : 0;
                sums[hand] = sums[hand].add(corner.weightedTangent());
            }
            for (int member = 0; member < fans.size(fan); member++) {
                Corner corner = new Corner(mesh, fans.corner(fan, member));
                boolean mirrored = corner.isMirrored();
                Vector3 sum = sums[mirrored ? 1 : 0];
                Vector3 unit = (sum.length() > 0 ? sum : corner.anyTangent()).normalize();
                tangents.set(
                        corner.index,
                        new float[] {(float) unit.x(), (float) unit.y(), (float) unit.z(), mirrored ? -1 : 1});
            }
        }
        return tangents.build();
    }

    private record Corner(Mesh mesh, int index) {
        int vertex(int step) {
            return mesh.indices()[index / 3 * 3 + (index + step) % 3];
        }

        Vector3 edge(int step) {
            return mesh.position(vertex(step)).sub(mesh.position(vertex(0)));
        }

        double uvEdge(int step, int axis) {
            float[] uv = mesh.values(Attribute.UV);
            return (double) uv[2 * vertex(step) + axis] - uv[2 * vertex(0) + axis];
        }

        double uvArea() {
            return uvEdge(1, 0) * uvEdge(2, 1) - uvEdge(1, 1) * uvEdge(2, 0);
        }

        boolean isMirrored() {
            return uvArea() < 0;
        }

        Vector3 flattened(Vector3 direction) {
            float[] normals = mesh.values(Attribute.NORMAL);
            int at = 3 * vertex(0);
            Vector3 normal = new Vector3(normals[at], normals[at + 1], normals[at + 2]).normalize();
            return direction.sub(normal.mul(normal.dot(direction))).normalize();
        }

        Vector3 weightedTangent() {
            Vector3 alongU = edge(1).mul(uvEdge(2, 1)).sub(edge(2).mul(uvEdge(1, 1)));
            double cosine = flattened(edge(1)).dot(flattened(edge(2)));
            return flattened(alongU).mul(Math.signum(uvArea()) * StrictMath.acos(Math.max(-1, Math.min(1, cosine))));
        }

        Vector3 anyTangent() {
            Vector3 alongX = flattened(new Vector3(1, 0, 0));
            return alongX.length() > 0 ? alongX : Vector3.UP;
        }
    }
}
