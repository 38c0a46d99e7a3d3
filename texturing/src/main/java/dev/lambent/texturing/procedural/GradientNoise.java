package dev.lambent.texturing.procedural;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** Perlin's gradient noise (1985) with the quintic fade of 2002. It repeats every 289 units. */
final class GradientNoise {
    static final int MOST_OCTAVES = 12;

    /** (34 x + 1) x modulo 289 is a permutation (McEwan et al. 2012), and floats compute it exactly on any backend. */
    private static final int PERIOD = 289;

    private GradientNoise() {}

    private static Scalar modulo(Scalar whole, int period) {
        return whole.sub(whole.add(0.5).mul(1.0 / period).floor().mul(period));
    }

    private static Scalar permute(Scalar whole) {
        return modulo(whole.mul(34).add(1).mul(whole), PERIOD);
    }

    /** Returns a number from 0 to 1 that looks random, for two whole numbers. */
    static Scalar hash(Scalar x, Scalar y) {
        return permute(permute(modulo(x, PERIOD)).add(modulo(y, PERIOD))).div(PERIOD - 1);
    }

    /** Returns noise with a mean of 0 that stays within about -1 to 1, and is 0 at whole coordinates. */
    static Scalar at(Vec3 point) {
        Vec3 cell = point.map(value -> modulo(value.floor(), PERIOD));
        Vec3 within = point.map(Scalar::fract);
        Vec3 fade =
                within.map(t -> t.square().mul(t).mul(t.mul(t.mul(6).sub(15)).add(10)));
        Scalar[] corners = new Scalar[8];
        for (int i = 0; i < 8; i++) {
            Vec3 corner = Vec3.of(i & 1, (i >> 1) & 1, i >> 2);
            Vec3 at = cell.add(corner);
            corners[i] = gradient(permute(permute(permute(at.z()).add(at.y())).add(at.x())))
                    .dot(within.sub(corner));
        }
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < (4 >> axis); i++) {
                corners[i] =
                        corners[2 * i].mix(corners[2 * i + 1], fade.components().get(axis));
            }
        }
        return corners[0].mul(1.5);
    }

    /** Picks a point of a 17 by 17 lattice that winds through the cube from -1 to 1. */
    private static Vec3 gradient(Scalar hash) {
        Scalar high = hash.add(0.5).mul(1.0 / 17).floor();
        Scalar low = hash.sub(high.mul(17));
        return Vec3.of(high, low, modulo(high.mul(5).add(low.mul(7)), 17))
                .mul(1.0 / 8)
                .add(-1);
    }

    /** Returns the sum of some octaves, each half as long and half as strong as the last, less those a pixel would alias. */
    static Scalar fractal(Vec3 point, Scalar octaves, Scalar footprint) {
        Scalar visible = footprint.max(1e-9).log2().negate().min(octaves);
        return Loop.sum(visible, MOST_OCTAVES, Scalar.ZERO, octave -> {
            Scalar frequency = octave.exp2();
            // The offset keeps the zeros of the octaves apart.
            Vec3 shifted = point.mul(frequency).add(Vec3.of(17.3, 5.7, 11.1).mul(octave.add(1)));
            return at(shifted).mul(Patterns.visibility(footprint.mul(frequency)).div(frequency));
        });
    }
}
