package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;

import dev.lambent.Renderer;
import dev.lambent.light.LightSource;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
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
import java.util.stream.Stream;

/**
 * Works out the picture that one side of the window is to show. It hands back the same objects for as long as they are
 * unchanged, which lets a renderer keep what it has prepared.
 */
final class Director {
    private final Inspector inspector;
    private final Renderer renderer;
    private final Catalog catalog;
    private final Memo<Posed> posed = new Memo<>();
    private final Memo<List<SceneObject>> dressed = new Memo<>();

    /** A scene that is upright and has its first camera, but gets the studio's lights only with each new one. */
    private record Posed(Scene scene, List<Material> materials) {}

    /**
     * A picture, and what its controls show.
     *
     * @param take the picture
     * @param outline the start of the controls
     * @param home the camera before the user moved it
     * @param catalog the plugins that the outline names
     */
    record Plan(Take take, Outline outline, Camera home, Catalog catalog) {}

    Director(Renderer renderer) {
        this.renderer = renderer;
        catalog = new Catalog(renderer.plugins());
        inspector = new Inspector(renderer);
    }

    Plan plan(Document document, Request request, Look look) {
        Settings settings = document.settings(request, look);
        boolean studio = look.lighting().studio();
        Settings sized = settings.with(
                RenderSettings.SIZE.name(),
                request.size().width() + "x" + request.size().height());
        Posed start = posed.get(List.of(document, sized, studio), () -> pose(document.scene(), sized, studio));
        Scene.Builder moved = start.scene.toBuilder();
        request.camera().ifPresent(moved::camera);
        Scene scene = renderer.complete(moved.build(), sized);

        Inspector.Parts given =
                new Inspector.Parts(start.materials, scene.lights().orElseThrow());
        Inspector.Parts parts = inspector.apply(given, withoutOrphans(settings, look, given));
        List<Light> lights = new ArrayList<>(parts.lights());
        lights.addAll(look.lighting().added());
        Optional<Fog> fog = scene.fog().map(own -> withSettings(own, settings));
        Outline outline = new Outline(parts.materials(), List.copyOf(lights), fog, scene.bounds());

        Settings rest = settings;
        for (String name : settings.names()) {
            boolean applied = Inspector.applies(name)
                    || fog.filter(own -> sets(name, own)).isPresent();
            rest = applied ? rest.without(name) : rest;
        }
        return new Plan(
                new Take(edit(scene, start.materials, outline, look), rest, request.size()),
                outline,
                start.scene.camera().orElseThrow(),
                catalog);
    }

    private Posed pose(Scene scene, Settings settings, boolean studio) {
        Scene upright = renderer.complete(scene.toBuilder().inStudio(false).build(), settings.without("environment"));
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
        return new Posed(
                result.build(),
                scene.objects().stream()
                        .flatMap(object -> Stream.concat(Stream.of(object.material()), object.backMaterial().stream()))
                        .distinct()
                        .toList());
    }

    /** A {@code --set} that has nothing to set is an error, but not once the user has switched its plugin away. */
    private Settings withoutOrphans(Settings settings, Look look, Inspector.Parts given) {
        Settings kept = settings;
        for (String name : settings.names()) {
            boolean orphan = false;
            if (name.startsWith("material.") && look.settings().containsKey("model")) {
                orphan = declares(catalog.plugins().all(ReflectionModel.KIND), name)
                        && !declares(modelsInUse(settings, given.materials()), name);
            } else if (name.startsWith("light.") && look.lighting().studio()) {
                orphan = declares(catalog.plugins().all(LightSource.KIND), name)
                        && !declares(
                                given.lights().stream().map(catalog::source).toList(), name);
            }
            kept = orphan ? kept.without(name) : kept;
        }
        return kept;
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
                .anyMatch(parameter -> key.equals(parameter.name()) || key.equals(parameter.name() + "Map"));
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

    private Scene edit(Scene scene, List<Material> originals, Outline outline, Look look) {
        Map<Material, Material> materials = new HashMap<>();
        for (int i = 0; i < originals.size(); i++) {
            materials.put(originals.get(i), edit(outline.materials().get(i), i, look));
        }
        List<Light> lights = new ArrayList<>();
        for (int i = 0; i < outline.lights().size(); i++) {
            Light light = outline.lights().get(i);
            if (!look.lighting().off().contains(i)) {
                lights.add(look.apply(light, Slot.Owner.LIGHT, i, catalog.source(light), catalog.parameters(light)));
            }
        }
        Scene.Builder result = scene.toBuilder()
                .objects(dressed.get(List.of(scene.objects(), materials), () -> dress(scene.objects(), materials)))
                .lights(lights)
                .inStudio(false);
        outline.fog()
                .map(fog -> look.apply(fog, Slot.Owner.FOG, Slot.ALL, catalog.model(fog), catalog.parameters(fog)))
                .ifPresent(result::fog);
        return result.build();
    }

    private Material edit(Material original, int index, Look look) {
        List<Parameter<?>> declared = Catalog.join(catalog.own(original), catalog.common(original));
        Values values = look.apply(original, Slot.Owner.MATERIAL, index, catalog.model(original), declared)
                .values();
        for (String name : values.names()) {
            if (values.get(name).orElseThrow() instanceof Value.Maps maps) {
                List<TextureMap> layers = maps.layers().stream()
                        .map(map -> catalog.filter(map)
                                .map(its -> look.apply(map, Slot.Owner.FILTER, Slot.ALL, its, its.parameters()))
                                .orElse(map))
                        .toList();
                values = values.with(name, new Value.Maps(layers), values.origin(name));
            }
        }
        return original.withValues(values);
    }

    private static List<SceneObject> dress(List<SceneObject> objects, Map<Material, Material> materials) {
        return objects.stream()
                .map(object -> {
                    SceneObject front = object.withMaterial(requireNonNull(materials.get(object.material())));
                    return object.backMaterial()
                            .map(materials::get)
                            .map(front::withBackMaterial)
                            .orElse(front);
                })
                .toList();
    }
}
