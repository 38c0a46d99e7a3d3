package dev.lambent.occlusion;

import dev.lambent.internal.Log;
import dev.lambent.plugin.Derivation;
import java.util.List;
import java.util.Optional;

/** The directions from which a sky lights a scene, each with its strength and its depth maps. */
public final class Beams {
    final List<Proxy> proxies;
    final List<Beam> all;

    /** The proxy in whose coordinates the absorbers are. */
    final int tintLevel;

    /** The irradiance of all lamps together. */
    final float ofLamps;

    /** What a beam is part of. */
    enum Kind {
        /** The lattice over all directions. */
        SKY,
        /** A bright spot of the sky. */
        SUN,
        /** A directional light. */
        LAMP
    }

    /**
     * Parallel light along one axis.
     *
     *
     * @param forward the irradiance from where the axis points
     * @param backward that from the opposite side
     */
    record Beam(Kind kind, Maps maps, float forward, float backward) {}

    /**
     * What lies along one axis.
     *
     * @param depths one for each proxy
     * @param tint present if anything absorbs light
     */
    record Maps(List<DepthMap> depths, Optional<TintMap> tint) {}

    /** Draws the maps that a sky needs. */
    public record Of(Occluders occluders, Sky sky) implements Derivation<Beams> {
        @Override
        public Beams compute() {
            return Log.of(Beams.class).timed(() -> "drew the depth maps for occlusion", () -> occluders.beams(sky));
        }
    }

    Beams(List<Proxy> proxies, int tintLevel, List<Beam> all) {
        this.tintLevel = tintLevel;
        this.proxies = proxies;
        this.all = proxies.isEmpty() ? List.of() : all;
        float sum = 0;
        for (Beam beam : all) {
            sum += beam.kind == Kind.LAMP ? beam.forward : 0;
        }
        ofLamps = sum;
    }

    boolean isTinted() {
        return !all.isEmpty() && all.get(0).maps.tint.isPresent();
    }
}
