package dev.lambent.prepare;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.shadow.ShadowSource;
import java.util.List;

/** A floor under the scene that shows only its shadow. */
final class Ground {
    /** The floor's half-width, in radii of the scene. */
    private static final double REACH = 3;

    private Ground() {}

    /** Returns the transform of the built-in plane. It lies a hair below the scene, so as not to fight with a flat base. */
    static Matrix4 under(Bounds scene) {
        double size = REACH * scene.radius();
        Vector3 foot = new Vector3(
                scene.center().x(),
                scene.min().y() - 1e-3 * scene.radius(),
                scene.center().z());
        return Matrix4.scaling(new Vector3(size, size, size)).then(Matrix4.translation(foot));
    }

    /** Returns a soft box overhead, whose shadow the floor shows where no light casts one. */
    static ShadowSource overhead(Bounds scene) {
        double radius = scene.radius();
        return new ShadowSource(
                ShadowSource.Kind.RECTANGLE,
                scene.center().add(new Vector3(-0.5, 5, 0.8).mul(radius)),
                new Vector3(0, -1, 0),
                90,
                List.of(new Vector3(2.2 * radius, 0, 0), new Vector3(0, 0, 2.2 * radius)));
    }
}
