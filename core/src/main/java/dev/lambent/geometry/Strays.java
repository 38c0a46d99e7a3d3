package dev.lambent.geometry;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.SceneObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Finds the few specks far from a model that would shrink it to a dot if all were framed. */
final class Strays {
    /** The body of a model is the smallest ball about its middle that leaves out no more than these shares. */
    private static final double OF_COUNT = 0.03;

    private static final double OF_AREA = 0.01;

    /** Or this many faces, in a model so small that they are more. */
    private static final int FEW = 12;

    /** Nothing is a stray unless the model reaches this many radii of its body. Then all is that lies beyond the second. */
    private static final double SPOILT = 6;

    private static final double APART = 2;

    private static final int SAMPLES = 255;
    private static final int BINS_PER_OCTAVE = 8;
    private static final int BINS = 40 * BINS_PER_OCTAVE;

    private final List<SceneObject> objects;
    private final long total;
    private final Vector3 middle;
    private final double typical;
    private final double reach;

    /** A point, line or triangle, by its least and greatest distance from the middle. */
    private record Span(double nearest, double farthest, double area) {}

    private Strays(List<SceneObject> objects) {
        this.objects = objects;
        total = objects.stream().mapToLong(Strays::count).sum();
        List<Vector3> sample = sample();
        middle = new Vector3(median(sample, Vector3::x), median(sample, Vector3::y), median(sample, Vector3::z));
        typical = median(sample, point -> point.sub(middle).length());
        Bounds all = objects.stream().map(SceneObject::bounds).reduce(Bounds.EMPTY, Bounds::union);
        reach = all.center().sub(middle).length() + all.radius();
    }

    /** Returns the stray faces of each of some objects, which are not all empty, by its index. */
    static Map<Integer, BitSet> find(List<SceneObject> objects) {
        Strays model = new Strays(objects);
        return model.typical > 0 && model.reach > SPOILT * model.typical ? model.beyondBody() : Map.of();
    }

    static int count(SceneObject object) {
        return object.mesh().indices().length / object.mesh().topology().corners();
    }

    /** Takes corners, at even steps through the model. */
    private List<Vector3> sample() {
        List<Vector3> points = new ArrayList<>();
        long before = 0;
        for (SceneObject object : objects) {
            int corners = object.mesh().topology().corners();
            for (long face = total * points.size() / SAMPLES;
                    face < before + count(object);
                    face = total * points.size() / SAMPLES) {
                points.add(corner(object, corners * (int) (face - before) + points.size() % corners));
            }
            before += count(object);
        }
        return points;
    }

    private static Vector3 corner(SceneObject object, int corner) {
        return object.transform().point(object.mesh().position(object.mesh().indices()[corner]));
    }

    private static double median(List<Vector3> points, ToDoubleFunction<Vector3> measure) {
        double[] values = points.stream().mapToDouble(measure).toArray();
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private Map<Integer, BitSet> beyondBody() {
        long[] counts = new long[BINS];
        double[] areas = new double[BINS];
        double farthest = 0;
        for (SceneObject object : objects) {
            for (int face = 0; face < count(object); face++) {
                Span span = span(object, face);
                // The top bits of a double are close to its logarithm.
                long bin = (Double.doubleToLongBits(Math.max(1, span.farthest / typical)) - Double.doubleToLongBits(1))
                        >> 49;
                counts[(int) Math.min(BINS - 1, bin)]++;
                areas[(int) Math.min(BINS - 1, bin)] += span.area;
                farthest = Math.max(farthest, span.farthest);
            }
        }
        double spareArea = OF_AREA * Arrays.stream(areas).sum();
        double spareCount = Math.max(OF_COUNT * total, spareArea > 0 ? Math.min(FEW, total / 2.0) : 0);
        int last = BINS - 1;
        for (; last > 0 && counts[last] <= spareCount && areas[last] <= spareArea; last--) {
            spareCount -= counts[last];
            spareArea -= areas[last];
        }
        double radius = typical * Double.longBitsToDouble(Double.doubleToLongBits(1) + ((last + 1L) << 49));
        return farthest > SPOILT * radius ? beyond(APART * radius) : Map.of();
    }

    /** A face that joins the body to what is far, as a mast or a cable does, shows that all of it is meant. */
    private Map<Integer, BitSet> beyond(double limit) {
        Map<Integer, BitSet> strays = new HashMap<>();
        for (int index = 0; index < objects.size(); index++) {
            for (int face = 0; face < count(objects.get(index)); face++) {
                Span span = span(objects.get(index), face);
                if (span.nearest > limit) {
                    strays.computeIfAbsent(index, key -> new BitSet()).set(face);
                } else if (span.farthest > limit) {
                    return Map.of();
                }
            }
        }
        return strays;
    }

    private Span span(SceneObject object, int face) {
        int corners = object.mesh().topology().corners();
        Vector3 a = corner(object, corners * face).sub(middle);
        if (corners == 1) {
            return new Span(a.length(), a.length(), 0);
        }
        Vector3 b = corner(object, corners * face + 1).sub(middle);
        Vector3 c = corners == 2 ? b : corner(object, 3 * face + 2).sub(middle);
        return new Span(
                new Bounds(a, a).union(new Bounds(b, b)).union(new Bounds(c, c)).distanceTo(Vector3.ZERO),
                Math.sqrt(Math.max(a.dot(a), Math.max(b.dot(b), c.dot(c)))),
                b.sub(a).cross(c.sub(a)).length());
    }
}
