package dev.lambent.geometry;

import dev.lambent.math.Vector3;
import dev.lambent.scene.SceneObject;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds surfaces that are stored once for each side. The two copies share their vertices, but a polygon may be cut into
 * triangles differently on each, so a triangle counts if an opposite face lies over each of its corners.
 */
final class BackToBack {
    /** The halves of a bent quad are not quite opposite to those of its other side. */
    private static final float OPPOSITE = -0.9f;

    /** Around a vertex with more faces than this none is tried, to keep time linear. The other corners decide. */
    private static final int WIDEST_FAN = 64;

    private static final int NONE = -1;
    private static final int UNTRIED = -2;

    private BackToBack() {}

    /** Returns the triangles of double-sided objects whose backs are covered by faces that look different. */
    static BitSet find(TriangleSoup soup) {
        BitSet covered = new BitSet();
        for (int object = 0; object < soup.objects.size(); object++) {
            SceneObject own = soup.objects.get(object);
            if (!Tidying.isDoubleSided(own)) {
                continue;
            }
            Map<Integer, Boolean> alike = new HashMap<>();
            for (int triangle = soup.firstTriangle(object); triangle < soup.firstTriangle(object + 1); triangle++) {
                int other = opposite(soup, triangle);
                if (other >= 0
                        && !alike.computeIfAbsent(
                                soup.objectOf(other), index -> Tidying.lookAlike(own, soup.objects.get(index)))) {
                    covered.set(triangle);
                }
            }
        }
        return covered;
    }

    /** Returns one of the faces that cover a triangle's back, or a negative number. */
    private static int opposite(TriangleSoup soup, int triangle) {
        int found = NONE;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            int other = over(soup, corner);
            if (other == NONE) {
                return NONE;
            }
            found = Math.max(found, other);
        }
        return found;
    }

    private static int over(TriangleSoup soup, int corner) {
        Fans fans = soup.fans();
        int fan = soup.vertex(corner);
        int size = fans.size(fan);
        if (size > WIDEST_FAN) {
            return UNTRIED;
        }
        for (int member = 0; member < size; member++) {
            int other = fans.corner(fan, member);
            if (soup.cosine(corner / 3, other / 3) < OPPOSITE && overlap(soup, corner, other)) {
                return other / 3;
            }
        }
        return NONE;
    }

    /** Tells a face behind this one from a neighbour that is wound the wrong way: its angle holds this one's bisector. */
    private static boolean overlap(TriangleSoup soup, int corner, int other) {
        Vector3 bisector = edge(soup, corner, 1).add(edge(soup, corner, 2)).normalize();
        Vector3 first = edge(soup, other, 1);
        Vector3 second = edge(soup, other, 2);
        Vector3 axis = first.cross(second).normalize();
        return first.cross(bisector).dot(axis) > -1e-5
                && bisector.cross(second).dot(axis) > -1e-5
                && bisector.dot(first.add(second)) > 0;
    }

    private static Vector3 edge(TriangleSoup soup, int corner, int steps) {
        return soup.position(TriangleSoup.next(corner, steps))
                .sub(soup.position(corner))
                .normalize();
    }
}
