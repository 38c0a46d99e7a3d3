package dev.lambent.backend.raytrace.bvh;

import dev.lambent.backend.raytrace.bvh.Bvh.Instance;
import dev.lambent.kernels.SlabTest;
import java.util.function.Supplier;

/** Traces rays through a {@link Bvh}. It serves one thread, and allocates nothing per ray. */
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

    private Bvh bvh;
    private final TraversalStack top;
    private final TraversalStack bottom;
    private final WatertightRay localRay = new WatertightRay();
    private float near;

    private long nearest;
    private boolean partial;

    Traversal(Bvh bvh, Supplier<SlabTest> tests) {
        this.bvh = bvh;
        top = new TraversalStack(tests.get());
        bottom = new TraversalStack(tests.get());
    }

    /** Goes on with another BVH of the same placements. */
    public void use(Bvh other) {
        bvh = other;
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
            approach(bvh.merged, 0, ray, cull);
            if (bvh.instances.length > 0) {
                approachInstances(ray, cull);
            }
        }
        ray.instance = (int) (nearest >> 32);
        return nearest != NOTHING;
    }

    /** Tells what lies strictly between the ray's near limit and its distance, on either face. The ray is unchanged. */
    public Shadow shadow(Ray ray) {
        partial = false;
        if (start(ray) && (blocks(bvh.merged, 0, ray.distance) || (bvh.instances.length > 0 && instanceBlocks(ray)))) {
            return Shadow.BLOCKED;
        }
        return partial ? Shadow.PARTIAL : Shadow.CLEAR;
    }

    /** Returns false for a ray that can hit nothing. One with a NaN might otherwise visit every box. */
    private boolean start(Ray ray) {
        near = ray.near > 0 ? ray.near : 0;
        localRay.set(ray);
        return ray.distance > near
                && !Float.isNaN(
                        ray.originX + ray.originY + ray.originZ + (ray.directionX + ray.directionY + ray.directionZ));
    }

    private void approachInstances(Ray ray, boolean cull) {
        top.start(bvh.top, localRay, near);
        for (int leaf; (leaf = top.nextLeaf(ray.distance)) != TraversalStack.DONE; ) {
            for (int item = WideTree.start(leaf); item < WideTree.end(leaf); item++) {
                Instance instance = bvh.instances[item];
                instance.inverse().apply(ray, localRay);
                approach(instance.triangles(), instance.index(), ray, cull);
            }
        }
    }

    private void approach(Triangles triangles, int firstOwner, Ray ray, boolean cull) {
        bottom.start(triangles.tree, localRay, near);
        for (int leaf; (leaf = bottom.nextLeaf(ray.distance)) != TraversalStack.DONE; ) {
            for (int item = WideTree.start(leaf); item < WideTree.end(leaf); item++) {
                if (localRay.intersects(triangles.corners, Triangles.STRIDE * item)
                        && localRay.distance > near
                        && localRay.distance <= ray.distance) {
                    offer(triangles.labels[item] + ((long) firstOwner << 32), ray, cull);
                }
            }
        }
    }

    private void offer(long label, Ray ray, boolean cull) {
        int owner = (int) (label >> 32);
        boolean back = localRay.clockwise ^ bvh.reversed[owner];
        if (owner == ray.ignored
                || (cull && back && !bvh.showsBack[owner])
                || (localRay.distance == ray.distance && label > nearest)) {
            return;
        }
        nearest = label;
        ray.distance = localRay.distance;
        ray.triangle = (int) label;
        ray.u = localRay.u;
        ray.v = localRay.v;
        ray.back = back;
    }

    private boolean instanceBlocks(Ray ray) {
        top.start(bvh.top, localRay, near);
        for (int leaf; (leaf = top.nextLeaf(ray.distance)) != TraversalStack.DONE; ) {
            for (int item = WideTree.start(leaf); item < WideTree.end(leaf); item++) {
                Instance instance = bvh.instances[item];
                if (!partial || bvh.opaque[instance.index()]) {
                    instance.inverse().apply(ray, localRay);
                    if (blocks(instance.triangles(), instance.index(), ray.distance)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean blocks(Triangles triangles, int firstOwner, float limit) {
        bottom.start(triangles.tree, localRay, near);
        for (int leaf; (leaf = bottom.anyLeaf(limit)) != TraversalStack.DONE; ) {
            for (int item = WideTree.start(leaf); item < WideTree.end(leaf); item++) {
                if (localRay.intersects(triangles.corners, Triangles.STRIDE * item)
                        && localRay.distance > near
                        && localRay.distance < limit) {
                    if (bvh.opaque[firstOwner + (int) (triangles.labels[item] >> 32)]) {
                        return true;
                    }
                    partial = true;
                }
            }
        }
        return false;
    }
}
