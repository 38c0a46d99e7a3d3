package dev.lambent.backend.raytrace.transport;

/** The random numbers of one path: a point of a scrambled Sobol sequence for each use at each bounce. */
final class PathSampler {
    static final int FOR_PIXEL = 0;
    static final int FOR_LENS = 1;
    static final int FOR_LIGHT = 2;
    static final int FOR_LIGHT_CHOICE = 3;
    static final int FOR_EMITTER = 4;
    static final int FOR_LOBE = 5;
    static final int FOR_LOBE_CHOICE = 6;
    static final int FOR_ROULETTE = 7;
    static final int FOR_SPECTRUM = 767;

    /** The first of a range, with one use for each transparent surface that a ray passes. */
    static final int FOR_LAYER = 8;

    static final int FOR_TREE = 600;
    static final int FOR_CAUSTICS = 601;
    static final int FOR_TRIAL = 602;
    static final int FOR_TRIANGLE = 603;
    static final int FOR_SKY = 604;
    static final int FOR_SCREENING = 605;
    static final int FOR_SHARPNESS = 606;

    /** One more for each pair of an integrator's own dimensions. */
    static final int FOR_INTEGRATOR = 768;

    static final int INTEGRATOR_DIMENSIONS = 256;

    int seed;

    /** The path's number among those that share the seed. */
    int index;

    void begin(int seed, int index) {
        this.seed = Sobol.hash(seed);
        this.index = index;
    }

    float single(int bounce, int use) {
        return Sobol.single(index, key(bounce, use));
    }

    void pair(int bounce, int use, float[] into, int at) {
        Sobol.pair(index, key(bounce, use), into, at);
    }

    /** Gives one of a block of pairs, whose size is a power of 2. The first few of a block are well spread. */
    void pairInBlock(int bounce, int use, int size, int number, float[] into, int at) {
        Sobol.pair(index * size + number, key(bounce, use), into, at);
    }

    private int key(int bounce, int use) {
        return seed + 0x9e3779b9 * (1024 * bounce + use);
    }
}
