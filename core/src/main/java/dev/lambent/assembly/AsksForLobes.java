package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.light.PunctualLight;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.plugin.Derivation;
import dev.lambent.surface.Environment;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/** Whether some lights ask a surface for anything that may take a fit of its lobes. */
record AsksForLobes(LightGroup lights, CompileContext context) implements Derivation<Boolean> {
    @Override
    public Boolean compute() {
        if (lights.source() instanceof PunctualLight) {
            return false;
        }
        ShaderParts parts = new ShaderParts(context, false);
        Listener listener = new Listener(parts.pixel);
        Guard.call(
                lights.source(),
                () -> lights.source()
                        .illuminate(lights.structure().arguments(lights.prefix(), parts.binder), listener));
        return listener.asked;
    }

    private static final class Listener implements Receiver {
        private final SurfacePoint point;
        private boolean asked;

        Listener(SurfacePoint point) {
            this.point = point;
        }

        @Override
        public SurfacePoint point() {
            return point;
        }

        @Override
        public Vec3 reflect(Vec3 toLight) {
            return Vec3.ZERO;
        }

        @Override
        public Vec3 ambient() {
            return Vec3.ZERO;
        }

        @Override
        public Smoothness smoothness() {
            asked = true;
            return Receiver.super.smoothness();
        }

        @Override
        public Optional<Vec3> reflectEnvironment(Environment environment) {
            asked = true;
            return Optional.of(Vec3.ZERO);
        }
    }
}
