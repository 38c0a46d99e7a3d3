package dev.lambent.geometry;

import static java.util.Objects.requireNonNull;

import dev.lambent.math.Vector3;
import dev.lambent.scene.SceneObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lifts a surface that lies exactly on another by a hair, so that rounding does not decide which of them shows. On top is
 * one that may let the other show through, or else the smaller, or else the later.
 */
final class Decals {
    /**
     * Rasterisers snap corners to 1/256 of a pixel. A lift of this share of a model's radius exceeds that once the model
     * is 40 pixels wide.
     */
    private static final double OF_MODEL = 2e-4;

    /** This share of a decal's width does once the decal is two pixels wide. */
    private static final double OF_DECAL = 2e-3;

    /** A pile grows no higher than this many lifts. */
    private static final int TALLEST = 8;

    /** A shell is lifted in no more planes than this, unless it is lifted whole. */
    private static final int MOST_PLANES = 16;

    private final TriangleSoup soup;
    private final Shells shells;
    private final Overlaps overlaps;
    private final Map<Integer, Decal> decals = new HashMap<>();

    private static final class Decal {
        final Set<Integer> under = new HashSet<>();

        /** Some of its triangles that lie on those. */
        final Set<Integer> touching = new LinkedHashSet<>();

        int covered;
        double lift;
    }

    private Decals(TriangleSoup soup, Shells shells) {
        this.soup = soup;
        this.shells = shells;
        overlaps = new Overlaps(soup, shells);
    }

    /** Returns the new positions of each object that has a decal, by its index. */
    static Map<Integer, float[]> lift(TriangleSoup soup) {
        Shells shells = new Shells(soup);
        if (shells.count < 2) {
            return Map.of();
        }
        Decals found = new Decals(soup, shells);
        found.stack();
        return found.decals.isEmpty() ? Map.of() : found.moved();
    }

    private void stack() {
        if (overlaps.contacts.isEmpty()) {
            return;
        }
        Map<Integer, SceneObject> owners = new HashMap<>();
        Comparator<Integer> upward = Comparator.<Integer, Boolean>comparing(
                        shell -> isSeeThrough(requireNonNull(owners.get(shell))))
                // Areas that differ only by rounding count as one.
                .thenComparingLong(shell -> -Math.round(64 * StrictMath.log(overlaps.areas[shell]) + 0.37))
                .thenComparing(Comparator.naturalOrder());
        for (Overlaps.Contact contact : overlaps.contacts) {
            int own = shells.ofTriangle[contact.triangle()];
            int other = shells.ofTriangle[contact.other()];
            SceneObject first = owners.computeIfAbsent(own, key -> soup.objects.get(soup.objectOf(contact.triangle())));
            SceneObject second = owners.computeIfAbsent(other, key -> soup.objects.get(soup.objectOf(contact.other())));
            if (!Tidying.lookAlike(first, second)) {
                boolean onTop = upward.compare(own, other) > 0;
                Decal decal = decals.computeIfAbsent(onTop ? own : other, key -> new Decal());
                decal.under.add(onTop ? other : own);
                decal.covered += onTop ? 1 : 0;
                if (decal.touching.size() < MOST_PLANES) {
                    decal.touching.add(onTop ? contact.triangle() : contact.other());
                }
            }
        }
        double most = OF_MODEL * soup.bounds.radius();
        for (int shell : decals.keySet().stream().sorted(upward).toList()) {
            Decal decal = requireNonNull(decals.get(shell));
            double step = Math.min(most, OF_DECAL * Math.sqrt(overlaps.areas[shell])) + 2 * overlaps.rounding;
            double below = decal.under.stream()
                    .mapToDouble(other -> decals.containsKey(other) ? decals.get(other).lift : 0)
                    .max()
                    .orElse(0);
            decal.lift = Math.min(below, TALLEST * most) + step;
        }
    }

    private static boolean isSeeThrough(SceneObject object) {
        return object.material().values().get("opacity").isPresent()
                || object.material().values().get("opacityMap").isPresent();
    }

    private Map<Integer, float[]> moved() {
        Map<Integer, Vector3> moves = new HashMap<>();
        Decal[] ofShell = new Decal[shells.count];
        decals.forEach((shell, decal) -> ofShell[shell] = decal);
        Set<Integer> objects = new HashSet<>();
        for (int triangle = 0; triangle < soup.triangleCount(); triangle++) {
            int shell = shells.ofTriangle[triangle];
            Decal decal = ofShell[shell];
            if (decal != null && (2 * decal.covered > overlaps.tried[shell] || isInTouchingPlane(triangle, decal))) {
                objects.add(soup.objectOf(triangle));
                for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                    int vertex = shells.welded[soup.indices[corner]];
                    moves.put(
                            vertex,
                            clearing(moves.getOrDefault(vertex, Vector3.ZERO), soup.normal(triangle), decal.lift));
                }
            }
        }
        return objects.stream().collect(Collectors.toMap(object -> object, object -> moved(object, moves)));
    }

    /** Adds to a vertex's move what it lacks to lift one more face, unless that is on the other side of a sheet. */
    private static Vector3 clearing(Vector3 move, Vector3 normal, double lift) {
        double has = move.dot(normal);
        return has >= lift || has < -0.7 * lift ? move : move.add(normal.mul(lift - has));
    }

    private boolean isInTouchingPlane(int triangle, Decal decal) {
        for (int other : decal.touching) {
            if (soup.cosine(triangle, other) > 0.999f
                    && Math.abs(soup.position(3 * triangle)
                                    .sub(soup.position(3 * other))
                                    .dot(soup.normal(other)))
                            < decal.lift) {
                return true;
            }
        }
        return false;
    }

    private float[] moved(int object, Map<Integer, Vector3> moves) {
        float[] positions = soup.objects.get(object).mesh().positions().clone();
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            Vector3 move = moves.get(shells.welded[soup.firstVertex(object) + vertex]);
            if (move != null) {
                Vector3 own = soup.toMesh(object, move);
                positions[3 * vertex] += (float) own.x();
                positions[3 * vertex + 1] += (float) own.y();
                positions[3 * vertex + 2] += (float) own.z();
            }
        }
        return positions;
    }
}
