package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.Polygon;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.math.Vector3;

/** Makes the normals that {@code s} statements ask for, and appends them to the file's own. */
final class SmoothingGroups {
    private final Triples normals;
    private final TripleIndex shared = new TripleIndex();
    private final IntList sharedNormals = new IntList();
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
     * weighted by its angle there, so it does not depend on how faces are divided.
     */
    int normal(Polygon polygon, int corner, int position) {
        if (group == Faces.FLAT) {
            return flatNormal;
        }
        int number = shared.number(position, group, 0);
        if (number == sharedNormals.size()) {
            // A trace of the first face remains where a sheet's two sides would cancel.
            sharedNormals.add(normals.add(1e-9 * faceNormal.x(), 1e-9 * faceNormal.y(), 1e-9 * faceNormal.z()));
        }
        normals.accumulate(sharedNormals.get(number), faceNormal.mul(polygon.angle(corner)));
        return sharedNormals.get(number);
    }
}
