package dev.lambent.cli.view;

import dev.lambent.Renderer;
import dev.lambent.effect.ImageEffect;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Applies the user's edits to the loaded scene, for one viewport. It returns the same objects for as long as they are
 * unchanged, which lets a renderer keep what it has prepared.
 */
final class ViewportPlanner {
    private static final Mesh NOTHING = Mesh.builder(new float[0]).build();

    private final OverrideResolver overrideResolver;
    private final Renderer renderer;
    private final PluginCatalog catalog;
    private final SingleEntryCache<FramedScene> framedScene = new SingleEntryCache<>();
    private final SingleEntryCache<List<SceneObject>> editedObjects = new SingleEntryCache<>();

    /** A scene with its up axis and initial camera applied. Studio lights follow the camera, so they are added later. */
    private record FramedScene(Scene scene, List<Material> materials) {}

    /**
     * A picture, and what its controls show.
     *
     * @param viewportFrame the picture
     * @param summary the controls' initial values
     * @param home the camera before the user moved it
     * @param catalog the plugins that the summary names
     */
    record Plan(ViewportFrame viewportFrame, SceneSummary summary, Camera home, PluginCatalog catalog) {}

    ViewportPlanner(Renderer renderer) {
        this.renderer = renderer;
        catalog = new PluginCatalog(renderer.plugins());
        overrideResolver = new OverrideResolver(renderer);
    }

    Plan plan(LoadedScene loaded, ViewRequest request, ViewportEdits edits) {
        Settings settings = loaded.settings(request, edits);
        boolean studio = edits.lighting().studio();
        Settings sized = settings.with(
                RenderSettings.SIZE.name(),
                request.size().width() + "x" + request.size().height());
        FramedScene start = framedScene.get(List.of(loaded, sized, studio), () -> applyFraming(loaded, sized, studio));
        Scene.Builder moved = start.scene.toBuilder();
        request.camera().ifPresent(moved::camera);
        Scene scene = renderer.complete(moved.build(), sized);

        OverrideResolver.Parts given =
                new OverrideResolver.Parts(start.materials, scene.lights().orElseThrow());
        OverrideResolver.Parts parts = overrideResolver.apply(given, withoutOrphans(settings, edits, given));
        List<Light> lights = new ArrayList<>(parts.lights());
        lights.addAll(edits.lighting().added());
        Optional<Fog> fog = scene.fog().map(own -> withSettings(own, settings));
        SceneSummary summary = new SceneSummary(
                parts.materials(),
                List.copyOf(lights),
                fog,
                overrideResolver.effects(scene.effects(), withoutOrphanedEffects(settings, edits)),
                scene.bounds());

        Settings rest = settings;
        for (String name : settings.names()) {
            boolean applied = OverrideResolver.applies(name)
                    || OverrideResolver.choosesEffects(name)
                    || fog.filter(own -> sets(name, own)).isPresent();
            rest = applied ? rest.without(name) : rest;
        }
        return new Plan(
                new ViewportFrame(edit(scene, start.materials, summary, edits, request.hidden()), rest, request.size()),
                summary,
                start.scene.camera().orElseThrow(),
                catalog);
    }

    private FramedScene applyFraming(LoadedScene loaded, Settings settings, boolean studio) {
        Scene scene = loaded.scene();
        Scene upright = renderer.complete(
                scene.toBuilder().inStudio(false).build(), settings.only(name -> !name.startsWith("environment")));
        Scene.Builder result = Scene.builder()
                .origin(scene.origin())
                .background(scene.background())
                .effects(scene.effects())
                .objects(upright.objects())
                .viewpoint(upright.viewpoint())
                .camera(upright.camera().orElseThrow());
        scene.fog().ifPresent(result::fog);
        if (scene.lights().isPresent() && !studio) {
            result.lights(upright.lights().orElseThrow()).inStudio(scene.isInStudio());
        }
        return new FramedScene(result.build(), loaded.materials());
    }

    /** A {@code --set} that has nothing to set is an error, but not once the user has switched its plugin away. */
    private Settings withoutOrphans(Settings settings, ViewportEdits edits, OverrideResolver.Parts given) {
        Settings kept = settings;
        for (String name : settings.names()) {
            boolean orphan = false;
            if (name.startsWith("material.") && edits.settings().containsKey("model")) {
                orphan = declares(catalog.plugins().all(ReflectionModel.KIND), name)
                        && !declares(modelsInUse(settings, given.materials()), name);
            } else if (name.startsWith("light.") && edits.lighting().studio()) {
                orphan = declares(catalog.plugins().all(LightSource.KIND), name)
                        && !declares(
                                given.lights().stream().map(catalog::source).toList(), name);
            }
            kept = orphan ? kept.without(name) : kept;
        }
        return kept;
    }

    /** The same goes for an effect that the user has turned off. */
    private Settings withoutOrphanedEffects(Settings settings, ViewportEdits edits) {
        if (!edits.settings().containsKey(RenderSettings.EFFECT.name())) {
            return settings;
        }
        List<ImageEffect> chosen = settings.get(RenderSettings.EFFECT).stream()
                .flatMap(name -> catalog.plugins().find(ImageEffect.KIND, name).stream())
                .toList();
        return settings.only(name -> !name.startsWith("effect.")
                || declares(chosen, name)
                || chosen.stream().anyMatch(effect -> name.startsWith("effect." + effect.name() + ".")));
    }

    private List<ReflectionModel> modelsInUse(Settings settings, List<Material> materials) {
        String chosen = settings.get(RenderSettings.MODEL);
        return materials.stream()
                .flatMap(own ->
                        catalog.plugins().find(ReflectionModel.KIND, chosen.isEmpty() ? own.type() : chosen).stream())
                .toList();
    }

    private static boolean declares(List<? extends Plugin> plugins, String setting) {
        String key = setting.substring(setting.indexOf('.') + 1);
        return plugins.stream()
                .flatMap(plugin -> plugin.parameters().stream())
                .anyMatch(parameter -> key.equals(parameter.name())
                        || key.equals(parameter.name() + "Map")
                        || key.startsWith(parameter.name() + "."));
    }

    private boolean sets(String setting, Fog fog) {
        return catalog.parameters(fog).stream()
                .anyMatch(parameter -> parameter.isNumeric() && setting.equals("fog." + parameter.name()));
    }

    private Fog withSettings(Fog fog, Settings settings) {
        Values values = fog.values();
        for (String name : settings.names()) {
            if (sets(name, fog)) {
                values = values.with(
                        name.substring("fog.".length()),
                        ValueText.parse(settings.text(name).orElseThrow()),
                        settings.origin(name));
            }
        }
        return fog.withValues(values);
    }

    private Scene edit(
            Scene scene, List<Material> originals, SceneSummary summary, ViewportEdits edits, Set<PartName> hidden) {
        Map<Material, Material> materials = new HashMap<>();
        for (int i = 0; i < originals.size(); i++) {
            materials.put(originals.get(i), edit(summary.materials().get(i), i, edits));
        }
        List<Light> lights = new ArrayList<>();
        for (int i = 0; i < summary.lights().size(); i++) {
            Light light = summary.lights().get(i);
            if (!edits.lighting().off().contains(i)) {
                lights.add(edits.apply(light, ParameterKey.Owner.LIGHT, i, light.type(), catalog.parameters(light)));
            }
        }
        Scene.Builder result = scene.toBuilder()
                .objects(editedObjects.get(
                        List.of(scene.objects(), materials, hidden),
                        () -> withMaterials(scene.objects(), materials, hidden)))
                .effects(summary.effects().stream()
                        .map(effect -> edits.apply(
                                effect,
                                ParameterKey.Owner.EFFECT,
                                ParameterKey.ALL,
                                effect.type(),
                                catalog.parameters(effect)))
                        .toList())
                .lights(lights)
                .inStudio(false);
        summary.fog()
                .map(fog ->
                        edits.apply(fog, ParameterKey.Owner.FOG, ParameterKey.ALL, fog.type(), catalog.parameters(fog)))
                .ifPresent(result::fog);
        return result.build();
    }

    private Material edit(Material original, int index, ViewportEdits edits) {
        List<Parameter<?>> declared = PluginCatalog.join(catalog.own(original), catalog.common(original));
        Values values = edits.apply(
                        original, ParameterKey.Owner.MATERIAL, index, catalog.modelNames(original), declared)
                .values();
        for (String name : values.names()) {
            if (values.get(name).orElseThrow() instanceof Value.Maps maps) {
                List<TextureMap> layers = maps.layers().stream()
                        .map(map -> catalog.filter(map)
                                .map(its -> edits.apply(
                                        map, ParameterKey.Owner.FILTER, ParameterKey.ALL, its.name(), its.parameters()))
                                .orElse(map))
                        .toList();
                values = values.with(name, new Value.Maps(layers), values.origin(name));
            }
        }
        return original.withValues(values);
    }

    /** A hidden object keeps its place, so that the others keep their ids. What a setting hid has a material of its own. */
    private static List<SceneObject> withMaterials(
            List<SceneObject> objects, Map<Material, Material> materials, Set<PartName> hidden) {
        return objects.stream()
                .map(object -> {
                    if (hidden.contains(object.name())) {
                        return SceneObject.of(NOTHING, Material.DEFAULT).named(object.name());
                    }
                    SceneObject front =
                            object.withMaterial(materials.getOrDefault(object.material(), object.material()));
                    return object.backMaterial()
                            .map(materials::get)
                            .map(front::withBackMaterial)
                            .orElse(front);
                })
                .toList();
    }
}
