package dev.lambent.backend.raytrace.transport;

/**
 * The direction that smooth glass turns a ray into. Where that is the direction which it started with, as behind a window
 * pane, a straight shadow ray finds its light. Where it is not, only photons do.
 */
final class Deflection {
    /** About half a degree. */
    private static final float LEAST_COSINE = 0.99995f;

    private final float[] start = new float[3];
    private final float[] now = new float[3];

    /** Starts along the ray of a path. */
    void begin(PathState path) {
        for (int axis = 0; axis < 3; axis++) {
            start[axis] = path.direction(axis);
            now[axis] = start[axis];
        }
    }

    /** Applies Snell's law at the surface of a path, whose cover has been worked out. */
    void refract(PathState at) {
        float index = at.get(Field.INDEX, 0);
        if (index > 1) {
            float ratio = at.hit.back ? index / at.get(Field.OUTER_INDEX, 0) : at.get(Field.OUTER_INDEX, 0) / index;
            float cosine = 0;
            for (int axis = 0; axis < 3; axis++) {
                cosine -= now[axis] * at.get(Field.GLASS_NORMAL, axis);
            }
            // Total reflection makes this NaN, which counts as deflected.
            float beyond = (float) Math.sqrt(1 - ratio * ratio * (1 - cosine * cosine));
            for (int axis = 0; axis < 3; axis++) {
                now[axis] = ratio * now[axis] + (ratio * cosine - beyond) * at.get(Field.GLASS_NORMAL, axis);
            }
        }
    }

    /** Marks the ray as deflected for good. */
    void reflect() {
        now[0] = Float.NaN;
    }

    boolean isNone() {
        return start[0] * now[0] + start[1] * now[1] + start[2] * now[2] > LEAST_COSINE;
    }
}
