package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.plugin.Arguments;

/** Light that reaches every surface equally: the pixel gains {@code ambient} times the light's radiance. */
public final class AmbientLight implements LightSource {
    @Override
    public String name() {
        return "ambient";
    }

    @Override
    public String description() {
        return "Even light from everywhere";
    }

    @Override
    public boolean surrounds() {
        return true;
    }

    @Override
    public Vec3 illuminate(Arguments light, Receiver receiver) {
        return receiver.ambient();
    }
}
