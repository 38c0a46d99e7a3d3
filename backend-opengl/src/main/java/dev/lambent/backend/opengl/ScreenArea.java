package dev.lambent.backend.opengl;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;

/** Guesses how much of a picture a draw covers. */
final class ScreenArea {
    private ScreenArea() {}

    /** Returns the pixels in the rectangle around a draw's box; all of the picture's, if the box passes the eye. */
    static double of(Draw draw, Pass pass) {
        double pixels = (double) pass.size().width() * pass.size().height();
        Matrix4 toClip = draw.transform().then(pass.worldToClip());
        Vector3 towardW = new Vector3(toClip.get(3, 0), toClip.get(3, 1), toClip.get(3, 2));
        Bounds seen = Bounds.EMPTY;
        for (Vector3 corner : draw.mesh().bounds().corners()) {
            double w = towardW.dot(corner) + toClip.get(3, 3);
            if (w <= 0) {
                return pixels;
            }
            Vector3 point = toClip.point(corner).mul(1 / w);
            seen = seen.union(new Bounds(point, point));
        }
        return pixels
                * span(seen.min().x(), seen.max().x())
                * span(seen.min().y(), seen.max().y());
    }

    private static double span(double from, double to) {
        return Math.max(0, Math.min(to, 1) - Math.max(from, -1)) / 2;
    }
}
