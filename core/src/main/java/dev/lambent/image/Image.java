package dev.lambent.image;

import dev.lambent.math.Srgb;
import dev.lambent.settings.Size;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A grid of RGBA pixels with straight alpha; row 0 is the top. The factories adopt their array rather than copy it,
 * and the array accessors share it, because images are large: nobody may change it afterwards.
 */
@API(status = API.Status.STABLE)
public final class Image {
    /** The most pixels an image can hold. */
    public static final int MAX_PIXELS = Size.MAX_PIXELS;

    private static final int[] NO_BYTES = {};
    private static final float[] NO_FLOATS = {};

    private final int width;
    private final int height;
    private final int[] argb;
    private final float[] rgba;
    private final boolean srgb;
    private final int channels;
    private final boolean exact;
    private final @Nullable BitSet used;

    private Image(int width, int height, int[] argb, float[] rgba, boolean srgb) {
        this(width, height, argb, rgba, srgb, 4, false);
    }

    private Image(int width, int height, int[] argb, float[] rgba, boolean srgb, int channels, boolean exact) {
        this(width, height, argb, rgba, srgb, channels, exact, null);
    }

    private Image(
            int width,
            int height,
            int[] argb,
            float[] rgba,
            boolean srgb,
            int channels,
            boolean exact,
            @Nullable BitSet used) {
        this.used = used;
        this.exact = exact;
        if (width < 1 || height < 1 || (long) channels * width * height != 4L * argb.length + rgba.length) {
            throw new IllegalArgumentException("the pixels do not fill " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.argb = argb;
        this.rgba = rgba;
        this.channels = channels;
        this.srgb = srgb;
    }

    /** Returns an image of sRGB-encoded pixels, each {@code 0xAARRGGBB}. */
    public static Image ofSrgb(int width, int height, int[] argb) {
        return new Image(width, height, argb, NO_FLOATS, true);
    }

    /** Returns an image of four floats a pixel with sRGB-encoded colours, as a 16-bit file holds them. */
    public static Image ofSrgb(int width, int height, float[] rgba) {
        return new Image(width, height, NO_BYTES, rgba, true);
    }

    /** Returns an image of one linear float a pixel, such as depth. It reads as an opaque grey. */
    public static Image ofGray(int width, int height, float[] values) {
        return new Image(width, height, NO_BYTES, values, false, 1, false);
    }

    /** Returns an image of bytes that stand for 0 to 1 with no encoding, each pixel {@code 0xAARRGGBB}. */
    public static Image ofLinear(int width, int height, int[] argb) {
        return new Image(width, height, argb, NO_FLOATS, false);
    }

    /** Returns an image of four linear floats a pixel. */
    public static Image ofLinear(int width, int height, float[] rgba) {
        return new Image(width, height, NO_BYTES, rgba, false);
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of rows. */
    public int height() {
        return height;
    }

    /** Returns whether the pixels are in {@link #floats()} rather than {@link #argb()}. */
    public boolean isFloat() {
        return rgba.length > 0;
    }

    /** Returns how many values a pixel has: 4, or 1 for an image from {@link #ofGray}. */
    public int channels() {
        return channels;
    }

    /** Returns the same stored values taken as data, such as normals or heights, which are never sRGB-decoded. */
    public Image asData() {
        return srgb ? new Image(width, height, argb, rgba, false, 4, false, used) : this;
    }

    /**
     * Returns the same pixels as an atlas, whose mip levels leave out the gaps between its islands.
     *
     * @param texels a bit for each pixel, row by row, that is set where a mesh shows it; it is adopted
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Image withUsedTexels(BitSet texels) {
        return new Image(width, height, argb, rgba, srgb, channels, exact, texels);
    }

    /** Returns the shared bits that {@link #withUsedTexels} was given. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<BitSet> usedTexels() {
        return Optional.ofNullable(used);
    }

    /**
     * Returns these linear numbers for a format of whole numbers, which is to store them as they are. The result passes for
     * sRGB, so that no writer encodes it, and {@link #isExact()} says that it is none.
     */
    public Image asExact() {
        return new Image(width, height, NO_BYTES, toLinear().rgba, true, 4, true);
    }

    /** Returns whether it holds data, such as normals, to which a file should ascribe no colour space. */
    public boolean isExact() {
        return exact;
    }

    /** Returns whether the stored colours are sRGB-encoded. */
    public boolean isSrgb() {
        return srgb;
    }

    /** Returns the shared 8-bit pixels, row by row; empty for a float image. */
    public int[] argb() {
        return argb;
    }

    /** Returns the shared float pixels, row by row; empty for an 8-bit image. */
    public float[] floats() {
        return rgba;
    }

    /** Returns one linear value: channel 0 is red, 1 green, 2 blue and 3 alpha. */
    public float get(int x, int y, int channel) {
        int pixel = y * width + Objects.checkIndex(x, width);
        if (channels == 1) {
            return Objects.checkIndex(channel, 4) == 3 ? 1 : rgba[pixel];
        }
        if (isFloat()) {
            float stored = rgba[4 * pixel + Objects.checkIndex(channel, 4)];
            return srgb && channel < 3 ? (float) Srgb.decode(stored) : stored;
        }
        if (channel == 3) {
            return (argb[pixel] >>> 24) / 255f;
        }
        int value = (argb[pixel] >> (16 - 8 * Objects.checkIndex(channel, 3))) & 0xff;
        return srgb ? Srgb.decodeByte(value) : value / 255f;
    }

    /** Returns this picture as 8-bit sRGB, clamped. */
    public Image toSrgb() {
        if (srgb && !isFloat()) {
            return this;
        }
        int[] encoded = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = Math.round(255 * Math.max(0, Math.min(1, get(x, y, 3))));
                for (int channel = 0; channel < 3; channel++) {
                    pixel = (pixel << 8) | Srgb.encodeByte(get(x, y, channel));
                }
                encoded[y * width + x] = pixel;
            }
        }
        return new Image(width, height, encoded, NO_FLOATS, true, 4, exact);
    }

    /** Returns this picture as four linear floats a pixel. */
    public Image toLinear() {
        if (isFloat() && !srgb && channels == 4) {
            return this;
        }
        float[] linear = new float[4 * width * height];
        for (int i = 0; i < linear.length; i++) {
            linear[i] = get(i / 4 % width, i / 4 / width, i % 4);
        }
        return ofLinear(width, height, linear);
    }

    /** Returns whether every pixel's alpha is at least 1. It looks at all of them. */
    public boolean isOpaque() {
        for (int pixel : argb) {
            if (pixel >>> 24 != 0xff) {
                return false;
            }
        }
        for (int i = 3; channels == 4 && i < rgba.length; i += 4) {
            if (rgba[i] < 1) {
                return false;
            }
        }
        return true;
    }
}
