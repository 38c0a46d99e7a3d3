package dev.lambent.backend.raytrace.bvh;

/** A ray in world space and what it hit. It is meant to be reused. */
public final class Ray {
    public float originX;
    public float originY;
    public float originZ;

    /** With the next two, a vector of length 1. */
    public float directionX;

    public float directionY;
    public float directionZ;

    /** Only hits farther than this count. Nothing behind the origin is ever hit. */
    public float near;

    /** Before a search, the distance that hits must stay below, which may be infinite; after it, that of the hit. */
    public float distance;

    /** The index of a placement that the search for the nearest hit passes through, or -1. */
    public int ignored = -1;

    /** The index of the placement that was hit, or -1 after a miss. */
    public int instance;

    /** The index of the triangle within its mesh. */
    public int triangle;

    /** The weight of the triangle's second corner. */
    public double u;

    /** The weight of the triangle's third corner. */
    public double v;

    /** Whether the back was hit. The front is counter-clockwise in object space, whatever the transform. */
    public boolean back;
}
