package dev.lambent.view;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;

/**
 * The axes of a view.
 *
 * @param right to the right in the picture
 * @param up upward in the picture
 * @param back from the scene toward the eye
 */
public record Basis(Vector3 right, Vector3 up, Vector3 back) {
    /** The axes of the space itself. */
    public static final Basis IDENTITY = new Basis(new Vector3(1, 0, 0), Vector3.UP, new Vector3(0, 0, 1));

    public static Basis of(Camera camera) {
        return facing(camera.position().sub(camera.target()), camera.up());
    }

    public static Basis facing(Vector3 towardEye, Vector3 roughlyUp) {
        Matrix4 turn = Matrix4.facing(towardEye, roughlyUp);
        return new Basis(turn.column(0), turn.column(1), turn.column(2));
    }

    /** Returns the matrix from the world to these axes, placed at an eye. */
    public Matrix4 from(Vector3 eye) {
        return Matrix4.ofRows(
                right.x(),
                right.y(),
                right.z(),
                -right.dot(eye),
                up.x(),
                up.y(),
                up.z(),
                -up.dot(eye),
                back.x(),
                back.y(),
                back.z(),
                -back.dot(eye),
                0,
                0,
                0,
                1);
    }

    public Vector3 toWorld(Vector3 local) {
        return right.mul(local.x()).add(up.mul(local.y())).add(back.mul(local.z()));
    }

    /** Returns axes that are given in terms of these. */
    public Basis toWorld(Basis local) {
        return local.equals(IDENTITY) ? this : new Basis(toWorld(local.right), toWorld(local.up), toWorld(local.back));
    }

    public Vector3 toLocal(Vector3 direction) {
        return new Vector3(right.dot(direction), up.dot(direction), back.dot(direction));
    }
}
