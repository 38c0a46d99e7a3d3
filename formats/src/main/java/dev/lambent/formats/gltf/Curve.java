package dev.lambent.formats.gltf;

import dev.lambent.formats.mesh.Poses;
import java.util.List;

/** An animation sampler: key frames and the way between them (appendix C). */
final class Curve {
    private final float[] times;
    private final float[] values;
    private final String interpolation;
    private final boolean rotation;
    private final int width;

    /** A cubic key holds an in-tangent, a value and an out-tangent. */
    private final int parts;

    /**
     * Reads a sampler.
     *
     * @param property the last key of what it animates
     * @param oneItem whether it animates a single item of that list
     */
    Curve(Element sampler, String property, boolean oneItem, Accessors accessors) {
        interpolation = sampler.text("interpolation", "LINEAR");
        if (!List.of("STEP", "LINEAR", "CUBICSPLINE").contains(interpolation)) {
            throw sampler.require("interpolation").mismatch("STEP, LINEAR or CUBICSPLINE");
        }
        parts = interpolation.equals("CUBICSPLINE") ? 3 : 1;
        int stored = switch (property) {
            case "translation" -> 3;
            case "weights" -> 1;
            default -> Math.max(1, accessors.width(sampler.require("output")));
        };
        // A texture's rotation is one angle.
        rotation = property.equals("rotation") && stored == 4;
        boolean anyWidth = property.equals("weights") && !oneItem;
        times = accessors.finite(sampler.require("input"), 1);
        values = accessors.finite(sampler.require("output"), stored);
        width = values.length / Math.max(1, parts * times.length);
        if (width == 0 || values.length != width * parts * times.length || (!anyWidth && width != stored)) {
            throw sampler.error(values.length / stored + " outputs do not fit " + times.length + " " + interpolation
                    + " key frames");
        }
        for (int key = 1; key < times.length; key++) {
            if (times[key] < times[key - 1]) {
                throw sampler.require("input").error("the times go backward at key frame " + key);
            }
        }
    }

    /** Returns the second of the first key. */
    double start() {
        return times[0];
    }

    /** Returns the second of the last key. */
    double end() {
        return times[times.length - 1];
    }

    /** Returns the value at a time in seconds. Before the first key and after the last it stands still. */
    double[] at(double seconds) {
        // As a float, a time such as 0.1 falls on the key that was written for it.
        float time = (float) seconds;
        int key = 0;
        while (key + 1 < times.length && times[key + 1] <= time) {
            key++;
        }
        double[] from = value(key);
        if (key + 1 == times.length || time <= times[key] || interpolation.equals("STEP")) {
            return from;
        }
        double span = (double) times[key + 1] - times[key];
        double t = ((double) time - times[key]) / span;
        double[] to = value(key + 1);
        if (parts == 1) {
            return rotation ? Poses.slerp(from, to, t) : Poses.sum(1 - t, from, t, to);
        }
        double ease = t * t * (3 - 2 * t);
        double[] slopes = Poses.sum(
                t * (t - 1) * (t - 1), Floats.element(values, 3 * key + 2, width),
                t * t * (t - 1), Floats.element(values, 3 * key + 3, width));
        return Poses.sum(1, Poses.sum(1 - ease, from, ease, to), span, slopes);
    }

    private double[] value(int key) {
        return Floats.element(values, parts * key + parts / 2, width);
    }
}
