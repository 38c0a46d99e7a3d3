package dev.lambent.assembly;

import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A material at one point. */
class MappedSurface implements Surface {
    final BoundMaterial material;
    private final SurfacePoint point;
    private final @Nullable Vec3 fixedColor;
    private final Map<Parameter<?>, List<Scalar>> known = new HashMap<>();

    MappedSurface(BoundMaterial material, SurfacePoint point, @Nullable Vec3 fixedColor) {
        this.material = material;
        this.point = point;
        this.fixedColor = fixedColor;
    }

    /** Returns the keys that lead to it within {@link #material}, joined by dots. */
    String path() {
        return "";
    }

    /** Returns the surface of one of the models whose sum a layered material is. */
    MappedSurface of(Submaterial.Term term) {
        return new MappedSurface(material, term.surface().point(), fixedColor) {
            @Override
            String path() {
                return term.path();
            }

            @Override
            public <T> T get(Parameter<T> parameter) {
                return term.surface().get(parameter);
            }

            @Override
            public boolean has(Parameter<?> parameter) {
                return term.surface().has(parameter);
            }

            @Override
            public Origin origin(Parameter<?> parameter) {
                return term.surface().origin(parameter);
            }

            @Override
            public Vec3 color() {
                return term.surface().color();
            }
        };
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
        Scalar ofParts = material.model instanceof LayeredModel layered
                ? Guard.call(layered, () -> layered.layers(this)).opacity()
                : Scalar.ONE;
        return get(CommonParameters.OPACITY).mul(ofParts).mul(point.color().w()).saturate();
    }

    /** Returns whether the point is solid where a surface can only be there or not. */
    Bool isSolid() {
        return opacity().atLeast(get(CommonParameters.CUTOFF));
    }

    @Override
    public Vec3 color() {
        return Guard.call(material.model, () -> Submaterial.colorOf(material.model, this));
    }

    @Override
    public Pattern pattern(List<TextureMap> layers) {
        return material.maps.pattern(layers);
    }

    private List<Scalar> numbers(Parameter<?> parameter) {
        return known.computeIfAbsent(parameter, this::mapped);
    }

    private List<Scalar> mapped(Parameter<?> parameter) {
        boolean ofSurface = material.surfaceColors.contains(parameter);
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
                    .apply(
                            Vec3.generate(base::get).mul(tint),
                            layers,
                            point,
                            ofSurface ? MapReader.Use.COLOR : MapReader.Use.TINT)
                    .components();
        }
        MapReader.Use use =
                parameter.declared().equals(CommonParameters.OPACITY) ? MapReader.Use.OPACITY : MapReader.Use.DATA;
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
