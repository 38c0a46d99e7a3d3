package dev.lambent.lighting.measured;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.scene.DataFile;
import dev.lambent.surface.Directions;

/** A BRDF that a file tabulates. Immutable. */
public sealed interface MeasuredBrdf permits RglBrdf, MerlBrdf {
    /** Returns the content of a file in either format, which is told by its first bytes. */
    static MeasuredBrdf parse(DataFile file) {
        return TensorFile.recognizes(file) ? new RglBrdf(new TensorFile(file)) : new MerlBrdf(file);
    }

    /** Returns the BRDF times N·L. The tangent need not be at a right angle to the normal. */
    Vec3 reflect(Directions at, Vec3 tangent, Tables tables);

    /** Returns the angle between the normal and a unit vector. Unlike acos, it stays precise near the normal. */
    static Scalar polarAngle(Vec3 normal, Vec3 direction) {
        return normal.cross(direction).length().atan2(normal.dot(direction).abs());
    }
}
