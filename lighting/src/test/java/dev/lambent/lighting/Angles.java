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
}
