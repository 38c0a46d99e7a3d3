package dev.lambent.occlusion;

import dev.lambent.backend.ShadowFloor;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of the ground that shows a scene's contact shadow: the scene's footprint, and a rim in which the shadow fades out.
 *
 * @param scene a box around the scene
 */
public record GroundPatch(Bounds scene) {
    /** The rim's width, as a share of the scene's radius or of twice its height, whichever is less. */
    private static final double RIM = 0.6;

    /** The share of the rim that an automatic camera keeps in the picture. */
    private static final double FRAMED = 0.15;

    /** Returns the height of the ground. It lies a hair below the scene, so as not to fight with a flat base. */
    public double level() {
        return scene.min().y() - 1e-3 * scene.radius();
    }

    /** Returns the width of the rim. */
    public double rim() {
        double height = scene.max().y() - scene.min().y();
        return RIM * Math.max(0.05 * scene.radius(), Math.min(scene.radius(), 2 * height));
    }

    /** Returns the flat box that holds the patch. */
    public Bounds bounds() {
        return new Bounds(
                new Vector3(scene.min().x() - rim(), level(), scene.min().z() - rim()),
                new Vector3(scene.max().x() + rim(), level(), scene.max().z() + rim()));
    }

    /** Returns points around the part of the shadow that a picture should hold. */
    public List<Vector3> outline() {
        List<Vector3> points = new ArrayList<>();
        for (int step = 0; step < 16; step++) {
            double x = StrictMath.cos((step + 0.5) * Math.PI / 8);
            double z = StrictMath.sin((step + 0.5) * Math.PI / 8);
            points.add(new Vector3(
                    (x < 0 ? scene.min() : scene.max()).x() + x * FRAMED * rim(),
                    level(),
                    (z < 0 ? scene.min() : scene.max()).z() + z * FRAMED * rim()));
        }
        return points;
    }

    /** Returns the share of the shadow that shows at a place: 1 over the footprint, and 0 from the rim's outer edge on. */
    double fade(double x, double z) {
        return ShadowFloor.contactFade(scene, rim(), x, z);
    }
}
