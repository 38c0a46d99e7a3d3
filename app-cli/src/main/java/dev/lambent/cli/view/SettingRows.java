package dev.lambent.cli.view;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.io.ReaderSettings;
import dev.lambent.output.Output;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Makes a control for any setting. */
final class SettingRows {
    static final String UNSET = "as in the scene";

    private static final SliderScale STOPS = new SliderScale(-10, 10, 1);

    private final ViewerModel viewer;

    SettingRows(ViewerModel viewer) {
        this.viewer = viewer;
    }

    void add(Section section, Setting<?> setting) {
        String name = setting.name();
        Supplier<String> text = () -> viewer.settings(viewer.side()).text(name).orElse(setting.defaultText());
        List<ChoiceEditor.Option> options = options(setting);
        if (setting.words().equals(List.of("false", "true"))) {
            FlagEditor flag = new FlagEditor(name, on -> viewer.set(name, on.toString()));
            add(section, setting, flag, () -> text.get().equals("true"));
        } else if (setting.equals(RenderSettings.EXPOSURE)) {
            NumberEditor slider = new NumberEditor(name, () -> STOPS, typed -> accept(setting, typed));
            add(section, setting, slider, () -> viewer.settings(viewer.side()).get(RenderSettings.EXPOSURE));
        } else if (!offered(setting).isEmpty()) {
            ChoiceEditor list = new ChoiceEditor(name, fileOptions(setting), word -> viewer.set(name, word));
            add(section, setting, list, () -> asOption(setting, text.get()));
        } else if (options.isEmpty()) {
            add(section, setting, new TextEditor(name, typed -> accept(setting, typed)), text);
        } else {
            add(section, setting, new ChoiceEditor(name, options, word -> viewer.set(name, word)), text);
        }
    }

    private <V> void add(Section section, Setting<?> setting, Editor<V> editor, Supplier<V> value) {
        String name = setting.name();
        section.add(
                name,
                setting.description(),
                editor,
                value,
                () -> viewer.edits().settings().containsKey(name)
                        || viewer.request().shared().containsKey(name),
                () -> viewer.set(name, null));
    }

    /** Returns the names that the open file offers to a setting, such as those of its cameras. */
    List<String> offered(Setting<?> setting) {
        return viewer.loaded()
                .map(loaded -> loaded.choices().get(setting.name()))
                .orElse(List.of());
    }

    private List<ChoiceEditor.Option> fileOptions(Setting<?> setting) {
        List<String> names = offered(setting);
        List<ChoiceEditor.Option> options = new ArrayList<>(List.of(new ChoiceEditor.Option("", "default")));
        for (int index = 0; index < names.size(); index++) {
            String label = names.get(index).isBlank() ? setting.name() + " " + index : names.get(index);
            options.add(new ChoiceEditor.Option(asOption(setting, Integer.toString(index)), label));
        }
        if (setting.equals(ReaderSettings.ANIMATION) && names.size() > 1) {
            options.add(new ChoiceEditor.Option("all", "all"));
        }
        return options;
    }

    /** An index stands only for what has no name of its own. */
    private String asOption(Setting<?> setting, String text) {
        List<String> names = offered(setting);
        if (names.contains(text) || !text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= names.size()) {
            return text;
        }
        String name = names.get(Integer.parseInt(text));
        return name.isBlank() || names.indexOf(name) != Integer.parseInt(text) ? text : name;
    }

    private List<ChoiceEditor.Option> options(Setting<?> setting) {
        List<ChoiceEditor.Option> options = new ArrayList<>(ChoiceEditor.Option.of(words(setting)));
        if (!options.isEmpty() && setting.defaultText().isEmpty()) {
            options.add(0, new ChoiceEditor.Option("", UNSET));
        } else if (setting.equals(RenderSettings.PROJECTION)) {
            options.add(0, new ChoiceEditor.Option(setting.defaultText(), UNSET));
        }
        return options;
    }

    /** Returns the values to choose from, or none for a setting that is typed. */
    private List<String> words(Setting<?> setting) {
        if (setting.equals(RenderSettings.PASS)) {
            // The setting takes a list, but a viewport shows one pass.
            return Output.passes(viewer.catalog().plugins());
        }
        if (setting.equals(RenderSettings.EFFECT)) {
            // Effects are chained in any order, which no single choice can say.
            return List.of();
        }
        return setting.words().isEmpty()
                ? viewer.catalog().choices(setting).stream().map(Plugin::name).toList()
                : setting.words();
    }

    private boolean accept(Setting<?> setting, String text) {
        try {
            if (!text.isEmpty()) {
                Settings.of(setting.name(), text).get(setting);
            }
            viewer.set(setting.name(), text.isEmpty() ? null : text);
            return true;
        } catch (LambentException refused) {
            viewer.complain(String.valueOf(refused.getMessage()));
            return false;
        }
    }
}
