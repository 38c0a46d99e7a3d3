package dev.lambent.lighting.measured;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.scene.DataFile;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A luminaire's intensity in each direction, from a file of IES LM-63 (1986 to 2019). Immutable. */
public final class Photometry {
    private static final int MOST_ANGLES = 4000;
    /** In degrees. It keeps rounding from darkening a direction that lies on the edge of what was measured. */
    private static final double SLACK = 1e-3;

    /** In the order of their codes, from 1. */
    private enum Type {
        /** Planes around the axis, which points to the nadir. */
        C,
        /** For floodlights: planes that tilt about a horizontal line. */
        B,
        /** For vehicles: planes that turn about a vertical line. */
        A
    }

    private final Type type;
    private final float[] vertical;
    private final float[] horizontal;
    /** For each horizontal angle, one value at each vertical one. */
    private final float[] candela;

    /** Reads a file. */
    public Photometry(DataFile file) {
        IesNumbers numbers = new IesNumbers(file);
        if (numbers.includesTilt()) {
            skipTilt(numbers);
        }
        numbers.next("the number of lamps");
        numbers.next("the lumens per lamp");
        double factor = factor(numbers, "the candela multiplier");
        int rows = numbers.whole("the number of vertical angles", 2, MOST_ANGLES);
        int planes = numbers.whole("the number of horizontal angles", 1, MOST_ANGLES);
        type = Type.values()[numbers.whole("the photometric type", 1, 3) - 1];
        for (String unused : List.of("the type of units", "the width", "the length", "the height")) {
            numbers.next(unused);
        }
        factor *= orOne(factor(numbers, "the ballast factor"));
        // Later versions reserve this place, and that of 2019 says in it how the file was made.
        double ballastLampFactor = factor(numbers, "the ballast-lamp factor");
        factor *= numbers.isBefore1995() ? orOne(ballastLampFactor) : 1;
        numbers.next("the input watts");
        numbers.requireRoomFor((long) rows * planes, "candela values");

        vertical = angles(numbers, rows, false);
        float[] listed = angles(numbers, planes, true);
        boolean open = type == Type.C && leavesCircleOpen(listed, numbers);
        horizontal = Arrays.copyOf(listed, open ? planes + 1 : planes);
        candela = new float[rows * horizontal.length];
        for (int i = 0; i < rows * planes; i++) {
            // A detector's noise can read a little below zero.
            candela[i] = (float) (Math.max(0, numbers.next("a candela value")) * factor);
            if (!Float.isFinite(candela[i])) {
                throw numbers.error("this candela value is too large, once multiplied");
            }
        }
        numbers.finish();
        if (open) {
            horizontal[planes] = listed[0] + 360;
            System.arraycopy(candela, 0, candela, rows * planes, rows);
        }
    }

    /** The table says how a lamp dims as it leans. The candela are those of the attitude in which it was measured. */
    private static void skipTilt(IesNumbers numbers) {
        numbers.whole("the lamp's geometry", 1, 3);
        for (int left = 2 * numbers.whole("the number of tilt angles", 0, MOST_ANGLES); left > 0; left--) {
            numbers.next("a tilt angle or factor");
        }
    }

    private static double factor(IesNumbers numbers, String what) {
        double factor = numbers.next(what);
        if (factor < 0) {
            throw numbers.error(what + " must not be negative");
        }
        return factor;
    }

    /** Some makers write 0 for a ballast that there is none of. */
    private static double orOne(double factor) {
        return factor == 0 ? 1 : factor;
    }

    private float[] angles(IesNumbers numbers, int count, boolean areHorizontal) {
        String what = areHorizontal ? "a horizontal angle" : "a vertical angle";
        int most = areHorizontal ? (type == Type.C ? 360 : 180) : (type == Type.A ? 90 : 180);
        int least = type == Type.C && !areHorizontal ? 0 : -most;
        float[] angles = new float[count];
        for (int i = 0; i < count; i++) {
            double angle = numbers.next(what);
            if (angle < least || angle > most) {
                throw numbers.error(what + " of type " + type + " must be from " + least + " to " + most + ", not "
                        + (float) angle);
            }
            // Planes converted from EULUMDAT may run from 270 through 0 to 90.
            angles[i] = (float) (i > 0 && angles[0] == 270 && angle <= 90 ? angle + 360 : angle);
            if (i > 0 && angles[i] <= angles[i - 1]) {
                throw numbers.error("angles must rise, but " + (float) angle + " follows " + angles[i - 1]);
            }
        }
        return angles;
    }

    /** Returns whether planes go all round without repeating the first. Throws if they show no known symmetry. */
    private static boolean leavesCircleOpen(float[] planes, IesNumbers numbers) {
        float span = span(planes);
        if (span != 0 && span < 180 && !(span == 90 && planes[0] % 90 == 0)) {
            throw numbers.error("horizontal angles from " + planes[0] + " to " + planes[planes.length - 1]
                    + " are no single plane, quadrant, half or full circle");
        }
        return span > 180 && span < 360;
    }

    private static float span(float[] angles) {
        return angles[angles.length - 1] - angles[0];
    }

    /**
     * Returns the intensity in candela.
     *
     * @param local a unit direction: x toward the 0° plane, y toward the 90° plane, and z against the luminaire's axis
     */
    public Scalar toward(Vec3 local, Tables tables) {
        Scalar forward = local.z().negate();
        // For types A and B the axis is the aim, x is up, and so -y is on the right.
        Vec2 angles = switch (type) {
            case C -> Vec2.of(local.y().atan2(local.x()), local.xy().length().atan2(forward));
            case B ->
                Vec2.of(
                        latitude(local.y().negate(), local.x(), forward),
                        local.x().atan2(forward));
            case A -> Vec2.of(local.y().negate().atan2(forward), latitude(local.x(), local.y(), forward));
        };
        Scalar across = folded(angles.x().mul(180 / Math.PI));
        Scalar up = angles.y().mul(180 / Math.PI);
        UnaryOperator<Scalar> table = tables.reader(candela);
        Interval row = Interval.among(vertical, up, tables);
        Scalar intensity = Interval.among(horizontal, across, tables)
                .blend(plane -> row.blend(
                        index -> table.apply(plane.mul(vertical.length).add(index))));
        Bool measured = type == Type.C || horizontal.length == 1
                ? covers(vertical, up)
                : covers(vertical, up).and(covers(horizontal, across));
        return measured.select(intensity, Scalar.ZERO);
    }

    private static Scalar latitude(Scalar polar, Scalar first, Scalar second) {
        return polar.atan2(Vec2.of(first, second).length());
    }

    private static Bool covers(float[] angles, Scalar angle) {
        return angle.atLeast(angles[0] - SLACK).and(angle.atMost(angles[angles.length - 1] + SLACK));
    }

    /** Brings a horizontal angle among those that are listed, by the symmetry that their range states. */
    private Scalar folded(Scalar angle) {
        if (type != Type.C) {
            return horizontal[0] == 0 ? angle.abs() : angle;
        }
        double span = span(horizontal);
        Scalar offset = angle.sub(horizontal[0]);
        if (span == 90 || span == 180) {
            // Mirrored at both ends, the range repeats after twice its span.
            return offset.div(2 * span)
                    .add(0.5)
                    .fract()
                    .sub(0.5)
                    .abs()
                    .mul(2 * span)
                    .add(horizontal[0]);
        }
        return offset.div(360).fract().mul(360).add(horizontal[0]);
    }
}
