package dev.lambent.occlusion;

/** Blurs a grey picture in a time that does not depend on the radius. Beyond its edges the edges' values go on. */
final class BoxBlur {
    private BoxBlur() {}

    /** Blurs in place with two boxes along each axis, which together have some standard deviation in texels. */
    static void gaussian(float[] values, int width, double deviation) {
        int height = values.length / width;
        // A box of width w has the variance (w * w - 1) / 12.
        float radius = (float) (Math.sqrt(6 * deviation * deviation + 1) - 1) / 2;
        float[] line = new float[Math.max(width, height)];
        for (int pass = 0; pass < 2; pass++) {
            for (int row = 0; row < height; row++) {
                box(values, row * width, 1, width, radius, line);
            }
            for (int column = 0; column < width; column++) {
                box(values, column, width, height, radius, line);
            }
        }
    }

    /** The fraction of the radius is the weight of the two texels just outside the box. */
    private static void box(float[] values, int start, int stride, int count, float radius, float[] line) {
        int whole = (int) radius;
        float fraction = radius - whole;
        float scale = 1 / (2 * radius + 1);
        int last = count - 1;
        for (int i = 0; i < count; i++) {
            line[i] = values[start + i * stride];
        }
        float sum = 0;
        for (int i = -whole; i <= whole; i++) {
            sum += line[i < 0 ? 0 : i > last ? last : i];
        }
        for (int i = 0; i < count; i++) {
            float before = line[i > whole ? i - whole - 1 : 0];
            float after = line[i + whole < last ? i + whole + 1 : last];
            values[start + i * stride] = (sum + fraction * (before + after)) * scale;
            sum += after - line[i > whole ? i - whole : 0];
        }
    }
}
