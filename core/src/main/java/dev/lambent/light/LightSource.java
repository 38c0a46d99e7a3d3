package dev.lambent.light;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;

/** A kind of light. One that arrives from a single direction is simpler to write as a {@link PunctualLight}. */
public interface LightSource extends Plugin {
    /** The kind of these plugins. */
    Kind<LightSource> KIND = new Kind<>("light", LightSource.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the radiance that a receiver sends to the eye, for a white light of intensity 1. */
    Vec3 illuminate(Arguments light, Receiver receiver);
}
