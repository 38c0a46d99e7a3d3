package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.math.Vector3;
import java.util.HashMap;
import java.util.Map;

/** Makes the normals that {@code s} statements ask for, and appends them to the file's own. */
final class SmoothingGroups {
    /** A face at a smaller cosine to those before it is taken to be wound the other way, or to be their other side. */
    private static final double REVERSED = -0.7;

    private final Triples normals;
    private final TripleIndex vertices = new TripleIndex();
    private final IntList sharedNormals = new IntList();
    private final Map<Integer, Integer> opposites = new HashMap<>();
    private Vector3 faceNormal = Vector3.ZERO;
    private int group;
    private int flatNormal;

    SmoothingGroups(Triples normals) {
        this.normals = normals;
    }

    void startFace(Polygon polygon, int smoothingGroup) {
        faceNormal = polygon.areaNormal().normalize();
        group = smoothingGroup;
        if (group == Faces.FLAT) {
            flatNormal = normals.add(faceNormal.x(), faceNormal.y(), faceNormal.z());
        }
    }

    /**
     * Returns the index of a corner's normal. Within a group it is the sum of the faces' normals at that vertex, each
     * weighted by its angle there, so it does not depend on how faces are divided. A face that is reversed counts as
     * if it were not, and gets the opposite of the sum.
     */
    int normal(Polygon polygon, int corner, int position) {
        if (group == Faces.FLAT) {
            return flatNormal;
        }
        int number = vertices.number(position, group, 0);
        if (number == sharedNormals.size()) {
            // A trace of the first face remains where its angle is 0.
            sharedNormals.add(normals.add(1e-9 * faceNormal.x(), 1e-9 * faceNormal.y(), 1e-9 * faceNormal.z()));
        }
        int shared = sharedNormals.get(number);
        Vector3 sum = normals.vector(shared);
        boolean reversed = sum.dot(faceNormal) < REVERSED * sum.length();
        if (reversed && !opposites.containsKey(shared)) {
            opposites.put(shared, normals.add(-sum.x(), -sum.y(), -sum.z()));
        }
        Vector3 share = faceNormal.mul(polygon.angle(corner) * (reversed ? -1 : 1));
        normals.accumulate(shared, share);
        Integer opposite = opposites.isEmpty() ? null : opposites.get(shared);
        if (opposite == null) {
            return shared;
        }
        normals.accumulate(opposite, share.mul(-1));
        return reversed ? opposite : shared;
    }
}
