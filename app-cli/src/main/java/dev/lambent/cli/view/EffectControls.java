package dev.lambent.cli.view;

import dev.lambent.effect.ImageEffect;
import dev.lambent.scene.Effect;
import dev.lambent.settings.RenderSettings;
import java.util.ArrayList;
import java.util.List;

/** A check box for each effect, and under one that is on its parameters. */
final class EffectControls {
    final Section section = new Section("Effects");

    private final ViewerModel viewer;
    private final ParameterRows rows;

    EffectControls(ViewerModel viewer) {
        this.viewer = viewer;
        rows = new ParameterRows(viewer);
    }

    /** Takes the effects that are on, in their order. */
    void update(List<Effect> effects) {
        List<String> names = effects.stream().map(Effect::type).toList();
        section.update(List.of(viewer.catalog(), effects), () -> {
            for (ImageEffect plugin : viewer.catalog().plugins().all(ImageEffect.KIND)) {
                String name = plugin.name();
                FlagEditor box = new FlagEditor("effect " + name, on -> turn(names, name, on));
                section.add(name, plugin.description(), box, () -> names.contains(name));
                if (names.contains(name)) {
                    Effect effect = effects.get(names.indexOf(name));
                    rows.add(
                            section,
                            ParameterKey.Owner.EFFECT,
                            ParameterKey.ALL,
                            name,
                            plugin.parameters(),
                            effect::values);
                }
            }
        });
    }

    /** One that is turned on applies last. */
    private void turn(List<String> before, String name, boolean on) {
        List<String> names = new ArrayList<>(before);
        names.removeIf(name::equals);
        if (on) {
            names.add(name);
        }
        viewer.set(RenderSettings.EFFECT.name(), names.isEmpty() ? RenderSettings.NO_EFFECTS : String.join(",", names));
    }
}
