package dev.lambent.shading;

import dev.lambent.expr.Vec3;

/** A change of primaries, by the rows that give the new red, green and blue. */
record ColorMatrix(Vec3 red, Vec3 green, Vec3 blue) {
    Vec3 times(Vec3 color) {
        return Vec3.of(color.dot(red), color.dot(green), color.dot(blue));
    }
}
