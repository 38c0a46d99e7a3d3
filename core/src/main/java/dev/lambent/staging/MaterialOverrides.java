package dev.lambent.staging;

import static java.util.Objects.requireNonNull;

import dev.lambent.assembly.NestedMaterials;
import dev.lambent.assembly.Schema;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Submaterial;
import dev.lambent.texture.TextureFilter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the settings that change materials and their maps. */
final class MaterialOverrides {
    private static final String MATERIAL = "material.";
    private static final String MAP = "map.";
    private static final Set<String> NAMING =
            Set.of(RenderSettings.MODEL.name(), RenderSettings.SHADING.name(), RenderSettings.FILTER.name());

    private final Settings settings;
    private final Plugins plugins;
    private final Schema schema;
    private final ParameterSettings parameters;

    private MaterialOverrides(StepContext context) {
        settings = context.settings();
        plugins = context.plugins();
        schema = new Schema(plugins);
        parameters = new ParameterSettings(context);
    }

    /** Returns objects as the settings change them. For the same objects and settings they are the same instances. */
    static List<SceneObject> apply(List<SceneObject> objects, StepContext context) {
        Settings relevant = context.settings()
                .only(name -> name.startsWith(MATERIAL) || name.startsWith(MAP) || NAMING.contains(name));
        if (relevant.names().isEmpty() || objects.isEmpty()) {
            return objects;
        }
        Set<Material> materials = new LinkedHashSet<>();
        for (SceneObject object : objects) {
            materials.add(object.material());
            object.backMaterial().ifPresent(materials::add);
        }
        List<StampedFile> files = relevant.files(List.of()).stream()
                .map(file -> StampedFile.of(file, Origin.NONE))
                .toList();
        Map<Material, Material> changed = context.derive(new Changed(materials, relevant, files, new Unkeyed(context)));
        return objects.stream()
                .map(object -> context.derive(new Dressed(
                        object,
                        requireNonNull(changed.get(object.material())),
                        object.backMaterial().map(changed::get))))
                .toList();
    }

    /** The result depends only on the relevant settings, so the rest of the context is no part of a key. */
    private record Unkeyed(StepContext context) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Unkeyed;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private record Changed(Set<Material> materials, Settings relevant, List<StampedFile> files, Unkeyed rest)
            implements Derivation<Map<Material, Material>> {
        @Override
        public Map<Material, Material> compute() {
            MaterialOverrides overrides = new MaterialOverrides(rest.context);
            Map<Material, Material> changed = new HashMap<>();
            materials.forEach(material -> changed.put(material, overrides.apply(material)));
            overrides.named(RenderSettings.FILTER, TextureFilter.KIND);
            overrides.parameters.checkAllWereUsed(MATERIAL, MAP);
            return changed;
        }
    }

    private record Dressed(SceneObject object, Material front, Optional<Material> back)
            implements Derivation<SceneObject> {
        @Override
        public SceneObject compute() {
            return back.map(object::withBackMaterial).orElse(object).withMaterial(front);
        }
    }

    private Material apply(Material original) {
        schema.check(original);
        Material material = named(RenderSettings.MODEL, ReflectionModel.KIND)
                .map(model -> ModelSwap.apply(original, model, plugins))
                .orElse(original);
        Optional<ShadingMode> shading = named(RenderSettings.SHADING, ShadingMode.KIND);
        if (shading.isPresent()) {
            material =
                    material.with(CommonParameters.SHADING.name(), shading.get().name());
            material = ModelSwap.fitted(material, schema.parameters(material));
        }
        material = withSettings(MATERIAL, material);
        for (String name : material.values().names()) {
            if (material.values().get(name).orElseThrow() instanceof Value.Maps maps) {
                material = material.with(
                        name,
                        new Value.Maps(maps.layers().stream().map(this::apply).toList()));
            }
        }
        return material;
    }

    /** A setting such as {@code material.base} gives a nested material another model, as {@code model} does the whole. */
    private Material withSettings(String prefix, Material original) {
        Material material = parameters.applyAll(prefix, original, schema::ownParameters);
        for (Parameter<String> name : Submaterial.parametersOf(schema.model(original))) {
            Material part = ModelSwap.apply(
                    NestedMaterials.in(original, name), schema.model(NestedMaterials.in(material, name)), plugins);
            // Refuses a model that holds itself, before it is followed.
            NestedMaterials.all(part, schema);
            material = material.with(name.name(), withSettings(prefix + name.name() + ".", part));
        }
        return material;
    }

    private TextureMap apply(TextureMap original) {
        TextureMap map = original;
        String filter = settings.get(RenderSettings.FILTER);
        for (Parameter<?> parameter : schema.parameters(original)) {
            if (!filter.isEmpty() && parameter.kind().equals(Optional.of(TextureFilter.KIND))) {
                // A second filter, as for magnification, follows the first unless the map sets it.
                boolean main = parameter.name().equals(RenderSettings.FILTER.name());
                map = main
                        ? map.with(parameter.name(), filter)
                        : map.withValues(map.values().without(parameter.name()));
            }
        }
        map = ModelSwap.fitted(map, schema.parameters(map));
        return parameters.applyAll(MAP, map, schema::parameters);
    }

    private <P extends Plugin> Optional<P> named(Setting<String> setting, Kind<P> kind) {
        String name = settings.get(setting);
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(plugins.get(kind, name, settings.origin(setting.name())));
    }
}
