package dev.lambent.shadow;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;

/** What a map of parallel light covers, in the light's axes. */
record Square(double x, double y, double side) {
    /** Returns the square around a rectangle, with at least some side. */
    static Square around(Bounds box, double least) {
        Vector3 extent = box.max().sub(box.min());
        return new Square(box.center().x(), box.center().y(), Math.max(least, Math.max(extent.x(), extent.y())));
    }
}
