package dev.lambent.frame;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Displacement;
import dev.lambent.assembly.SceneLighting;
import dev.lambent.assembly.Schema;
import dev.lambent.backend.Job;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Background;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.SurfaceEffect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the scene that a backend has baked stand on its own, so that nothing is applied to it a second time. */
final class BakedScene {
    /** The settings whose effect is in the objects, the light or the camera by now, and those of one machine. */
    private static final List<Setting<?>> SPENT = List.of(
            RenderSettings.BACKEND,
            RenderSettings.MODEL,
            RenderSettings.SHADING,
            RenderSettings.FILTER,
            RenderSettings.BACKGROUND,
            RenderSettings.EFFECT,
            RenderSettings.DENOISE,
            RenderSettings.THREADS,
            RenderSettings.SHADOW_SIZE,
            RenderSettings.MAX_LIGHTS,
            RenderSettings.TERM,
            RenderSettings.VIEW,
            RenderSettings.AZIMUTH,
            RenderSettings.ELEVATION,
            RenderSettings.FOV,
            RenderSettings.ZOOM,
            RenderSettings.MARGIN,
            RenderSettings.EYE,
            RenderSettings.TARGET,
            RenderSettings.FRAME_BOX,
            RenderSettings.UP,
            RenderSettings.PROJECTION,
            RenderSettings.ASSET_ROOT,
            RenderSettings.SCENE_ROOT);

    private final CompileContext context;
    private final Map<Material, Material> materials = new HashMap<>();

    BakedScene(CompileContext context) {
        this.context = context;
    }

    /** Returns the job's scene with the baked objects and lights. */
    Scene finish(Scene baked, Job job) {
        Scene staged = job.scene();
        List<Light> lights = new ArrayList<>(baked.lights().orElse(List.of()));
        if (staged.background().equals(Background.ENVIRONMENT)) {
            staged.lights().orElseThrow().stream()
                    .filter(light -> SceneLighting.canBeBackground(light, context))
                    .map(light -> light.with(CommonParameters.LIGHT_DIFFUSE.name(), 0)
                            .with(CommonParameters.LIGHT_SPECULAR.name(), 0))
                    .forEach(lights::add);
        }
        return staged.toBuilder()
                .objects(baked.objects().stream()
                        .map(object -> object.withMaterial(materials.computeIfAbsent(object.material(), this::still)))
                        .toList())
                .lights(lights)
                .inStudio(false)
                .settings(unspent(job.settings()))
                .viewpoint(Settings.NONE)
                .build();
    }

    private static Settings unspent(Settings settings) {
        Set<String> kept = RenderSettings.all().stream()
                .filter(setting -> !SPENT.contains(setting))
                .map(Setting::name)
                .collect(Collectors.toSet());
        return settings.only(name -> kept.contains(name) || name.startsWith("tonemap."));
    }

    /** Returns a material without the effects that displace, since its mesh has been moved already. */
    private Material still(Material material) {
        Values values = material.values();
        for (SurfaceEffect effect : Displacement.movers(material, context)) {
            for (Parameter<?> parameter : effect.parameters()) {
                values = values.without(parameter.name()).without(Schema.mapKey(parameter));
            }
        }
        return material.withValues(values);
    }
}
