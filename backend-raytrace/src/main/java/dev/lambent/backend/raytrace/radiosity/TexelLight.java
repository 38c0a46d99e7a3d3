package dev.lambent.backend.raytrace.radiosity;

import java.util.stream.IntStream;

/** The light on an atlas while it is being worked on. */
final class TexelLight {
    final AtlasSide atlas;

    /** Red, green and blue of each texel. */
    final float[] light;

    /** The share of each texel that lies on the surface and can be seen; 0 if it has no light of its own. */
    final float[] weights;

    TexelLight(AtlasSide atlas) {
        this.atlas = atlas;
        light = new float[3 * atlas.size()];
        weights = new float[atlas.size()];
        for (int texel : atlas.coverage().texels()) {
            weights[texel] = atlas.coverage().area(texel);
        }
    }

    static boolean hasLight(float[] values) {
        return IntStream.range(0, values.length).anyMatch(i -> values[i] > 0);
    }

    /** Returns the light, continued past the edges of the surface and across its cuts. */
    IrradianceMap finish() {
        if (!hasLight(light)) {
            return new IrradianceMap(atlas, new float[0]);
        }
        Dilation.fill(this);
        Seams.close(this, atlas.stitches());
        return new IrradianceMap(atlas, light);
    }
}
