package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import java.util.List;

/** A preset: {@link Pbr} that is all metal. */
public final class Metal extends MetallicRoughnessModel {
    @Override
    public String name() {
        return "metal";
    }

    @Override
    public String description() {
        return "Preset: a tinted reflection";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Matte.COLOR, ROUGHNESS);
    }

    @Override
    MetallicRoughness material(Surface surface) {
        return new MetallicRoughness(surface.get(Matte.COLOR), Scalar.ONE, surface.get(ROUGHNESS)).stretchedBy(surface);
    }

    @Override
    public boolean isPhysical() {
        return true;
    }
}
