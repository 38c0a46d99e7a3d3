package dev.lambent.lighting;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;

/** Tells whether a point is indoors, by rays from it along the axes. */
final class Enclosure {
    /** Of four. The other rays may leave by a window or an open side. */
    private static final int LEAST_WALLS = 2;

    private final Vector3 point;
    /** By axis: bit 0 is a hit in its negative direction, and bit 1 in its positive one. */
    private final int[] hits = new int[3];

    private Enclosure(Vector3 point) {
        this.point = point;
    }

    /** Returns whether a point has a roof over it and walls around it. */
    static boolean isIndoors(Scene scene, Vector3 point) {
        if (scene.objects().isEmpty() || scene.bounds().distanceTo(point) > 0) {
            return false;
        }
        Enclosure enclosure = new Enclosure(point);
        return scene.objects().stream().anyMatch(enclosure::isCompletedBy);
    }

    private boolean isCompletedBy(SceneObject object) {
        Mesh mesh = object.mesh();
        if (mesh.topology() != Topology.TRIANGLES || !meetsAnAxis(object.bounds())) {
            return false;
        }
        for (int first = 0; first < mesh.indices().length; first += 3) {
            Vector3 a = corner(object, first);
            Vector3 b = corner(object, first + 1);
            Vector3 c = corner(object, first + 2);
            // An axis passes through the triangle if its three triple products with pairs of corners have one sign.
            Vector3 u = b.cross(c);
            Vector3 v = c.cross(a);
            Vector3 w = a.cross(b);
            double volume = a.dot(u);
            hits[0] |= hit(u.x(), v.x(), w.x(), volume);
            hits[1] |= hit(u.y(), v.y(), w.y(), volume);
            hits[2] |= hit(u.z(), v.z(), w.z(), volume);
            if (hits[1] >= 2 && Integer.bitCount(hits[0]) + Integer.bitCount(hits[2]) >= LEAST_WALLS) {
                return true;
            }
        }
        return false;
    }

    private static int hit(double u, double v, double w, double volume) {
        double distance = volume / (u + v + w);
        boolean inside = (u >= 0 && v >= 0 && w >= 0) || (u <= 0 && v <= 0 && w <= 0);
        return !inside || !Double.isFinite(distance) ? 0 : distance > 0 ? 2 : 1;
    }

    private Vector3 corner(SceneObject object, int index) {
        Mesh mesh = object.mesh();
        return object.transform().point(mesh.position(mesh.indices()[index])).sub(point);
    }

    private boolean meetsAnAxis(Bounds box) {
        boolean x = box.min().x() <= point.x() && point.x() <= box.max().x();
        boolean y = box.min().y() <= point.y() && point.y() <= box.max().y();
        boolean z = box.min().z() <= point.z() && point.z() <= box.max().z();
        return (x && y) || (y && z) || (z && x);
    }
}
