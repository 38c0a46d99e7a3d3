package dev.lambent.lighting;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Small panoramas, and integrals over them by brute force. */
final class Skies {
    private Skies() {}

    /** Returns the direction at coordinates from 0 to 1 of an equirectangular image. */
    static Vector3 direction(double u, double v) {
        double azimuth = (u - 0.5) * 2 * Math.PI;
        double radius = Math.sin(v * Math.PI);
        return new Vector3(radius * Math.cos(azimuth), Math.cos(v * Math.PI), radius * Math.sin(azimuth));
    }

    static Image panorama(int width, ToDoubleFunction<Vector3> radiance) {
        return image(width, width / 2, Skies::direction, radiance);
    }

    static Image image(
            int width, int height, BiFunction<Double, Double, Vector3> direction, ToDoubleFunction<Vector3> radiance) {
        float[] values = new float[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                values[y * width + x] = (float) radiance.applyAsDouble(
                        direction.apply((x + 0.5) / width, (y + 0.5) / height).normalize());
            }
        }
        return Image.ofGray(width, height, values);
    }

    /** Returns the red that a model reflects, taking each texel for a small light. */
    static double integrate(Image sky, ModelProbe model, Vector3 normal, Vector3 view) {
        double sum = 0;
        for (int y = 0; y < sky.height(); y++) {
            double solidAngle = 2
                    * Math.PI
                    / sky.width()
                    * (Math.cos(Math.PI * y / sky.height()) - Math.cos(Math.PI * (y + 1) / sky.height()));
            for (int x = 0; x < sky.width(); x++) {
                Vector3 light = direction((x + 0.5) / sky.width(), (y + 0.5) / sky.height());
                if (light.dot(normal) > 0) {
                    sum += model.reflect(normal, light, view).red() * sky.get(x, y, 0) * solidAngle;
                }
            }
        }
        return sum;
    }

    /** Returns normals that are spread evenly over the picture of a sphere seen from +Z. */
    static List<Vector3> sphere(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Angles.at(Math.toDegrees(Math.asin(Math.sqrt((i + 0.5) / count))), 137.508 * i))
                .toList();
    }

    /** Returns the sum of absolute errors over the sum of true values. */
    static double meanError(
            List<Vector3> places, ToDoubleFunction<Vector3> actual, ToDoubleFunction<Vector3> expected) {
        double error = 0;
        double total = 0;
        for (Vector3 place : places) {
            double truth = expected.applyAsDouble(place);
            error += Math.abs(actual.applyAsDouble(place) - truth);
            total += truth;
        }
        return error / total;
    }
}
