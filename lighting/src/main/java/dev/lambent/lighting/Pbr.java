package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * The metallic-roughness model of glTF 2.0, appendix B. It does not claim to be physical: by that formula a white
 * dielectric reflects more than it receives at grazing angles.
 */
public final class Pbr extends MetallicRoughnessModel {
    private static final Parameter<Vec3> BASE_COLOR = Parameter.color("baseColor", 0.8, "Colour of the surface");
    private static final Parameter<Scalar> METALLIC = Parameter.number(
                    "metallic", 0, "0 is a dielectric and 1 is a metal")
            .between(0, 1);

    @Override
    public String name() {
        return "pbr";
    }

    @Override
    public String description() {
        return "Metallic-roughness, as in glTF";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BASE_COLOR, METALLIC, ROUGHNESS);
    }

    @Override
    MetallicRoughness material(Surface surface) {
        return new MetallicRoughness(
                surface.get(BASE_COLOR), surface.get(METALLIC).saturate(), surface.get(ROUGHNESS));
    }
}
