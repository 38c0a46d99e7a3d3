package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.bvh.Traversal;

/**
 * Finds where one solid ends and another begins at the same place, as a liquid does at the wall of its flask. A ray would
 * meet only one of the two surfaces. For one thread.
 */
final class Contacts {
    /** Surfaces touch if they are within this many {@linkplain Hit#gap gaps} along a ray. */
    private static final float TOLERANCE = 16;

    private final TracedWorld world;
    private final Traversal traversal;
    private final Ray near = new Ray();

    Contacts(TracedWorld world, Traversal traversal) {
        this.world = world;
        this.traversal = traversal;
    }

    /** Takes a path that has just been placed. At a contact, it is put on the solid that it enters. */
    void resolve(PathState path) {
        Hit hit = path.hit;
        if (!hit.material().solid || !world.hasSeveralSolids) {
            return;
        }
        Ray ray = path.ray;
        float tolerance = TOLERANCE * Math.max(hit.gap, 0x1p-22f * ray.distance);
        near.originX = ray.originX;
        near.originY = ray.originY;
        near.originZ = ray.originZ;
        near.directionX = ray.directionX;
        near.directionY = ray.directionY;
        near.directionZ = ray.directionZ;
        near.near = Math.max(ray.near, ray.distance - tolerance);
        near.distance = ray.distance + tolerance;
        near.ignored = ray.instance;
        if (!traversal.nearest(near, false)
                || near.back == hit.back
                || !world.shapes.get(near.instance).material(near.back).solid) {
            return;
        }
        if (hit.back) {
            world.shapes.get(near.instance).place(path, near.triangle, near.u, near.v, false);
        }
        hit.touching = near.back ? near.instance : ray.instance;
        hit.gap += tolerance;
        ray.distance = Math.max(ray.distance, near.distance);
    }
}
