package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.math.Vector3;
import java.util.stream.IntStream;

/** The directions of the texels of an equirectangular grid. */
final class LatLong {
    private final double[] x;
    private final double[] z;
    private final double[] y;
    private final double[] radius;

    /** Adds the radiance from a unit direction to three sums. */
    interface Source {
        void add(Vector3 direction, double[] rgb);
    }

    LatLong(int width, int height) {
        x = IntStream.range(0, width)
                .mapToDouble(i -> -StrictMath.cos(2 * Math.PI * (i + 0.5) / width))
                .toArray();
        z = IntStream.range(0, width)
                .mapToDouble(i -> -StrictMath.sin(2 * Math.PI * (i + 0.5) / width))
                .toArray();
        y = IntStream.range(0, height)
                .mapToDouble(i -> StrictMath.cos(Math.PI * (i + 0.5) / height))
                .toArray();
        radius = IntStream.range(0, height)
                .mapToDouble(i -> StrictMath.sin(Math.PI * (i + 0.5) / height))
                .toArray();
    }

    /** Returns an image half as high as wide, each texel the mean of samples × samples directions. */
    static Image paint(int width, int samples, Source source) {
        int height = width / 2;
        LatLong grid = new LatLong(width * samples, height * samples);
        float[] rgba = new float[4 * width * height];
        for (int texel = 0; texel < width * height; texel++) {
            double[] rgb = new double[3];
            for (int i = 0; i < samples * samples; i++) {
                source.add(
                        grid.direction(texel % width * samples + i % samples, texel / width * samples + i / samples),
                        rgb);
            }
            Texels.store(rgb, samples * samples, rgba, texel);
        }
        return Image.ofLinear(width, height, rgba);
    }

    /** Returns the source that blends the four texels of an image around each direction. */
    static Source reading(Image image) {
        return (direction, rgb) -> {
            double u = 0.5 + StrictMath.atan2(direction.z(), direction.x()) / (2 * Math.PI);
            double v = StrictMath.acos(Math.max(-1, Math.min(1, direction.y()))) / Math.PI;
            Texels.addBlend(image, u, v, Wrap.REPEAT, rgb);
        };
    }

    /** Returns where a direction lies in the image, from 0 to 1 across and down. */
    static Vec2 place(Vec3 direction) {
        Scalar polar = Vec2.of(direction.x(), direction.z()).length().atan2(direction.y());
        return Vec2.of(direction.z().atan2(direction.x()).div(2 * Math.PI).add(0.5), polar.div(Math.PI));
    }

    /** Returns the unit direction of such a place. */
    static Vec3 direction(Vec2 place) {
        Scalar azimuth = place.x().sub(0.5).mul(2 * Math.PI);
        Scalar polar = place.y().mul(Math.PI);
        return Vec3.of(
                azimuth.cos().mul(polar.sin()), polar.cos(), azimuth.sin().mul(polar.sin()));
    }

    Vector3 direction(int column, int row) {
        return new Vector3(x[column] * radius[row], y[row], z[column] * radius[row]);
    }

    /** Returns the steradians of each texel in a row. */
    double solidAngle(int row) {
        return 4 * Math.PI * radius[row] * radius[0] / x.length;
    }
}
