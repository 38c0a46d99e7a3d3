package dev.lambent.cli.view;

import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Configured;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has changed on one side of the window.
 *
 * @param settings text for settings, which wins over every other source
 * @param values values for parameters
 * @param lighting which lights shine
 */
record Look(Map<String, String> settings, Map<Slot, Value> values, Lighting lighting) {
    static final Look UNCHANGED = new Look(Map.of(), Map.of(), Lighting.OWN);

    /** Returns this with a setting changed, or for null as it was given. */
    Look with(String setting, @Nullable String text) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.compute(setting, (name, old) -> text);
        return new Look(Map.copyOf(changed), values, lighting);
    }

    /** Returns this with a parameter changed, or for null as the scene has it. */
    Look with(Slot slot, @Nullable Value value) {
        Map<Slot, Value> changed = new HashMap<>(values);
        changed.keySet().removeIf(other -> other.everywhere().equals(slot));
        changed.compute(slot, (same, old) -> value);
        return new Look(settings, Map.copyOf(changed), lighting);
    }

    Look with(Lighting changed) {
        return new Look(settings, values, changed);
    }

    /** Returns this with the studio's lights or the scene's, and none of the changes made to lights. */
    Look relit(boolean studio) {
        Map<Slot, Value> kept = new HashMap<>(values);
        kept.keySet().removeIf(slot -> slot.owner() == Slot.Owner.LIGHT);
        return new Look(settings, Map.copyOf(kept), new Lighting(studio, List.of(), Set.of()));
    }

    /** Returns what the user gave a parameter, there or everywhere. */
    Optional<Value> value(Slot slot) {
        return Optional.ofNullable(values.getOrDefault(slot, values.get(slot.everywhere())));
    }

    /** Returns a material, light, map or fog with the user's values for some of its parameters. */
    <T extends Configured<T>> T apply(T use, Slot.Owner owner, int index, Plugin plugin, List<Parameter<?>> declared) {
        Values changed = use.values();
        for (Parameter<?> parameter : declared) {
            Optional<Value> value = value(new Slot(owner, index, plugin.name(), parameter.name()));
            if (value.isPresent()) {
                changed = changed.with(parameter.name(), value.get(), Origin.NONE);
            }
        }
        return use.withValues(changed);
    }
}
