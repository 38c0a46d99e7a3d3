package dev.lambent.cli.reference;

import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Value;
import dev.lambent.surface.ReflectionModel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words what a parameter takes. */
public final class Facts {
    private Facts() {}

    /** Returns whether it holds a nested material. */
    public static boolean isMaterial(Parameter<?> parameter) {
        return parameter.kind().equals(Optional.of(ReflectionModel.KIND));
    }

    /** Returns its type and range, or its words. */
    public static String type(Parameter<?> parameter) {
        if (isMaterial(parameter)) {
            return "material";
        }
        return parameter.words().isEmpty()
                ? (parameter.isWhole() ? "whole " : "")
                        + parameter.type().name().toLowerCase(Locale.ROOT)
                        + Numbers.describeRange(parameter.min(), parameter.max())
                : "one of " + String.join(", ", parameter.words());
    }

    /** Returns its default, as a scene would spell it. */
    public static String defaultText(Parameter<?> parameter) {
        Value value = parameter.defaultValue();
        if (value instanceof Value.Row row) {
            List<String> numbers = row.values().stream().map(Numbers::format).toList();
            return numbers.size() == 1 ? numbers.get(0) : numbers.toString();
        }
        if (value instanceof Value.Text word && parameter.type() != Parameter.Type.DATA) {
            return word.text();
        }
        return value instanceof Value.Flag flag ? Boolean.toString(flag.on()) : "none";
    }
}
