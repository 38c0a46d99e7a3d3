package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A material at one point. */
final class MappedSurface implements Surface {
    final BoundMaterial material;
    private final SurfacePoint point;
    private final @Nullable Vec3 fixedColor;
    private final Map<Parameter<?>, List<Scalar>> known = new HashMap<>();

    MappedSurface(BoundMaterial material, SurfacePoint point, @Nullable Vec3 fixedColor) {
        this.material = material;
        this.point = point;
        this.fixedColor = fixedColor;
    }

    @Override
    public SurfacePoint point() {
        return point;
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return parameter.isMappable()
                ? parameter.present(parameter.defaultValue(), numbers(parameter))
                : material.arguments.get(parameter);
    }

    Scalar opacity() {
        return get(CommonParameters.OPACITY).mul(point.color().w()).saturate();
    }

    /** Returns whether the point is solid where a surface can only be there or not. */
    Bool isSolid() {
        return opacity().atLeast(get(CommonParameters.CUTOFF));
    }

    @Override
    public Vec3 color() {
        return Guard.call(material.model, () -> material.model.color(this))
                .or(() -> material.surfaceColor.map(parameter -> Vec3.generate(numbers(parameter)::get)))
                .orElse(Vec3.ONE);
    }

    @Override
    public Pattern pattern(List<TextureMap> layers) {
        return material.maps.pattern(layers);
    }

    private List<Scalar> numbers(Parameter<?> parameter) {
        return known.computeIfAbsent(parameter, this::mapped);
    }

    private List<Scalar> mapped(Parameter<?> parameter) {
        boolean ofSurface = material.surfaceColor.equals(Optional.of(parameter));
        if (ofSurface && fixedColor != null) {
            return fixedColor.components();
        }
        List<TextureMap> layers = material.layers(parameter);
        boolean color = parameter.type() == Parameter.Type.COLOR;
        Vec3 tint = ofSurface ? point.color().xyz() : Vec3.ONE;
        boolean modulated = !layers.isEmpty()
                && CommonParameters.MODE.valueIn(layers.get(0).values()).equals(CommonParameters.MODE.defaultValue());
        // A map given alone shows as it is, rather than dimmed by a default.
        boolean whole = !material.arguments.has(parameter)
                && (modulated || !tint.isConstant())
                && (color || parameter.max() == 1);
        List<Scalar> base = whole ? Vec3.ONE.components() : material.arguments.numbers(parameter);
        if (color) {
            return material.maps
                    .apply(Vec3.generate(base::get).mul(tint), layers, point, MapReader.Use.COLOR)
                    .components();
        }
        MapReader.Use use = parameter.equals(CommonParameters.OPACITY) ? MapReader.Use.OPACITY : MapReader.Use.DATA;
        Scalar value =
                material.maps.apply(Vec3.all(base.get(0)), layers, point, use).x();
        return List.of(
                layers.isEmpty()
                        ? value
                        : value.clamp(
                                Math.max(parameter.min(), -Float.MAX_VALUE),
                                Math.min(parameter.max(), Float.MAX_VALUE)));
    }

    @Override
    public boolean has(Parameter<?> parameter) {
        return material.arguments.has(parameter) || !material.layers(parameter).isEmpty();
    }

    @Override
    public Origin origin(Parameter<?> parameter) {
        return material.arguments.origin(parameter);
    }

    @Override
    public Resources resources() {
        return material.arguments.resources();
    }
}
