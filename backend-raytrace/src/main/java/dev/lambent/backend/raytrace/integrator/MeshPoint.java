package dev.lambent.backend.raytrace.integrator;

import org.apiguardian.api.API;

/** A point on one side of a triangle. Instances are immutable. */
@API(status = API.Status.STABLE)
public final class MeshPoint {
    private final int object;
    private final int triangle;
    private final float u;
    private final float v;
    private final boolean back;

    private MeshPoint(int object, int triangle, float u, float v, boolean back) {
        this.object = object;
        this.triangle = triangle;
        this.u = u;
        this.v = v;
        this.back = back;
    }

    /**
     * Returns a point on the front of a triangle.
     *
     * @param object its index among {@link World#objects()}
     * @param triangle its index in that object's mesh
     * @param u the weight of the triangle's second corner
     * @param v the weight of its third
     */
    public static MeshPoint of(int object, int triangle, float u, float v) {
        return new MeshPoint(object, triangle, u, v, false);
    }

    /** Returns the same point on the back, or on the front. */
    public MeshPoint onBack(boolean onBack) {
        return new MeshPoint(object, triangle, u, v, onBack);
    }

    /** Returns the object's index. */
    public int object() {
        return object;
    }

    /** Returns the triangle's index. */
    public int triangle() {
        return triangle;
    }

    /** Returns the weight of the second corner. */
    public float u() {
        return u;
    }

    /** Returns the weight of the third corner. */
    public float v() {
        return v;
    }

    /** Returns whether it is on the back. */
    public boolean isBack() {
        return back;
    }
}
