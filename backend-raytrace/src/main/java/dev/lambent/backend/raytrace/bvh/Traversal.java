package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.Hierarchy.Instance;

/** Traces rays through a {@link Hierarchy}. It serves one thread, and allocates nothing per ray. */
public final class Traversal {
    /** What lies along a ray. */
    public enum Shadow {
        /** Nothing. */
        CLEAR,
        /** Only placements that are not opaque. */
        PARTIAL,
        /** An opaque placement. */
        BLOCKED
    }

    /** Below every label, so that a hit exactly at the ray's limit loses the tie. */
    private static final long NOTHING = -1;

    private final Hierarchy hierarchy;
    private final Descent top;
    private final Descent bottom;
    private final Line line = new Line();
    private float near;
    private long nearest;
    private boolean partial;

    Traversal(Hierarchy hierarchy, int depth) {
        this.hierarchy = hierarchy;
        top = new Descent(hierarchy.top.depth);
        bottom = new Descent(depth);
    }

    /**
     * Finds the nearest hit and records it in the ray. Of equally near ones it takes the lowest instance, then the
     * lowest triangle. A miss sets the instance to -1 and changes nothing else.
     *
     * @param cull whether to pass through the backs of placements that do not show them
     */
    public boolean nearest(Ray ray, boolean cull) {
        nearest = NOTHING;
        if (start(ray)) {
            approach(hierarchy.merged, 0, ray, cull);
            if (hierarchy.instances.length > 0) {
                approachInstances(ray, cull);
            }
        }
        ray.instance = (int) (nearest >> 32);
        return nearest != NOTHING;
    }

    /** Tells what lies strictly between the ray's near limit and its distance, on either face. The ray is unchanged. */
    public Shadow shadow(Ray ray) {
        partial = false;
        if (start(ray)
                && (blocks(hierarchy.merged, 0, ray.distance)
                        || (hierarchy.instances.length > 0 && instanceBlocks(ray)))) {
            return Shadow.BLOCKED;
        }
        return partial ? Shadow.PARTIAL : Shadow.CLEAR;
    }

    /** Returns false for a ray that can hit nothing. One with a NaN might otherwise visit every box. */
    private boolean start(Ray ray) {
        near = ray.near > 0 ? ray.near : 0;
        line.set(ray);
        return ray.distance > near
                && !Float.isNaN(
                        ray.originX + ray.originY + ray.originZ + (ray.directionX + ray.directionY + ray.directionZ));
    }

    private void approachInstances(Ray ray, boolean cull) {
        top.start(hierarchy.top, line, near);
        for (int leaf; (leaf = top.nextLeaf(ray.distance)) != Descent.DONE; ) {
            for (int item = Tree.start(leaf); item < Tree.end(leaf); item++) {
                Instance instance = hierarchy.instances[item];
                instance.inverse().apply(ray, line);
                approach(instance.triangles(), instance.index(), ray, cull);
            }
        }
    }

    private void approach(Triangles triangles, int firstOwner, Ray ray, boolean cull) {
        bottom.start(triangles.tree, line, near);
        for (int leaf; (leaf = bottom.nextLeaf(ray.distance)) != Descent.DONE; ) {
            for (int item = Tree.start(leaf); item < Tree.end(leaf); item++) {
                if (line.meets(triangles.corners, Triangles.STRIDE * item)
                        && line.distance > near
                        && line.distance <= ray.distance) {
                    offer(triangles.labels[item] + ((long) firstOwner << 32), ray, cull);
                }
            }
        }
    }

    private void offer(long label, Ray ray, boolean cull) {
        int owner = (int) (label >> 32);
        boolean back = line.clockwise ^ hierarchy.reversed[owner];
        if ((cull && back && !hierarchy.showsBack[owner]) || (line.distance == ray.distance && label > nearest)) {
            return;
        }
        nearest = label;
        ray.distance = line.distance;
        ray.triangle = (int) label;
        ray.u = line.u;
        ray.v = line.v;
        ray.back = back;
    }

    private boolean instanceBlocks(Ray ray) {
        top.start(hierarchy.top, line, near);
        for (int leaf; (leaf = top.nextLeaf(ray.distance)) != Descent.DONE; ) {
            for (int item = Tree.start(leaf); item < Tree.end(leaf); item++) {
                Instance instance = hierarchy.instances[item];
                if (!partial || hierarchy.opaque[instance.index()]) {
                    instance.inverse().apply(ray, line);
                    if (blocks(instance.triangles(), instance.index(), ray.distance)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean blocks(Triangles triangles, int firstOwner, float limit) {
        bottom.start(triangles.tree, line, near);
        for (int leaf; (leaf = bottom.nextLeaf(limit)) != Descent.DONE; ) {
            for (int item = Tree.start(leaf); item < Tree.end(leaf); item++) {
                if (line.meets(triangles.corners, Triangles.STRIDE * item)
                        && line.distance > near
                        && line.distance < limit) {
                    if (hierarchy.opaque[firstOwner + (int) (triangles.labels[item] >> 32)]) {
                        return true;
                    }
                    partial = true;
                }
            }
        }
        return false;
    }
}
