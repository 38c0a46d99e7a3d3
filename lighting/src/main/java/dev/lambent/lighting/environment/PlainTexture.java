package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.plugin.Derivation;

/** One texture for an image, so that a backend uploads it once. */
record PlainTexture(Image image) implements Derivation<Texture> {
    @Override
    public Texture compute() {
        return Texture.of(image);
    }
}
