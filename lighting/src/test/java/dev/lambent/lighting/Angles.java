package dev.lambent.lighting;

import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;

/** Directions for tests, about a normal of +Z. */
final class Angles {
    static final Vector3 NORMAL = new Vector3(0, 0, 1);
    static final Plugins PLUGINS = Plugins.discover();

    private Angles() {}

    static Vector3 at(double polarDegrees, double azimuthDegrees) {
        double polar = Math.toRadians(polarDegrees);
        double azimuth = Math.toRadians(azimuthDegrees);
        return new Vector3(Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    /** Returns pi times the red that a material reflects: the term of the manual's table. */
    static double term(Material material, Vector3 light, Vector3 view) {
        return Math.PI
                * ModelProbe.of(material, PLUGINS).reflect(NORMAL, light, view).red();
    }

    /** Returns the red that a material reflects of even light, by the midpoint rule. It suits wide lobes. */
    static double albedo(Material material, Vector3 view) {
        ModelProbe probe = ModelProbe.of(material, PLUGINS);
        int steps = 60;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double polar = 90 * (i + 0.5) / steps;
            for (int j = 0; j < 2 * steps; j++) {
                sum += probe.reflect(NORMAL, at(polar, 180 * (j + 0.5) / steps), view)
                                .red()
                        * cos(90 - polar);
            }
        }
        return sum * Math.PI * Math.PI / (2 * steps * steps);
    }
}
