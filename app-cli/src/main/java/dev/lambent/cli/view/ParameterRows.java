package dev.lambent.cli.view;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Makes a control for any parameter but images and maps, from its type and range. */
final class ParameterRows {
    private final ViewerModel viewer;

    ParameterRows(ViewerModel viewer) {
        this.viewer = viewer;
    }

    /**
     * Adds the controls of one material, light, filter or fog.
     *
     * @param given its values before the user's
     */
    void add(
            Section section,
            ParameterKey.Owner owner,
            int index,
            String plugin,
            List<Parameter<?>> parameters,
            Supplier<Values> given) {
        for (Parameter<?> parameter : parameters) {
            new Row(section, new ParameterKey(owner, index, plugin, parameter.name()), parameter, given).add();
        }
    }

    private final class Row {
        private final Section section;
        private final ParameterKey parameterKey;
        private final Parameter<?> parameter;
        private final Supplier<Values> given;
        private final String name;

        Row(Section section, ParameterKey parameterKey, Parameter<?> parameter, Supplier<Values> given) {
            this.section = section;
            this.parameterKey = parameterKey;
            this.parameter = parameter;
            this.given = given;
            name = parameterKey.owner().name().toLowerCase(Locale.ROOT) + "." + parameter.name();
        }

        void add() {
            switch (parameter.type()) {
                case NUMBER ->
                    place(
                            new NumberEditor(name, this::scale, this::accept),
                            () -> numbers(value()).get(0));
                case COLOR -> place(new ColorEditor(name, this::accept), () -> numbers(value()));
                case DIRECTION -> place(new DirectionEditor(name, this::accept), () -> numbers(value()));
                case FLAG ->
                    place(new FlagEditor(name, on -> accept(new Value.Flag(on))), () -> ((Value.Flag) value()).on());
                case WORD -> place(wordEditor(), () -> ValueText.format(value()));
                case POINT, NUMBERS, TABLE ->
                    place(new TextEditor(name, this::accept), () -> ValueText.format(value()));
                case IMAGES, DATA, MAP -> {}
            }
        }

        private <V> void place(Editor<V> editor, Supplier<V> value) {
            section.add(
                    parameter.name(),
                    parameter.description(),
                    editor,
                    value,
                    () -> viewer.edits().values().containsKey(parameterKey),
                    () -> viewer.change(viewer.edits().with(parameterKey, null)));
        }

        private Editor<String> wordEditor() {
            List<String> words = parameter
                    .kind()
                    .map(kind -> viewer.catalog().plugins().all(kind).stream()
                            .map(Plugin::name)
                            .toList())
                    .orElse(parameter.words());
            return words.isEmpty()
                    ? new TextEditor(name, text -> accept(new Value.Text(text)))
                    : new ChoiceEditor(name, ChoiceEditor.Option.of(words), word -> accept(new Value.Text(word)));
        }

        private SliderScale scale() {
            // An angle has no limits, but a full turn holds all its values.
            if (Double.isInfinite(parameter.min()) && parameter.description().contains("degrees")) {
                return new SliderScale(-180, Math.min(180, parameter.max()), 1);
            }
            double usual = Math.max(
                    Math.abs(numbers(standard(given.get())).get(0)),
                    numbers(parameter.defaultValue()).get(0));
            return SliderScale.of(parameter.min(), parameter.max(), usual);
        }

        private Value value() {
            return standard(
                    viewer.edits().value(parameterKey).map(this::holding).orElseGet(given));
        }

        /** A value that a reloaded plugin no longer takes is reported by the render. */
        private Value standard(Values values) {
            try {
                return parameter.valueIn(values);
            } catch (LambentException refused) {
                return parameter.defaultValue();
            }
        }

        private Values holding(Value value) {
            return Values.NONE.with(parameter.name(), value, Origin.NONE);
        }

        private boolean accept(String text) {
            return accept(ValueText.parse(text));
        }

        private boolean accept(Value value) {
            try {
                viewer.change(viewer.edits().with(parameterKey, parameter.valueIn(holding(value))));
                return true;
            } catch (LambentException refused) {
                viewer.complain(String.valueOf(refused.getMessage()));
                return false;
            }
        }
    }

    private static List<Double> numbers(Value value) {
        return ((Value.Row) value).values();
    }
}
