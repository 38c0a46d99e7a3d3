package dev.lambent.cli.view;

import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has changed on one side of the window.
 *
 * @param settings text for settings, which wins over every other source
 * @param values values for parameters
 * @param lighting which lights shine
 */
record ViewportEdits(Map<String, String> settings, Map<ParameterKey, Value> values, LightSelection lighting) {
    static final ViewportEdits UNCHANGED = new ViewportEdits(Map.of(), Map.of(), LightSelection.OWN);

    /** Returns this with a setting changed, or for null as it was given. */
    ViewportEdits with(String setting, @Nullable String text) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.compute(setting, (name, old) -> text);
        return new ViewportEdits(Map.copyOf(changed), values, lighting);
    }

    /** Returns this with a parameter changed, or for null as the scene has it. */
    ViewportEdits with(ParameterKey parameterKey, @Nullable Value value) {
        Map<ParameterKey, Value> changed = new HashMap<>(values);
        changed.keySet().removeIf(other -> other.everywhere().equals(parameterKey));
        changed.compute(parameterKey, (same, old) -> value);
        return new ViewportEdits(settings, Map.copyOf(changed), lighting);
    }

    ViewportEdits with(LightSelection changed) {
        return new ViewportEdits(settings, values, changed);
    }

    /** Returns this with the studio's lights or the scene's, and none of the changes made to lights. */
    ViewportEdits withStudio(boolean studio) {
        Map<ParameterKey, Value> kept = new HashMap<>(values);
        kept.keySet().removeIf(parameterKey -> parameterKey.owner() == ParameterKey.Owner.LIGHT);
        return new ViewportEdits(settings, Map.copyOf(kept), new LightSelection(studio, List.of(), Set.of()));
    }

    /** Returns this without the changes that only decide how light is shown. */
    ViewportEdits ofLight() {
        Map<String, String> kept = new HashMap<>(settings);
        kept.keySet()
                .removeIf(name -> Stream.of(RenderSettings.EXPOSURE, RenderSettings.TONEMAP, RenderSettings.EFFECT)
                        .anyMatch(display -> display.name().equals(name)));
        Map<ParameterKey, Value> keptValues = new HashMap<>(values);
        keptValues.keySet().removeIf(key -> key.owner() == ParameterKey.Owner.EFFECT);
        return new ViewportEdits(kept, keptValues, lighting);
    }

    /** Returns what the user gave a parameter, there or everywhere. */
    Optional<Value> value(ParameterKey parameterKey) {
        return Optional.ofNullable(values.getOrDefault(parameterKey, values.get(parameterKey.everywhere())));
    }

    /** Returns a material, light, map or fog with the user's values for some of its parameters. */
    <T extends Configured<T>> T apply(
            T use, ParameterKey.Owner owner, int index, String plugin, List<Parameter<?>> declared) {
        Values changed = use.values();
        for (Parameter<?> parameter : declared) {
            Optional<Value> value = value(new ParameterKey(owner, index, plugin, parameter.name()));
            if (value.isPresent()) {
                changed = changed.with(parameter.name(), value.get(), Origin.NONE);
            }
        }
        return use.withValues(changed);
    }
}
