package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;

/**
 * The share of uniform light that a GGX lobe reflects in one bounce: {@code scale × F0 + bias}. It is the second
 * factor of the split sum of Karis (2013).
 *
 * @param dip the same share for the shape x (1 - x)⁶ of V·H, by which a metal's edge is tinted
 */
record GgxAlbedo(Scalar scale, Scalar bias, Scalar dip) {
    static final int SIZE = 24;
    private static final int SAMPLES = 128;

    static GgxAlbedo of(Resources resources, Scalar nDotV, Scalar roughness) {
        Vec4 entry = resources
                .sampler(resources.derive(new Table()), Wrap.CLAMP, Wrap.CLAMP)
                .interpolate(place(nDotV, roughness), Scalar.ZERO);
        return new GgxAlbedo(entry.x(), entry.y(), entry.z());
    }

    /** Columns of a table run over the square root of N·V, and rows over perceptual roughness. */
    static Vec2 place(Scalar nDotV, Scalar roughness) {
        return Vec2.of(nDotV.sqrt(), roughness)
                .saturate()
                .mul((SIZE - 1.0) / SIZE)
                .add(0.5 / SIZE);
    }

    /** Returns the share reflected after one bounce. */
    Vec3 single(Vec3 f0) {
        return f0.mul(scale).add(bias);
    }

    /** Returns the share reflected after further bounces between facets, by Fdez-Agüera (2019). */
    Vec3 multiple(Vec3 f0) {
        Vec3 meanFresnel = f0.saturate().mix(Vec3.ONE, Scalar.of(1.0 / 21));
        Vec3 again = meanFresnel.mul(scale.add(bias).oneMinus().max(0));
        return single(f0).mul(again).div(Vec3.ONE.sub(again));
    }

    private record Table() implements Derivation<Texture> {
        @Override
        public Texture compute() {
            float[] rgba = new float[4 * SIZE * SIZE];
            forEachFacet((entry, vDotH, weight) -> {
                double fresnel = square(square(1 - vDotH)) * (1 - vDotH);
                rgba[4 * entry] += (float) (weight * (1 - fresnel));
                rgba[4 * entry + 1] += (float) (weight * fresnel);
                rgba[4 * entry + 2] += (float) (weight * fresnel * (1 - vDotH) * vDotH);
                rgba[4 * entry + 3] = 1;
            });
            return Texture.of(Image.ofLinear(SIZE, SIZE, rgba));
        }
    }

    /** Takes one term of the sum for an entry of a table. */
    interface FacetSum {
        void add(int entry, double vDotH, double weight);
    }

    /** Gives the facets of every entry. Their weights add up to the albedo of perfect mirrors. */
    static void forEachFacet(FacetSum sum) {
        double[] cosines = new double[SAMPLES];
        double[] sines = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            // Half a turn is enough: the lobe is symmetric about the plane of incidence.
            double azimuth = Math.PI * ((Integer.reverse(i) >>> 8) / (double) (1 << 24) + 0.5 / SAMPLES);
            cosines[i] = StrictMath.cos(azimuth);
            sines[i] = StrictMath.sin(azimuth);
        }
        for (int entry = 0; entry < SIZE * SIZE; entry++) {
            integrate(entry, cosines, sines, sum);
        }
    }

    /** Samples visible normals by Dupuy and Benyoub (2023), which leaves G2(L, V) / G1(V) as the only weight. */
    private static void integrate(int entry, double[] cosines, double[] sines, FacetSum sum) {
        int row = entry / SIZE;
        double viewZ = Math.max(square(entry % SIZE / (SIZE - 1.0)), 1e-3);
        double viewX = Math.sqrt(1 - viewZ * viewZ);
        double alpha = square(row / (SIZE - 1.0));
        double stretched = Math.sqrt(square(alpha * viewX) + viewZ * viewZ);
        for (int i = 0; i < SAMPLES; i++) {
            double z = (i + 0.5) / SAMPLES * (1 + viewZ / stretched);
            double radius = Math.sqrt(1 - square(z - viewZ / stretched));
            double x = alpha * (radius * cosines[i] + alpha * viewX / stretched);
            double length = Math.sqrt(x * x + square(alpha * radius * sines[i]) + z * z);
            double vDotH = (viewX * x + viewZ * z) / length;
            double nDotL = 2 * vDotH * z / length - viewZ;
            if (nDotL > 0) {
                double stretchedLight = Math.sqrt(square(alpha) + (1 - square(alpha)) * square(nDotL));
                double masking = nDotL * (viewZ + stretched) / (viewZ * stretchedLight + nDotL * stretched);
                sum.add(entry, vDotH, masking / SAMPLES);
            }
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
