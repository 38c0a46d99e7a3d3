package dev.lambent.backend.raytrace.transport;

/** One of several light samples, kept with a chance that follows its likely share (weighted reservoir sampling). */
final class Reservoir {
    /** Relief may turn a surface toward a light that its mesh's normal leans away from. */
    private static final float LEAST_COSINE = 0.05f;

    // The irradiance that the sample stands for, on a surface that faces it.
    float red;
    float green;
    float blue;

    /** How far from the surface a shadow ray starts. */
    float near;

    /** How far a shadow ray must go; 0 for none. */
    float distance;

    /** Per steradian; 0 for a punctual light. */
    float density;

    /** Whether its shadow ray has been traced, and met nothing. */
    boolean clear;

    /** Whether photons brought it. */
    boolean caustic;

    private float importance;
    private float total;
    private float choice;

    void clear(float random) {
        total = 0;
        choice = random;
    }

    /**
     * Considers the sample in a path's light-sample fields, and returns whether it is kept for now.
     *
     * @param frequency how many times as often as by its own density such a sample is offered
     */
    boolean offer(PathState path, boolean shadows, float frequency) {
        float weight = strength(path, frequency);
        if (weight == 0) {
            return false;
        }
        float likelihood = path.get(Field.LAMP_DENSITY, 0);
        float scale = 1 / (likelihood > 0 ? likelihood * frequency : frequency);
        total += weight;
        float chance = weight / total;
        if (choice >= chance && chance < 1) {
            choice = (choice - chance) / (1 - chance);
            return false;
        }
        choice /= chance;
        importance = weight;
        clear = false;
        caustic = false;
        red = path.get(Field.LAMP_RADIANCE, 0) * scale;
        green = path.get(Field.LAMP_RADIANCE, 1) * scale;
        blue = path.get(Field.LAMP_RADIANCE, 2) * scale;
        distance = shadows ? path.get(Field.LAMP_DISTANCE, 0) : 0;
        density = likelihood;
        System.arraycopy(path.values, Field.LAMP_DIRECTION.at(), path.values, Field.TO_LIGHT.at(), 3);
        return true;
    }

    /** Returns about what the sample in a path's fields gives a matte surface, or 0 if it is of no use. */
    static float strength(PathState path, float frequency) {
        float likelihood = path.get(Field.LAMP_DENSITY, 0);
        float cosine = path.takesLightFromBehind() ? 1 : path.dot(Field.LAMP_DIRECTION, Field.NORMAL);
        float strength = path.greatest(Field.LAMP_RADIANCE)
                * (cosine > LEAST_COSINE ? cosine : LEAST_COSINE)
                / (likelihood > 0 ? likelihood * frequency : frequency);
        return strength > 0 && strength < Float.POSITIVE_INFINITY ? strength : 0;
    }

    /** Divides the kept sample by the probability of keeping it, or makes it black if none was offered. */
    void settle() {
        if (total > 0) {
            dim(total / importance, total / importance, total / importance);
        } else {
            red = 0;
            green = 0;
            blue = 0;
        }
    }

    void dim(float ofRed, float ofGreen, float ofBlue) {
        red *= ofRed;
        green *= ofGreen;
        blue *= ofBlue;
    }

    void dim(PathState path, Field factor, float scale) {
        dim(path.get(factor, 0) * scale, path.get(factor, 1) * scale, path.get(factor, 2) * scale);
    }

    /** Exchanges red, green and blue with those of an array. */
    void swap(float[] color) {
        float oldRed = red;
        float oldGreen = green;
        float oldBlue = blue;
        red = color[0];
        green = color[1];
        blue = color[2];
        color[0] = oldRed;
        color[1] = oldGreen;
        color[2] = oldBlue;
    }

    boolean shines() {
        return red + green + blue > 0;
    }

    /** Returns the weight of a sample that another technique might also have found: Veach's (1997) power heuristic. */
    static float powerHeuristic(float own, float other) {
        if (own == 0) {
            return 1;
        }
        float ratio = other / own;
        return 1 / (1 + ratio * ratio);
    }
}
