package dev.lambent.formats.mesh;

import dev.lambent.image.Image;

/** Reads the maps of formats that leave it open what a map holds. */
public final class DataMaps {
    /** Such formats give heights no unit. White stands this share of the model's radius above black. */
    public static final double HEIGHT_PER_RADIUS = 0.01;

    private DataMaps() {}

    /** Returns 1 less each channel. */
    public static Image inverted(Image image) {
        float[] rgba = image.toLinear().floats().clone();
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = 1 - rgba[i];
        }
        return Image.ofLinear(image.width(), image.height(), rgba);
    }

    /** Tells a normal map from a bump map, as many exporters do not. Its mean is near (0.5, 0.5, 1), where a height map's is grey. */
    public static boolean holdsNormals(Image data) {
        int side = 16;
        double[] mean = new double[3];
        for (int i = 0; i < 3 * side * side; i++) {
            int x = (int) ((long) (i / 3 % side) * data.width() / side);
            int y = (int) ((long) (i / 3 / side) * data.height() / side);
            mean[i % 3] += data.get(x, y, i % 3) / (side * side);
        }
        return mean[2] > 1.3 * Math.max(mean[0], mean[1]);
    }
}
