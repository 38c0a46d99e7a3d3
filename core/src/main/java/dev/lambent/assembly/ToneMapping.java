package dev.lambent.assembly;

import dev.lambent.backend.Pass;
import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.pipeline.DisplayStage;
import dev.lambent.plugin.Derivation;
import java.util.Optional;

/**
 * The structure of the way from light to the colours that are shown.
 *
 * @param mapper nothing leaves light as it is
 * @param exposes whether light is scaled first
 */
public record ToneMapping(DisplayStage stage, Optional<ToneMapper> mapper, Structure structure, boolean exposes) {
    static final String PREFIX = "tonemap:";
    static final String EXPOSURE = "exposure";

    Vec3 exposed(Vec3 light) {
        return exposes ? light.mul(Programs.uniform(EXPOSURE)) : light;
    }

    /**
     * Returns the colour that is shown for exposed light, of which a share is plain. All of the light goes through the tone
     * mapper together, so that surfaces blend as light; the plain share then draws the result back toward the light itself.
     */
    Vec3 shown(Vec3 light, Scalar plainShare, Binder binder) {
        if (mapper.isEmpty() || (plainShare.isConstant() && plainShare.evaluate()[0] == 1)) {
            return light;
        }
        Vec3 mapped =
                Guard.call(mapper.get(), () -> stage.map(mapper.get(), structure.arguments(PREFIX, binder), light));
        Vec3 shown = mapped.mix(light.zip(mapped, (own, curve) -> own.min(curve.max(1))), plainShare);
        return isFinite(light).select(shown, light);
    }

    /** A curve or a clamp would hide a NaN from the backend, which is to report it. So each lets one pass. */
    static Bool isFinite(Vec3 color) {
        return color.reduce(Scalar::add).abs().lessThan(Float.MAX_VALUE);
    }

    /** Returns whether it changes no light, so that it does not matter when it is applied. */
    public boolean isIdentity(CompileContext context) {
        return context.derive(new Identity(this, context));
    }

    private record Identity(ToneMapping mapping, CompileContext context) implements Derivation<Boolean> {
        @Override
        public Boolean compute() {
            Vec3 light = Vec3.generate(i -> Programs.input(Pass.SAMPLE, i));
            return Programs.of(mapping.shown(light, Scalar.ZERO, new Binder(context))
                            .components())
                    .equals(Programs.of(light.components()));
        }
    }
}
