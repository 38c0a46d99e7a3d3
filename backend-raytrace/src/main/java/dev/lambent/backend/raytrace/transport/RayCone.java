package dev.lambent.backend.raytrace.transport;

import dev.lambent.math.Vector3;

/** The cone around a ray over which textures are filtered (Amanatides 1984). */
final class RayCone {
    /** The width where the ray starts. */
    float width;

    /** What the width gains in each unit of length. */
    float spread;

    float atHit;

    /** Roughly the direction of the picture's rows. */
    Vector3 right = new Vector3(1, 0, 0);

    void copy(RayCone other) {
        spread = other.spread;
        right = other.right;
    }
}
