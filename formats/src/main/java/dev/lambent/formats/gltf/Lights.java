package dev.lambent.formats.gltf;

import dev.lambent.math.Matrix4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Light;
import dev.lambent.scene.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Converts the lights of KHR_lights_punctual. */
final class Lights {
    static final String EXTENSION = "KHR_lights_punctual";

    private final GltfDocument document;
    private final List<Element> lights;

    Lights(GltfDocument document) {
        this.document = document;
        this.lights = document.lights();
    }

    /** Returns the light that a node holds, which shines along the node's -Z. */
    Optional<Light> of(Element node, Matrix4 world) {
        return node.extension(EXTENSION)
                .map(use -> lights.get(use.require("light").index(lights.size(), "lights")))
                .map(light -> convert(light, node, world));
    }

    private Light convert(Element source, Element node, Matrix4 world) {
        String type = source.require("type").text();
        if (!List.of("directional", "point", "spot").contains(type)) {
            throw source.require("type").mismatch("directional, point or spot");
        }
        double[] color = Arrays.stream(source.numbers("color", 1, 1, 1))
                .map(part -> positive(source, "color", part))
                .toArray();
        // Lambent's intensity 1 delivers an irradiance of pi.
        Light light = Light.of(type)
                .withValues(Values.at(source.origin()))
                .with(CommonParameters.METERED.name(), true)
                .with("color", color)
                .with("intensity", positive(source, "intensity", source.number("intensity", 1)) / Math.PI);
        if (!type.equals("point")) {
            if (world.column(2).length() == 0) {
                throw node.error("it is scaled to nothing, so its light has no direction");
            }
            light = light.with("direction", world.column(2).mul(-1).normalize());
        }
        if (!type.equals("directional")) {
            double range = positive(source, "range", source.number("range", 0));
            light = (range > 0 ? light.with("range", range) : light).with("position", world.column(3));
        }
        if (type.equals("spot")) {
            Element cone = source.get("spot").orElse(source);
            double outer = degrees(cone, "outerConeAngle", Math.PI / 4, 90);
            light = light.with("angle", outer).with("innerAngle", degrees(cone, "innerConeAngle", 0, outer));
        }
        return light;
    }

    private double positive(Element light, String key, double value) {
        return document.clamped(light, key, value, 0, Float.MAX_VALUE);
    }

    /** The slack lets a right angle that was rounded up to a float pass without a warning. */
    private double degrees(Element cone, String key, double fallback, double most) {
        return Math.min(
                most, document.clamped(cone, key, StrictMath.toDegrees(cone.number(key, fallback)), 0, most + 1e-3));
    }
}
