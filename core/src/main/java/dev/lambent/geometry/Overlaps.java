package dev.lambent.geometry;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds where two shells lie in one plane and face the same way, by trying some points of each on all triangles. */
final class Overlaps {
    /** A shell gets a point for each triangle, within these limits, while all together stay within the third. */
    private static final int FEWEST_POINTS = 4;

    private static final int MOST_POINTS = 24;
    private static final int ALL_POINTS = 16_384;

    /** The search ends after this many tests for each triangle and point, which only a heap of slivers reaches. */
    private static final int TESTS_EACH = 32;

    /** Triangles that follow each other are mostly neighbours, so this many are first tried together. */
    private static final int RUN = 16;

    private static final float PARALLEL = 0.9995f;

    /** Of the model's radius: what is left of a plane when its corners are written with five or six digits. */
    private static final double THICKNESS = 1e-5;

    /** A point of the first triangle lies in the second. */
    record Contact(int triangle, int other) {}

    final List<Contact> contacts = new ArrayList<>();

    /** The area of each shell. */
    final double[] areas;

    /** How many points of each were tried. */
    final int[] tried;

    /** Twice the spacing of floats at the model's far end. */
    final double rounding;

    private final TriangleSoup soup;
    private final Shells shells;
    private final int[] sources;
    private final float[] points;
    private final double thickness;
    private int triangle;

    Overlaps(TriangleSoup soup, Shells shells) {
        this.soup = soup;
        this.shells = shells;
        rounding = 2 * Math.ulp((float) (soup.bounds.center().length() + soup.bounds.radius()));
        thickness = THICKNESS * soup.bounds.radius();
        areas = new double[shells.count];
        tried = new int[shells.count];
        float[] ofTriangles = new float[soup.triangleCount()];
        for (int i = 0; i < ofTriangles.length; i++) {
            ofTriangles[i] = soup.area(i);
            areas[shells.ofTriangle[i]] += ofTriangles[i];
            tried[shells.ofTriangle[i]]++;
        }
        int most = Math.max(1, Math.min(MOST_POINTS, ALL_POINTS / shells.count));
        Arrays.setAll(tried, shell -> Math.min(most, Math.max(FEWEST_POINTS, tried[shell])));
        sources = new int[Arrays.stream(tried).sum()];
        points = new float[3 * sources.length];
        search(new PointTree(Arrays.copyOf(points, 3 * scatter(ofTriangles))));
    }

    /** Spreads each shell's points evenly over its area, and returns their number. */
    private int scatter(float[] ofTriangles) {
        double[] passed = new double[shells.count];
        int[] placed = new int[shells.count];
        int count = 0;
        for (int i = 0; i < ofTriangles.length; i++) {
            int shell = shells.ofTriangle[i];
            passed[shell] += ofTriangles[i];
            while (placed[shell] < tried[shell]
                    && (placed[shell] + 0.5) * areas[shell] < passed[shell] * tried[shell]) {
                place(count++, i, ++placed[shell]);
            }
        }
        return count;
    }

    /** Takes the R2 sequence (Roberts 2018), kept off the edges, where a neighbour in the same plane would hold it too. */
    private void place(int point, int source, int number) {
        double u = number * 0.7548776662 % 1;
        double v = number * 0.5698402910 % 1;
        boolean folded = u + v > 1;
        u = 0.05 + 0.85 * (folded ? 1 - u : u);
        v = 0.05 + 0.85 * (folded ? 1 - v : v);
        Vector3 at = soup.position(3 * source)
                .mul(1 - u - v)
                .add(soup.position(3 * source + 1).mul(u))
                .add(soup.position(3 * source + 2).mul(v));
        sources[point] = source;
        points[3 * point] = (float) at.x();
        points[3 * point + 1] = (float) at.y();
        points[3 * point + 2] = (float) at.z();
    }

    private void search(PointTree tree) {
        long left = (long) TESTS_EACH * (soup.triangleCount() + sources.length);
        float[] box = new float[6];
        IntConsumer test = this::test;
        IntConsumer ignore = point -> {};
        boolean[] crowded = crowded(tree);
        for (int start = 0; start < soup.triangleCount() && left > 0; start += RUN) {
            int end = Math.min(start + RUN, soup.triangleCount());
            boolean any = false;
            for (int i = start; i < end; i++) {
                any |= crowded[shells.ofTriangle[i]];
            }
            int near = any ? tree.find(around(start, end, box), ignore, 1) : 0;
            for (triangle = start; near > 0 && triangle < end; triangle++) {
                left -= tree.find(around(triangle, triangle + 1, box), test, Integer.MAX_VALUE);
            }
        }
    }

    /** Returns, for each shell, whether its box holds more points than its own. */
    private boolean[] crowded(PointTree tree) {
        float margin = (float) (thickness + rounding);
        float[] boxes = new float[6 * shells.count];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        for (int vertex = 0; vertex < shells.ofVertex.length; vertex++) {
            for (int axis = 0, at = 6 * shells.ofVertex[vertex]; at >= 0 && axis < 3; axis++, at++) {
                float value = soup.positions[3 * vertex + axis];
                boxes[at] = value - margin < boxes[at] ? value - margin : boxes[at];
                boxes[at + 3] = value + margin > boxes[at + 3] ? value + margin : boxes[at + 3];
            }
        }
        boolean[] crowded = new boolean[shells.count];
        for (int shell = 0; shell < crowded.length; shell++) {
            float[] box = Arrays.copyOfRange(boxes, 6 * shell, 6 * shell + 6);
            crowded[shell] = tree.find(box, point -> {}, tried[shell] + 1) > tried[shell];
        }
        return crowded;
    }

    private float[] around(int start, int end, float[] box) {
        float margin = (float) (thickness + rounding);
        float[] positions = soup.positions;
        int[] indices = soup.indices;
        for (int axis = 0; axis < 3; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float greatest = Float.NEGATIVE_INFINITY;
            for (int corner = 3 * start; corner < 3 * end; corner++) {
                float value = positions[3 * indices[corner] + axis];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            box[axis] = least - margin;
            box[3 + axis] = greatest + margin;
        }
        return box;
    }

    private void test(int point) {
        int source = sources[point];
        int shell = shells.ofTriangle[source];
        if (shell == shells.ofTriangle[triangle] || soup.cosine(source, triangle) < PARALLEL) {
            return;
        }
        Vector3 at = new Vector3(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
        Vector3 a = soup.position(3 * triangle).sub(at);
        Vector3 b = soup.position(3 * triangle + 1).sub(at);
        Vector3 c = soup.position(3 * triangle + 2).sub(at);
        Vector3 normal = b.sub(a).cross(c.sub(a)).normalize();
        // In a large model, a gap that is plain beside a small shell is meant.
        double gap = Math.min(thickness, 2e-4 * Math.sqrt(Math.min(areas[shell], areas[shells.ofTriangle[triangle]])));
        if (Math.abs(a.dot(normal)) <= gap + rounding
                && a.cross(b).dot(normal) >= 0
                && b.cross(c).dot(normal) >= 0
                && c.cross(a).dot(normal) >= 0) {
            contacts.add(new Contact(source, triangle));
        }
    }
}
