package dev.lambent.occlusion;

import dev.lambent.math.Vector3;
import dev.lambent.view.Basis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The distant light whose occlusion is wanted, as weights of directions. Colours are reduced to luminance.
 *
 * @param radiance from each of the {@link #directions()}
 * @param suns small, bright parts of it, which the radiance leaves out
 * @param lamps directional lights with soft shadows
 */
public record Sky(List<Double> radiance, List<Sun> suns, List<Sun> lamps) {
    /** The number of axes. Each gives one direction of the hemisphere above any surface. */
    static final int AXES = 64;

    /** The solid angle that a direction stands for. */
    static final double SOLID_ANGLE = 2 * Math.PI / AXES;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final List<Vector3> DIRECTIONS = lattice();

    /** No light. */
    public static final Sky DARK = even(0);

    /**
     * A distant disc of light.
     *
     * @param direction the unit vector toward it
     * @param radius in radians
     * @param irradiance on a surface that faces it
     */
    public record Sun(Vector3 direction, double radius, double irradiance) {
        private static final int MOST_RAYS = 12;

        /** In radians. At this spacing the shadows of neighbouring rays still overlap. */
        private static final double RAY_SPACING = 0.035;

        /** Returns points that share the disc, on Vogel's spiral. */
        List<Sun> rays() {
            int count = (int) Math.min(MOST_RAYS, 1 + radius * radius / (RAY_SPACING * RAY_SPACING));
            Basis basis = Basis.facing(direction, Vector3.UP);
            List<Sun> rays = new ArrayList<>();
            for (int ray = 0; ray < count; ray++) {
                double angle = count == 1 ? 0 : radius * Math.sqrt((ray + 0.5) / count);
                rays.add(new Sun(basis.toWorld(onSpiral(ray, StrictMath.cos(angle))), 0, irradiance / count));
            }
            return rays;
        }
    }

    /** Returns the same radiance from everywhere. */
    public static Sky even(double radiance) {
        return new Sky(Collections.nCopies(2 * AXES, radiance), List.of(), List.of());
    }

    /** Returns unit vectors that cover the sphere evenly: the axes, which point upward, and then their opposites. */
    public static List<Vector3> directions() {
        return DIRECTIONS;
    }

    /** A Fibonacci lattice. */
    private static List<Vector3> lattice() {
        Vector3[] directions = new Vector3[2 * AXES];
        for (int axis = 0; axis < AXES; axis++) {
            Vector3 aboutZ = onSpiral(axis, 1 - (axis + 0.5) / AXES);
            directions[axis] = new Vector3(aboutZ.x(), aboutZ.z(), aboutZ.y());
            directions[AXES + axis] = directions[axis].mul(-1);
        }
        return List.of(directions);
    }

    private static Vector3 onSpiral(int turn, double z) {
        double radius = Math.sqrt(1 - z * z);
        double azimuth = turn * GOLDEN_ANGLE + 0.3;
        return new Vector3(radius * StrictMath.cos(azimuth), radius * StrictMath.sin(azimuth), z);
    }

    /** Returns the light of both. */
    public Sky plus(Sky other) {
        List<Double> sums = new ArrayList<>();
        for (int i = 0; i < radiance.size(); i++) {
            sums.add(radiance.get(i) + other.radiance.get(i));
        }
        return new Sky(sums, joined(suns, other.suns), joined(lamps, other.lamps));
    }

    private static List<Sun> joined(List<Sun> first, List<Sun> second) {
        List<Sun> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    boolean hasRadiance() {
        return !radiance.equals(DARK.radiance);
    }
}
