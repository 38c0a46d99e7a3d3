package dev.lambent.formats.image;

import dev.lambent.image.Image;
import dev.lambent.io.ImageSequence;

/** One picture as an animation. */
record Still(Image image) implements ImageSequence {
    @Override
    public int count() {
        return 1;
    }

    @Override
    public double perSecond() {
        return 1;
    }

    @Override
    public Image get(int index) {
        return image;
    }
}
