package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.plugin.Derivation;

/** A panorama's equirectangular image, computed once. */
record Unrolled(Panorama panorama) implements Derivation<Image> {
    @Override
    public Image compute() {
        return panorama.unrolled();
    }
}
