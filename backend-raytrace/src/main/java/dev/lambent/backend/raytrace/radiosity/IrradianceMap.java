package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.unwrap.AtlasLayout;
import dev.lambent.image.Image;

/** The light on one side of an object: at each point, what a white matte surface would show. Immutable. */
final class IrradianceMap {
    private final AtlasSide atlas;
    private final AtlasLayout layout;
    private final float[] light;

    /** Adopts red, green and blue of each texel, or nothing for darkness. */
    IrradianceMap(AtlasSide atlas, float[] light) {
        this.atlas = atlas;
        layout = atlas.layout();
        this.light = light;
    }

    AtlasSide atlas() {
        return atlas;
    }

    boolean isDark() {
        return light.length == 0;
    }

    /** Adds the light that an examined path's surface scatters. */
    void shine(LightPath path) {
        if (!isDark()) {
            TexelTaps taps = new TexelTaps(
                    layout, layout.coordinate(path.meshPoint(), 0), layout.coordinate(path.meshPoint(), 1));
            path.add(
                    path.albedo(0) * taps.read(light, 0),
                    path.albedo(1) * taps.read(light, 1),
                    path.albedo(2) * taps.read(light, 2));
        }
    }

    /** Returns the light times a factor, as a texture. It must not be dark. */
    Image image(double factor) {
        int width = layout.width();
        float[] rgba = new float[4 * width * layout.height()];
        for (int i = 0; i < rgba.length; i++) {
            int texel = layout.texel(i / 4 % width, layout.height() - 1 - i / 4 / width);
            rgba[i] = i % 4 == 3 ? 1 : (float) (factor * light[3 * texel + i % 4]);
        }
        return Image.ofLinear(width, layout.height(), rgba);
    }
}
