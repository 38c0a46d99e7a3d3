package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;

/**
 * The share of uniform light that a rough dielectric reflects in one bounce, by Fresnel's own equations. Schlick's formula
 * would leave a rim on a surface whose index of refraction is 1.
 */
final class DielectricAlbedo {
    private static final int SIZE = GgxAlbedo.SIZE;
    private static final int SLICES = 16;

    private DielectricAlbedo() {}

    /** Returns the albedo for an index of refraction of at least 1. */
    static Scalar of(Resources resources, Scalar nDotV, Scalar roughness, Scalar ior) {
        Scalar amplitude = ior.sub(1).div(ior.add(1)).max(0);
        Scalar depth = amplitude.sqrt().mul(SLICES - 1);
        Scalar slice = depth.floor().min(SLICES - 2);
        Vec2 place = GgxAlbedo.place(nDotV, roughness);
        Vec4 entry = resources
                .sampler(resources.derive(new Table()), Wrap.CLAMP, Wrap.CLAMP)
                .interpolate(Vec2.of(place.x(), place.y().add(slice).div(SLICES)), Scalar.ZERO);
        Vec2 split = Vec2.of(entry.x(), entry.y()).mix(Vec2.of(entry.z(), entry.w()), depth.sub(slice));
        return split.x().mul(amplitude.square()).add(split.y()).saturate();
    }

    /**
     * Slices, one above the other, run over the fourth root of F0. A texel holds the scale and the bias of F0 for its own
     * slice and for the next, so that one read gives both.
     */
    private record Table() implements Derivation<Texture> {
        @Override
        public Texture compute() {
            float[] rgba = new float[4 * SIZE * SIZE * SLICES];
            GgxAlbedo.forEachFacet((entry, vDotH, weight) -> {
                for (int slice = 0; slice < SLICES; slice++) {
                    double root = Math.min(slice / (SLICES - 1.0), 0.999);
                    double f0 = root * root * root * root;
                    double grazing = (fresnel((1 + root * root) / (1 - root * root), vDotH) - f0) / (1 - f0);
                    int texel = 4 * (slice * SIZE * SIZE + entry);
                    rgba[texel] += (float) (weight * (1 - grazing));
                    rgba[texel + 1] += (float) (weight * grazing);
                }
            });
            for (int texel = 0; texel < SIZE * SIZE * (SLICES - 1); texel++) {
                System.arraycopy(rgba, 4 * (texel + SIZE * SIZE), rgba, 4 * texel + 2, 2);
            }
            return Texture.of(Image.ofLinear(SIZE, SIZE * SLICES, rgba));
        }

        private static double fresnel(double ior, double cosine) {
            double g = Math.sqrt(ior * ior - 1 + cosine * cosine);
            double across = (g - cosine) / (g + cosine);
            double ratio = (cosine * (g + cosine) - 1) / (cosine * (g - cosine) + 1);
            return 0.5 * across * across * (1 + ratio * ratio);
        }
    }
}
