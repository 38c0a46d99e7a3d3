package dev.lambent.formats.mesh;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The arithmetic of animated nodes. */
public final class Poses {
    /** Holds the place of an object that an animation hides, so that the others keep their ids from frame to frame. */
    public static final Mesh HIDDEN =
            Mesh.builder(new float[0]).attribute(Attribute.UV, new float[0]).build();

    private Poses() {}

    /** Scales, turns by a quaternion (x, y, z, w) of any length, and moves. A zero quaternion does not turn. */
    public static Matrix4 matrix(double[] translation, double[] rotation, double[] scale) {
        double x = rotation[0];
        double y = rotation[1];
        double z = rotation[2];
        double w = rotation[3];
        double norm = x * x + y * y + z * z + w * w;
        double s = norm > 0 ? 2 / norm : 0;
        return Matrix4.ofAxes(
                new Vector3(1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)).mul(scale[0]),
                new Vector3(s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)).mul(scale[1]),
                new Vector3(s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)).mul(scale[2]),
                new Vector3(translation[0], translation[1], translation[2]));
    }

    /** Turns from one quaternion toward another, the shorter way round. */
    public static double[] slerp(double[] from, double[] to, double t) {
        double dot = from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3];
        double sign = dot < 0 ? -1 : 1;
        double angle = StrictMath.acos(Math.min(1, Math.abs(dot)));
        if (angle < 1e-6) {
            return sum(1 - t, from, sign * t, to);
        }
        double sine = StrictMath.sin(angle);
        return sum(StrictMath.sin((1 - t) * angle) / sine, from, sign * StrictMath.sin(t * angle) / sine, to);
    }

    /** Returns a times the first plus b times the second. */
    public static double[] sum(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, i -> a * first[i] + b * second[i]);
        return sum;
    }

    /** Returns whether a placed mesh shows. Animations hide an object by scaling it to nothing. */
    public static boolean isVisible(Matrix4 placement, Topology topology) {
        long axes = IntStream.range(0, 3)
                .filter(axis -> placement.column(axis).length() > 0)
                .count();
        return axes >= (topology == Topology.TRIANGLES ? 2 : 1);
    }

    /** Returns a camera whose target, about which turntables orbit, is as deep as the middle of the scene. */
    public static Camera camera(Vector3 position, Vector3 forward, Vector3 up, Bounds scene) {
        double radius = scene.isEmpty() ? 0 : scene.radius();
        double depth = scene.isEmpty() ? 0 : scene.center().sub(position).dot(forward.normalize());
        double distance = depth > 1e-3 * radius ? depth : Math.max(1, radius);
        return Camera.of(position, position.add(forward.normalize().mul(distance)))
                .withUp(up.normalize());
    }
}
