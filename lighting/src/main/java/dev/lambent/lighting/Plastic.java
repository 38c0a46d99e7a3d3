package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import java.util.List;

/** A preset: {@link Pbr} with no metal. */
public final class Plastic extends MetallicRoughnessModel {
    @Override
    public String name() {
        return "plastic";
    }

    @Override
    public String description() {
        return "Preset: a colour under a white highlight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Matte.COLOR, ROUGHNESS);
    }

    @Override
    MetallicRoughness material(Surface surface) {
        return new MetallicRoughness(surface.get(Matte.COLOR), Scalar.ZERO, surface.get(ROUGHNESS))
                .stretchedBy(surface);
    }
}
