package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The part of a scene that gets the finest texels, if the rest dwarfs it as a huge floor does.
 *
 * @param box empty if all parts count the same
 * @param coarsest how many times wider than the finest a texel may be
 */
record TexelDensity(Bounds box, double coarsest) {
    static final TexelDensity NONE = new TexelDensity(Bounds.EMPTY, 1);

    /** A part dwarfs others if it is this many times as wide as all of them together. */
    private static final double DWARFING = 3;

    /** Bounds the number of steps in density around a speck. */
    private static final double SMALLEST_SHARE = 1e-4;

    /** A flat object, or the triangles of about one size, with the radius of the smallest. */
    private record Part(double radius, Bounds box) {
        Part with(Part other) {
            return new Part(Math.min(radius, other.radius), box.union(other.box));
        }
    }

    static TexelDensity of(List<SceneObject> objects) {
        return among(objects.stream()
                .flatMap(TexelDensity::parts)
                .filter(part -> part.radius > 0)
                .toList());
    }

    private static Stream<Part> parts(SceneObject object) {
        Mesh mesh = object.mesh();
        Bounds whole = object.bounds();
        Vector3 sides = whole.max().sub(whole.min());
        if (mesh.triangleCount() > 0 && Math.min(sides.x(), Math.min(sides.y(), sides.z())) < whole.radius() / 20) {
            return Stream.of(new Part(whole.radius(), whole));
        }
        Map<Integer, Part> bySize = new TreeMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Bounds box = Bounds.EMPTY;
            for (int corner = 0; corner < 3; corner++) {
                Vector3 point = object.transform().point(mesh.position(mesh.indices()[3 * triangle + corner]));
                box = box.union(new Bounds(point, point));
            }
            bySize.merge(Math.getExponent(box.radius()), new Part(box.radius(), box), Part::with);
        }
        return bySize.values().stream();
    }

    private static TexelDensity among(List<Part> parts) {
        Bounds smaller = Bounds.EMPTY;
        Bounds dwarfed = Bounds.EMPTY;
        for (Part part :
                parts.stream().sorted(Comparator.comparingDouble(Part::radius)).toList()) {
            if (!smaller.isEmpty()
                    && part.radius() > DWARFING * smaller.radius()
                    && smaller.radius() > SMALLEST_SHARE * part.radius()) {
                dwarfed = smaller;
            }
            smaller = smaller.union(part.box);
        }
        return dwarfed.isEmpty() ? NONE : new TexelDensity(dwarfed, smaller.radius() / dwarfed.radius() / 2);
    }

    /** Returns how many times wider than the finest a texel is at a point: a power of two. */
    double coarseness(Vector3 point) {
        double radii = box.isEmpty() ? 1 : 1 + box.distanceTo(point) / box.radius();
        // If width grew only in proportion to distance, each doubling of distance would cost as many texels as the
        // finest part.
        return Math.scalb(1.0, Math.getExponent(Math.min(coarsest, radii * Math.max(1, radii / 3))));
    }

    /** Returns whether an edge is too long for texels of one size. Both triangles at an edge get the same answer. */
    boolean isTooLong(Vector3 from, Vector3 to) {
        return !box.isEmpty()
                && to.sub(from).length()
                        > 0.75 * (box.radius() + box.distanceTo(from.add(to).mul(0.5)));
    }
}
