package dev.lambent.assembly;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Light;
import dev.lambent.shadow.ShadowSource;
import dev.lambent.shadow.Shadows;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lights of one type that set the same keys. They share one loop, so a program's size is not their count. */
final class LightGroup {
    static final int MOST_LIGHTS = 1 << 16;

    private final LightSource source;
    private final List<Light> lights;
    private ShadowSource.@Nullable Kind shadowKind;
    private int firstShadow;

    /** What one light adds. */
    interface Term {
        Vec3 of(LightSource source, Arguments light, Function<SurfacePoint, Scalar> visibility);
    }

    LightGroup(LightSource source, List<Light> lights) {
        this.source = source;
        this.lights = lights;
    }

    void registerShadows(Workshop workshop, Shadows shadows) {
        for (int i = 0; i < lights.size(); i++) {
            Binder binder = new Binder(workshop);
            Arguments light = new BoundArguments(lights.get(i).values(), binder);
            if (light.get(CommonParameters.SHADOWS)) {
                ShadowSource origin = Guard.call(
                        source,
                        () -> ShadowSource.of(
                                source.shadowOrigin(light)
                                        .orElseThrow(() -> BoundLight.cannotCastShadows(source, light)),
                                binder.bindings().build()));
                shadowKind = origin.kind();
                firstShadow = shadows.add(origin) - i;
            }
        }
    }

    /** Returns a start plus a term for each light. */
    Vec3 sum(Vec3 start, Binder binder, Term term) {
        if (lights.size() == 1) {
            return start.add(one(new BoundArguments(lights.get(0).values(), binder), Scalar.ZERO, term));
        }
        return Loop.sum(
                binder.uniform("lights", lights.size()),
                MOST_LIGHTS,
                start,
                index -> one(new TableArguments(lights, index, binder), index, term));
    }

    private Vec3 one(Arguments light, Scalar index, Term term) {
        Function<SurfacePoint, Scalar> visibility = point -> shadowKind == null
                ? Scalar.ONE
                : Shadows.visibility(shadowKind, index.add(light.resources().uniform(firstShadow)), point);
        return Guard.call(source, () -> term.of(source, light, visibility)).mul(light.get(CommonParameters.INTENSITY));
    }
}
