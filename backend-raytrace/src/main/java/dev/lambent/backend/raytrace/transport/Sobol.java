package dev.lambent.backend.raytrace.transport;

/**
 * Pairs of well-spread random numbers: the first two dimensions of Sobol's sequence, shuffled and Owen-scrambled by
 * hashing, anew for each use (Burley 2020). The permutation's constants are Vegdahl's (2021).
 */
final class Sobol {
    private Sobol() {}

    /** Writes two numbers from 0 to below 1. Any 2^n indices from a multiple of 2^n on are stratified. */
    static void pair(int index, int seed, float[] into, int at) {
        int key = hash(seed);
        int shuffled = Integer.reverse(permute(Integer.reverse(index), key));
        into[at] = fraction(permute(shuffled, key * 0x9e3779b1 + 1));
        // The second dimension's matrix is Pascal's triangle modulo 2, which factors into five steps.
        int second = shuffled ^ ((shuffled >>> 1) & 0x55555555);
        second ^= (second >>> 2) & 0x33333333;
        second ^= (second >>> 4) & 0x0f0f0f0f;
        second ^= (second >>> 8) & 0x00ff00ff;
        second ^= second >>> 16;
        into[at + 1] = fraction(permute(second, key * 0x85ebca6b + 2));
    }

    static float single(int index, int seed) {
        int key = hash(seed);
        return fraction(permute(Integer.reverse(permute(Integer.reverse(index), key)), key * 0x9e3779b1 + 1));
    }

    /** Flips each bit depending on those below it. */
    private static int permute(int bits, int key) {
        int x = bits ^ (bits * 0x3d20adea);
        x = (x + key) * ((key >>> 16) | 1);
        x ^= x * 0x05526c56;
        return x ^ (x * 0x53a22864);
    }

    private static float fraction(int reversed) {
        return (float) (Integer.reverse(reversed) >>> 8) * 0x1p-24f;
    }

    /** The finaliser of MurmurHash3. */
    static int hash(int value) {
        int x = (value ^ (value >>> 16)) * 0x85ebca6b;
        x = (x ^ (x >>> 13)) * 0xc2b2ae35;
        return x ^ (x >>> 16);
    }
}
