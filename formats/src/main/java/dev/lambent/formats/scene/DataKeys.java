package dev.lambent.formats.scene;

import static java.util.Objects.requireNonNull;

import dev.lambent.camera.CameraModel;
import dev.lambent.display.FogModel;
import dev.lambent.effect.ImageEffect;
import dev.lambent.io.ReadContext;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Projection;
import dev.lambent.scene.Shape;
import dev.lambent.scene.TextureMap;
import dev.lambent.shape.ShapeSource;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Submaterial;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.texture.TextureFilter;
import dev.lambent.texture.TextureMapping;
import dev.lambent.texture.TextureSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells which keys of a plugin's block name data files or materials. Only the declaration tells such a path from a word. */
final class DataKeys {
    /** For each block, the kind that it names, then those whose parameters are set beside that plugin's own. */
    private static final Map<Class<?>, List<Kind<?>>> KINDS = Map.of(
            Material.class, List.of(ReflectionModel.KIND, SurfaceEffect.KIND, ShadingMode.KIND),
            TextureMap.class, List.of(TextureSource.KIND, TextureMapping.KIND, TextureFilter.KIND),
            Light.class, List.of(LightSource.KIND),
            Fog.class, List.of(FogModel.KIND),
            Effect.class, List.of(ImageEffect.KIND),
            Shape.class, List.of(ShapeSource.KIND),
            Projection.class, List.of(CameraModel.KIND));

    private final ReadContext context;
    private final Map<Key, Boolean> known = new HashMap<>();

    private final Map<String, List<String>> partKeys = new HashMap<>();

    private record Key(List<Kind<?>> kinds, String plugin, String name) {}

    DataKeys(ReadContext context) {
        this.context = context;
    }

    boolean includes(Configured<?> use, String name) {
        int dot = name.indexOf('.');
        if (use instanceof Material material && dot > 0) {
            return includes(material.nested(name.substring(0, dot), ""), name.substring(dot + 1));
        }
        return known.computeIfAbsent(
                new Key(requireNonNull(KINDS.get(use.getClass())), use.type(), name), this::isData);
    }

    /** Returns whether a key of a material holds another material. */
    boolean holdsMaterial(Material use, String name) {
        return partKeys.computeIfAbsent(
                        use.type(),
                        type -> context.plugins(ReflectionModel.KIND).stream()
                                .filter(model -> model.name().equals(type))
                                .flatMap(model -> Submaterial.parametersOf(model).stream())
                                .map(Parameter::name)
                                .toList())
                .contains(name);
    }

    private boolean isData(Key key) {
        List<? extends Plugin> installed = context.plugins(key.kinds.get(0));
        List<Plugin> candidates = new ArrayList<>(installed);
        candidates.removeIf(plugin -> !plugin.name().equals(key.plugin));
        if (candidates.isEmpty()) {
            // The file of an unknown plugin is not decoded as an image, so that the error is about the plugin's name.
            return !installed.isEmpty() && key.name.equals("file");
        }
        key.kinds.stream().skip(1).forEach(kind -> candidates.addAll(context.plugins(kind)));
        return candidates.stream()
                .flatMap(plugin -> plugin.parameters().stream())
                .filter(parameter -> parameter.name().equals(key.name))
                .limit(1)
                .anyMatch(parameter -> parameter.type() == Parameter.Type.DATA);
    }
}
