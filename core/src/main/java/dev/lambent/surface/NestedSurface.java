package dev.lambent.surface;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Ordered;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.TextureMap;
import java.util.List;

/**
 * A nested material at a point. It reads everything through the surface that holds it, so whatever watches or replaces
 * that one's values does the same for these.
 */
record NestedSurface(Surface outer, String path, ReflectionModel model, SurfacePoint point) implements Surface {
    /** Returns the material that a parameter names, with the normal that its own maps give it. */
    static NestedSurface of(Surface outer, Parameter<String> name) {
        ReflectionModel model = outer.plugin(ReflectionModel.KIND, name);
        NestedSurface surface = new NestedSurface(outer, name.name(), model, outer.point());
        for (SurfaceEffect effect : Ordered.sort(outer.resources().plugins().all(SurfaceEffect.KIND))) {
            if (effect.parameters().stream().limit(1).anyMatch(surface::turnsOn)) {
                surface =
                        new NestedSurface(outer, name.name(), model, surface.point.withNormal(effect.normal(surface)));
            }
        }
        return surface;
    }

    private boolean turnsOn(Parameter<?> first) {
        return has(first) && !get(first).equals(List.of());
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return outer.get(parameter.within(path));
    }

    @Override
    public boolean has(Parameter<?> parameter) {
        return outer.has(parameter.within(path));
    }

    @Override
    public Origin origin(Parameter<?> parameter) {
        return outer.origin(parameter.within(path));
    }

    @Override
    public Resources resources() {
        return outer.resources();
    }

    @Override
    public Vec3 color() {
        return Submaterial.colorOf(model, this);
    }

    @Override
    public Pattern pattern(List<TextureMap> layers) {
        return outer.pattern(layers);
    }
}
