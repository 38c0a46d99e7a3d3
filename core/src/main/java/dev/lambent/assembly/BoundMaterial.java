package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A material with its plugins resolved and its values bound, ready to be read at any point. */
final class BoundMaterial {
    final ReflectionModel model;

    final BoundArguments arguments;
    private final MapReader maps;
    private final Optional<Parameter<?>> surfaceColor;

    BoundMaterial(Material material, Binder binder) {
        this(new Schema(binder.plugins()).check(material), material.values(), binder);
    }

    BoundMaterial(ReflectionModel model, Values values, Binder binder) {
        this.model = model;
        arguments = new BoundArguments(values, binder);
        maps = new MapReader(binder);
        surfaceColor = Schema.surfaceColor(model);
    }

    /** Returns how the material hides what is behind it, on meshes with or without vertex colours. */
    Shader.Coverage coverage(boolean colored) {
        Parameter<Scalar> opacity = CommonParameters.OPACITY;
        boolean varies = !layers(opacity).isEmpty() || (colored && arguments.has(opacity));
        if (arguments.has(CommonParameters.CUTOFF)) {
            return Shader.Coverage.CUTOUT;
        }
        return varies || !opacity.valueIn(arguments.values).equals(opacity.defaultValue())
                ? Shader.Coverage.BLENDED
                : Shader.Coverage.OPAQUE;
    }

    /** Returns the material at a point. */
    MappedSurface at(SurfacePoint point) {
        return new MappedSurface(point, null);
    }

    /** Returns the material at a point, as if the map on the surface's colour showed one given colour. */
    MappedSurface at(SurfacePoint point, Vec3 texel) {
        return new MappedSurface(point, texel);
    }

    /** Returns the map on the surface's colour at a point, if there is such a map. */
    Optional<Vec3> colorTexel(SurfacePoint point) {
        return surfaceColor
                .map(this::layers)
                .filter(layers -> !layers.isEmpty())
                .map(layers -> maps.read(layers, point, true).xyz());
    }

    private List<TextureMap> layers(Parameter<?> parameter) {
        Optional<Value> value =
                parameter.isMappable() ? arguments.values.get(Schema.mapKey(parameter)) : Optional.empty();
        return value.orElse(null) instanceof Value.Maps set ? set.layers() : List.of();
    }

    /** The material at one point. */
    final class MappedSurface implements Surface {
        private final SurfacePoint point;
        private final @Nullable Vec3 fixedTexel;
        private final Map<Parameter<?>, List<Scalar>> known = new HashMap<>();

        private MappedSurface(SurfacePoint point, @Nullable Vec3 fixedTexel) {
            this.point = point;
            this.fixedTexel = fixedTexel;
        }

        @Override
        public SurfacePoint point() {
            return point;
        }

        @Override
        public <T> T get(Parameter<T> parameter) {
            return parameter.isMappable()
                    ? parameter.present(parameter.defaultValue(), numbers(parameter))
                    : arguments.get(parameter);
        }

        Scalar opacity() {
            return get(CommonParameters.OPACITY).mul(point.color().w()).saturate();
        }

        /** Returns whether the point is solid where a surface can only be there or not. */
        Bool isSolid() {
            return opacity().atLeast(get(CommonParameters.CUTOFF));
        }

        /** Returns the colour of the surface; white for a model that has none. */
        Vec3 color() {
            return surfaceColor
                    .map(parameter -> Vec3.generate(numbers(parameter)::get))
                    .orElse(Vec3.ONE);
        }

        private List<Scalar> numbers(Parameter<?> parameter) {
            return known.computeIfAbsent(parameter, this::mapped);
        }

        private List<Scalar> mapped(Parameter<?> parameter) {
            List<TextureMap> layers = layers(parameter);
            boolean color = parameter.type() == Parameter.Type.COLOR;
            boolean ofSurface = surfaceColor.equals(Optional.of(parameter));
            Vec3 factor = ofSurface && fixedTexel != null
                    ? fixedTexel
                    : maps.read(layers, point, color).xyz();
            boolean tinted = ofSurface && !point.color().xyz().isConstant();
            // A map given alone shows as it is, rather than dimmed by a default.
            boolean whole =
                    !arguments.has(parameter) && (tinted || !layers.isEmpty()) && (color || parameter.max() == 1);
            List<Scalar> base = whole ? Vec3.ONE.components() : arguments.numbers(parameter);
            if (color) {
                return Vec3.generate(base::get)
                        .mul(ofSurface ? factor.mul(point.color().xyz()) : factor)
                        .components();
            }
            Scalar product = base.get(0).mul(factor.x());
            return List.of(layers.isEmpty() || parameter.min() <= 0 ? product : product.max(parameter.min()));
        }

        @Override
        public boolean has(Parameter<?> parameter) {
            return arguments.has(parameter) || !layers(parameter).isEmpty();
        }

        @Override
        public Origin origin(Parameter<?> parameter) {
            return arguments.origin(parameter);
        }

        @Override
        public Resources resources() {
            return arguments.resources();
        }
    }
}
