package dev.lambent.lighting;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.step.StepContext;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The outermost surfaces that rays from a point along the axes meet, which tell whether it is in a room. */
final class Enclosure {
    private static final int UP = 3;
    /** Of four. The other rays may leave by a window or an open side. */
    private static final int LEAST_WALLS = 2;

    private final Vector3 point;
    /** Toward -X, +X, -Y, +Y, -Z and +Z; 0 where there is no surface. */
    private final double[] distances = new double[6];
    /** Whether that surface shows only from the point's side. */
    private final boolean[] inward = new boolean[6];

    /** Whether a model is a room with single-sided walls, into which a camera outside looks as into a doll's house. */
    private record OpenRoom(List<SceneObject> objects, Vector3 middle) implements Derivation<Boolean> {
        @Override
        public Boolean compute() {
            if (objects.stream().noneMatch(Enclosure::isSingleSided)) {
                return false;
            }
            Enclosure around = new Enclosure(objects, middle);
            return isRoom(direction -> around.inward[direction]);
        }
    }

    private Enclosure(List<SceneObject> objects, Vector3 point) {
        this.point = point;
        for (SceneObject object : objects) {
            if (object.mesh().topology() == Topology.TRIANGLES && meetsAnAxis(object.bounds())) {
                add(object);
            }
        }
    }

    /** Returns whether an eye sees the inside of a room. */
    static boolean showsInterior(Scene scene, Vector3 eye, StepContext context) {
        Bounds box = scene.bounds();
        if (box.isEmpty()) {
            return false;
        }
        if (context.derive(new OpenRoom(scene.objects(), box.center()))) {
            return true;
        }
        if (box.distanceTo(eye) > 0) {
            return false;
        }
        Enclosure around = new Enclosure(scene.objects(), eye);
        return isRoom(direction -> around.distances[direction] > 0);
    }

    private static boolean isRoom(IntPredicate isClosed) {
        return isClosed.test(UP) && IntStream.of(0, 1, 4, 5).filter(isClosed).count() >= LEAST_WALLS;
    }

    private static boolean isSingleSided(SceneObject object) {
        return object.backMaterial().isEmpty()
                && !new PlainArguments(object.material().values()).get(CommonParameters.DOUBLE_SIDED);
    }

    private void add(SceneObject object) {
        Mesh mesh = object.mesh();

        boolean singleSided = isSingleSided(object);
        boolean mirrored = object.transform().mirrors();
        for (int first = 0; first < mesh.indices().length; first += 3) {
            Vector3 a = corner(object, first);
            Vector3 b = corner(object, first + 1);
            Vector3 c = corner(object, first + 2);
            Vector3 u = b.cross(c);
            Vector3 v = c.cross(a);
            Vector3 w = a.cross(b);
            double volume = a.dot(u);
            boolean facesIn = singleSided && (volume < 0) != mirrored;
            meet(0, u.x(), v.x(), w.x(), volume, facesIn);
            meet(1, u.y(), v.y(), w.y(), volume, facesIn);
            meet(2, u.z(), v.z(), w.z(), volume, facesIn);
        }
    }

    private Vector3 corner(SceneObject object, int index) {
        Mesh mesh = object.mesh();
        return object.transform().point(mesh.position(mesh.indices()[index])).sub(point);
    }

    /** An axis passes through a triangle if its triple products with the three pairs of corners have one sign. */
    private void meet(int axis, double u, double v, double w, double volume, boolean facesIn) {
        if ((u >= 0 && v >= 0 && w >= 0) || (u <= 0 && v <= 0 && w <= 0)) {
            double along = volume / (u + v + w);
            int direction = 2 * axis + (along > 0 ? 1 : 0);
            if (Double.isFinite(along) && Math.abs(along) > distances[direction]) {
                distances[direction] = Math.abs(along);
                inward[direction] = facesIn;
            }
        }
    }

    private boolean meetsAnAxis(Bounds box) {
        boolean x = box.min().x() <= point.x() && point.x() <= box.max().x();
        boolean y = box.min().y() <= point.y() && point.y() <= box.max().y();
        boolean z = box.min().z() <= point.z() && point.z() <= box.max().z();
        return (x && y) || (y && z) || (z && x);
    }
}
