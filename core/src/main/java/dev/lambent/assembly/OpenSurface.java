package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.stream.IntStream;

/** A surface whose numbers are left open, as uniforms named after their parameters, but for those that are fixed. */
record OpenSurface(Surface given, ReflectionModel model, Values fixed) implements Surface {
    @Override
    public <T> T get(Parameter<T> parameter) {
        if (!parameter.isNumeric()) {
            return given.get(parameter);
        }
        if (fixed.names().contains(parameter.name())) {
            return new PlainArguments(fixed).get(parameter);
        }
        int count = ((Value.Row) parameter.defaultValue()).values().size();
        return parameter.present(
                parameter.defaultValue(),
                IntStream.range(0, count)
                        .mapToObj(i -> Programs.uniform(parameter.name(), i))
                        .toList());
    }

    @Override
    public boolean has(Parameter<?> parameter) {
        return parameter.isNumeric() || given.has(parameter);
    }

    @Override
    public Origin origin(Parameter<?> parameter) {
        return given.origin(parameter);
    }

    @Override
    public Resources resources() {
        return given.resources();
    }

    @Override
    public SurfacePoint point() {
        return given.point();
    }

    @Override
    public Vec3 color() {
        return Submaterial.colorOf(model, this);
    }

    @Override
    public Pattern pattern(List<TextureMap> layers) {
        return given.pattern(layers);
    }
}
