package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/** The specular-glossiness form of {@code pbr}, from KHR_materials_pbrSpecularGlossiness. */
public final class PbrSpecular extends MetallicRoughnessModel {
    private static final Parameter<Vec3> SPECULAR =
            Parameter.color("specular", 0.04, "Reflectance at normal incidence");
    private static final Parameter<Scalar> GLOSSINESS =
            Parameter.number("glossiness", 0.5, "1 less the roughness").between(0, 1);

    @Override
    public String name() {
        return "pbr-specular";
    }

    @Override
    public String description() {
        return "Specular-glossiness, as in older glTF";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SPECULAR, GLOSSINESS);
    }

    @Override
    Layers material(Surface surface) {
        MetallicRoughness.Dielectric dielectric =
                new MetallicRoughness.Dielectric(surface.get(SPECULAR).saturate(), Scalar.ONE, Scalar.ZERO, Scalar.ONE);
        return new MetallicRoughness(
                surface.get(Lambert.DIFFUSE),
                Scalar.ZERO,
                surface.get(GLOSSINESS).oneMinus(),
                dielectric,
                Optional.empty(),
                Optional.empty());
    }
}
