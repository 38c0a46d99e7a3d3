package dev.lambent.formats.mesh;

import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import java.util.stream.DoubleStream;

/** The highlights of formats that have Phong's exponent. */
public final class Highlights {
    /** Below this exponent a highlight spreads over most of the lit side. */
    private static final double BROAD = 10;

    /** A colour that is darker than this has nothing to lose. */
    private static final double DARK = 0.05;

    private Highlights() {}

    /**
     * Returns a {@code blinn-phong} material whose highlight fades as it grows so broad that it would bury the colour under
     * it. Exporters write an exponent of 1 with a white highlight for a material whose author set neither.
     */
    public static Material tamed(Material material) {
        double exponent = peak(material, "shininess");
        if (exponent >= BROAD || peak(material, "diffuse") < DARK) {
            return material;
        }
        double share = exponent * exponent / (BROAD * BROAD);
        return material.with(
                "specular",
                numbers(material, "specular").map(part -> part * share).toArray());
    }

    private static double peak(Material material, String key) {
        return numbers(material, key).max().orElse(0);
    }

    private static DoubleStream numbers(Material material, String key) {
        return material.values().get(key).orElse(null) instanceof Value.Row row
                ? row.values().stream().mapToDouble(Double::doubleValue)
                : DoubleStream.empty();
    }
}
