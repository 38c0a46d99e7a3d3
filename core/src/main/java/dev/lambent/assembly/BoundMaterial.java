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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A material with its plugins resolved and its values bound, ready to be read at any point. */
final class BoundMaterial {
    final ReflectionModel model;
    final BoundArguments arguments;
    final MapReader maps;
    /** The colour of the surface, or those of the nested materials. */
    final List<Parameter<?>> surfaceColors = new ArrayList<>();

    final SurfaceEffects effects;

    BoundMaterial(Material material, Binder binder) {
        this(new Schema(binder.plugins()).check(material), material.values(), binder);
        NestedMaterials.checkBehaviour(model, material.values(), binder.context());
    }

    BoundMaterial(ReflectionModel model, Values values, Binder binder) {
        this(model, new BoundArguments(values, binder), binder);
    }

    BoundMaterial(ReflectionModel model, BoundArguments arguments, Binder binder) {
        this.model = model;
        this.arguments = arguments;
        Schema schema = new Schema(binder.plugins());
        maps = new MapReader(
                binder,
                hasOpacityMap(),
                opacityLayers()
                        .flatMap(layer -> layer.values().get("file").stream())
                        .collect(Collectors.toSet()));
        Schema.surfaceColor(model).ifPresent(surfaceColors::add);
        NestedMaterials.all(Material.of(model.name()).withValues(arguments.values), model, schema)
                .forEach((path, part) -> Schema.surfaceColor(schema.model(part))
                        .ifPresent(color -> surfaceColors.add(color.within(path))));
        effects = new SurfaceEffects(schema.effects(arguments.values));
    }

    /** Returns how the material hides what is behind it, on meshes with or without vertex colours. */
    Shader.Coverage coverage(boolean colored) {
        Parameter<Scalar> opacity = CommonParameters.OPACITY;
        boolean varies = hasOpacityMap() || (colored && arguments.has(opacity));
        if (arguments.has(CommonParameters.CUTOFF)) {
            return Shader.Coverage.CUTOUT;
        }
        return varies || !isOpaque(arguments.values) ? Shader.Coverage.BLENDED : Shader.Coverage.OPAQUE;
    }

    /** Returns whether every opacity is 1, which is the only number that shapes a program. */
    static boolean isOpaque(Values values) {
        return atAnyDepth(values, CommonParameters.OPACITY.name())
                .allMatch(CommonParameters.OPACITY.defaultValue()::equals);
    }

    private boolean hasOpacityMap() {
        return opacityLayers().findAny().isPresent();
    }

    private Stream<TextureMap> opacityLayers() {
        return atAnyDepth(arguments.values, Schema.mapKey(CommonParameters.OPACITY))
                .flatMap(value -> value instanceof Value.Maps set ? set.layers().stream() : Stream.empty());
    }

    private static Stream<Value> atAnyDepth(Values values, String key) {
        return values.names().stream()
                .filter(name -> name.equals(key) || name.endsWith("." + key))
                .flatMap(name -> values.get(name).stream());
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
        return surfaceColors.stream().anyMatch(parameter -> !layers(parameter).isEmpty());
    }

    List<TextureMap> layers(Parameter<?> parameter) {
        Optional<Value> value =
                parameter.isMappable() ? arguments.values.get(Schema.mapKey(parameter)) : Optional.empty();
        return value.orElse(null) instanceof Value.Maps set ? set.layers() : List.of();
    }
}
