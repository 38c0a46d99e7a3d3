package dev.lambent.staging;

import dev.lambent.assembly.Schema;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.util.List;

/** Applies the settings that change a scene's materials, maps, lights, fog and effects. */
final class OverridesStep extends SettingsStep {
    private static final String LIGHT = "light.";
    private static final String FOG = "fog.";
    private static final String EFFECT = "effect.";

    OverridesStep() {
        super("overrides", Phase.OVERRIDES);
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        Schema schema = new Schema(context.plugins());
        ParameterSettings parameters = new ParameterSettings(context);
        Scene.Builder changed = scene.toBuilder().objects(MaterialOverrides.apply(scene.objects(), context));
        if (context.settings().names().stream().anyMatch(name -> name.startsWith(LIGHT))) {
            scene.lights()
                    .ifPresent(lights -> changed.lights(lights.stream()
                            .map(light -> parameters.applyAll(LIGHT, light, schema::parameters))
                            .toList()));
        }
        scene.fog().ifPresent(fog -> changed.fog(parameters.applyAll(FOG, fog, schema::parameters)));
        changed.effects(chosenEffects(scene, context.settings()).stream()
                .map(effect -> {
                    Plugin own = schema.plugin(effect);
                    return effect.withValues(parameters.apply(
                            EFFECT + effect.type() + ".", parameters.apply(EFFECT, effect.values(), own), own));
                })
                .toList());
        parameters.checkAllWereUsed(LIGHT, FOG, EFFECT);
        return changed.build();
    }

    /** An effect that the setting names keeps the values that the scene gives it. */
    private static List<Effect> chosenEffects(Scene scene, Settings settings) {
        List<String> names = settings.get(RenderSettings.EFFECT);
        if (names.isEmpty()) {
            return scene.effects();
        }
        Values none = Values.at(settings.origin(RenderSettings.EFFECT.name()));
        return names.stream()
                .filter(name -> !name.equals(RenderSettings.NO_EFFECTS))
                .map(name -> scene.effects().stream()
                        .filter(effect -> effect.type().equals(name))
                        .findFirst()
                        .orElse(Effect.of(name).withValues(none)))
                .toList();
    }
}
