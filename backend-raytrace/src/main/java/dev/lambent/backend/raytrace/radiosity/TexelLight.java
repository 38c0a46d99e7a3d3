package dev.lambent.backend.raytrace.radiosity;

import java.util.stream.IntStream;

/** The light on a sheet while it is being worked on. */
final class TexelLight {
    final Sheet sheet;

    /** Red, green and blue of each texel. */
    final float[] light;

    /** The share of each texel that lies on the surface and can be seen; 0 if it has no light of its own. */
    final float[] weights;

    TexelLight(Sheet sheet) {
        this.sheet = sheet;
        light = new float[3 * sheet.size()];
        weights = new float[sheet.size()];
        for (int texel : sheet.coverage().texels()) {
            weights[texel] = sheet.coverage().area(texel);
        }
    }

    static boolean hasLight(float[] values) {
        return IntStream.range(0, values.length).anyMatch(i -> values[i] > 0);
    }

    /** Returns the light, continued past the edges of the surface and across its cuts. */
    LightField finish() {
        if (!hasLight(light)) {
            return new LightField(sheet, new float[0]);
        }
        Dilation.fill(this);
        Seams.close(this, sheet.stitches());
        return new LightField(sheet, light);
    }
}
