package dev.lambent.image;

import java.util.List;
import org.apiguardian.api.API;

/** An image with its mip levels, ready to sample. Backends keep what they derive from it for as long as it lives. */
@API(status = API.Status.STABLE)
public final class Texture {
    private final List<Image> levels;

    private Texture(List<Image> levels) {
        this.levels = levels.stream()
                .map(level -> level.isFloat() && level.isSrgb() ? level.toLinear() : level)
                .toList();
    }

    /** Returns a texture of one level. */
    public static Texture of(Image image) {
        return new Texture(List.of(image));
    }

    /** Returns a texture whose levels share one pixel format, each half the size of the last, rounded down. */
    public static Texture of(List<Image> levels) {
        Image base = levels.get(0);
        for (int i = 1; i < levels.size(); i++) {
            Image level = levels.get(i);
            if ((Math.max(base.width(), base.height()) >> i) == 0
                    || level.width() != Math.max(1, base.width() >> i)
                    || level.height() != Math.max(1, base.height() >> i)
                    || level.isFloat() != base.isFloat()
                    || level.channels() != base.channels()
                    || level.isSrgb() != base.isSrgb()) {
                throw new IllegalArgumentException("mip level " + i + " has the wrong size or pixel format");
            }
        }
        return new Texture(levels);
    }

    /** Returns the levels, largest first: sRGB bytes, linear bytes, linear RGBA floats or grey floats. */
    public List<Image> levels() {
        return levels;
    }
}
