package dev.lambent.assembly;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/** A material with its plugins resolved and its values bound, ready to be read at any point. */
final class BoundMaterial {
    final ReflectionModel model;
    final BoundArguments arguments;
    final MapReader maps;
    final Optional<Parameter<?>> surfaceColor;
    final SurfaceEffects effects;

    BoundMaterial(Material material, Binder binder) {
        this(new Schema(binder.plugins()).check(material), material.values(), binder);
    }

    BoundMaterial(ReflectionModel model, Values values, Binder binder) {
        this(model, new BoundArguments(values, binder), binder);
    }

    BoundMaterial(ReflectionModel model, BoundArguments arguments, Binder binder) {
        this.model = model;
        this.arguments = arguments;
        maps = new MapReader(binder, !layers(CommonParameters.OPACITY).isEmpty());
        surfaceColor = Schema.surfaceColor(model);
        effects = new SurfaceEffects(new Schema(binder.plugins()).effects(arguments.values));
    }

    /** Returns how the material hides what is behind it, on meshes with or without vertex colours. */
    Shader.Coverage coverage(boolean colored) {
        Parameter<Scalar> opacity = CommonParameters.OPACITY;
        boolean varies = !layers(opacity).isEmpty() || (colored && arguments.has(opacity));
        if (arguments.has(CommonParameters.CUTOFF)) {
            return Shader.Coverage.CUTOUT;
        }
        return varies || !isOpaque(arguments.values) ? Shader.Coverage.BLENDED : Shader.Coverage.OPAQUE;
    }

    /** Returns whether an opacity is 1, which is the only number that shapes a program. */
    static boolean isOpaque(Values values) {
        return CommonParameters.OPACITY.valueIn(values).equals(CommonParameters.OPACITY.defaultValue());
    }

    /** Returns the material at a point. */
    MappedSurface at(SurfacePoint point) {
        return new MappedSurface(this, point, null);
    }

    /** Returns the material at a point, with the colour of the surface replaced. */
    MappedSurface at(SurfacePoint point, Vec3 color) {
        return new MappedSurface(this, point, color);
    }

    /** Returns the material as a pixel shows it, after relief. */
    MappedSurface inPixel(SurfacePoint point) {
        return at(effects.detailed(point, this::at));
    }

    boolean hasColorMap() {
        return surfaceColor.filter(parameter -> !layers(parameter).isEmpty()).isPresent();
    }

    List<TextureMap> layers(Parameter<?> parameter) {
        Optional<Value> value =
                parameter.isMappable() ? arguments.values.get(Schema.mapKey(parameter)) : Optional.empty();
        return value.orElse(null) instanceof Value.Maps set ? set.layers() : List.of();
    }
}
