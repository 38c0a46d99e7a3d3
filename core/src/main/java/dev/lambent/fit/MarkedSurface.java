package dev.lambent.fit;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Separation;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A surface whose directions and mapped values are nodes of their own, so that they can be found in a model's graph. */
final class MarkedSurface implements Surface {
    /** The mapped values that were asked for, with their parameters. */
    final Map<Scalar, Parameter<?>> mapped = new LinkedHashMap<>();

    private final Surface given;
    private final SurfacePoint point;
    private final Map<Parameter<?>, List<Scalar>> marked = new HashMap<>();

    MarkedSurface(Surface given) {
        this.given = given;
        SurfacePoint real = given.point();
        point = real.withNormal(real.normal().withoutSlopes())
                .withView(real.view().withoutSlopes())
                .withTangents(real.tangent().withoutSlopes(), real.bitangent().withoutSlopes());
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        T value = given.get(parameter);
        if (!parameter.isMappable()
                || !(value instanceof Expr<?> numbers)
                || numbers.components().stream().noneMatch(Separation::varies)) {
            return value;
        }
        List<Scalar> marks =
                marked.computeIfAbsent(parameter, key -> numbers.withoutSlopes().components());
        marks.forEach(mark -> mapped.put(mark, parameter));
        return parameter.present(parameter.defaultValue(), marks);
    }

    @Override
    public SurfacePoint point() {
        return point;
    }

    @Override
    public boolean has(Parameter<?> parameter) {
        return given.has(parameter);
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
    public Vec3 color() {
        return given.color();
    }

    @Override
    public Pattern pattern(List<TextureMap> layers) {
        return given.pattern(layers);
    }
}
