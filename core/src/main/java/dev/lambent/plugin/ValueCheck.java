package dev.lambent.plugin;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Value;
import java.util.Collections;
import java.util.List;

/** Checks a value against its parameter, and brings it to the standard form. */
record ValueCheck(Parameter<?> parameter, Origin origin) {
    Value standardize(Value given) {
        if (parameter.type() == Parameter.Type.DATA && !given.equals(parameter.defaultValue())) {
            return parsed(given);
        }
        Value value = given;
        if (parameter.type() == Parameter.Type.COLOR && given instanceof Value.Text text) {
            Color color = Color.parse(text.text()).orElseThrow(() -> mismatch(given));
            value = Value.Row.of(color.red(), color.green(), color.blue());
        }
        if (value.getClass() != parameter.defaultValue().getClass()) {
            throw mismatch(given);
        }
        if (value instanceof Value.Text text
                && !parameter.words().isEmpty()
                && !parameter.words().contains(text.text())) {
            throw origin.error("unknown " + parameter.name() + " \"" + text.text() + "\"; "
                    + Names.suggest(text.text(), parameter.words()));
        }
        return value instanceof Value.Row row ? numbers(row) : value;
    }

    /** A damaged file is reported with the rest of the scene's mistakes, and with the place that names it. */
    private Value parsed(Value given) {
        if (!(given instanceof Value.Data)) {
            throw mismatch(given);
        }
        try {
            parameter.present(given, List.of());
            return given;
        } catch (LambentException damaged) {
            throw origin.error(String.valueOf(damaged.getMessage()), damaged);
        }
    }

    private Value numbers(Value.Row row) {
        List<Double> numbers = row.values();
        if (parameter.isAbbreviated() && numbers.size() == 2) {
            numbers = List.of(
                    numbers.get(0),
                    numbers.get(1),
                    ((Value.Row) parameter.defaultValue()).values().get(2));
        }
        if ((parameter.type() == Parameter.Type.COLOR || parameter.isAbbreviated()) && numbers.size() == 1) {
            numbers = Collections.nCopies(3, numbers.get(0));
        }
        if (parameter.isNumeric() && numbers.size() != count()) {
            throw mismatch(row);
        }
        for (double number : numbers) {
            if (!Float.isFinite((float) number)
                    || number < parameter.min()
                    || number > parameter.max()
                    || (parameter.isWhole() && number != Math.rint(number))) {
                throw mismatch(row);
            }
        }
        if (parameter.type() != Parameter.Type.DIRECTION) {
            return new Value.Row(numbers);
        }
        Vector3 unit = new Vector3(numbers.get(0), numbers.get(1), numbers.get(2)).normalize();
        if (unit.length() == 0) {
            throw mismatch(row);
        }
        return Value.Row.of(unit.x(), unit.y(), unit.z());
    }

    private int count() {
        return ((Value.Row) parameter.defaultValue()).values().size();
    }

    private LambentException mismatch(Value given) {
        String range = Numbers.describeRange(parameter.min(), parameter.max());
        String expected = switch (parameter.type()) {
            case NUMBER -> (parameter.isWhole() ? "a whole number" : "a number") + range;
            case COLOR -> "a colour: \"#rrggbb\", a CSS name, or one or three numbers" + range;
            case POINT -> "a point like [0, 1, 2]";
            case DIRECTION -> "a direction like [0, -1, 0], not all zeros";
            case NUMBERS -> (parameter.isAbbreviated() ? "one, two or " : "a list of ") + count() + " numbers" + range;
            case TABLE -> "a list of numbers" + range;
            case FLAG -> "true or false";
            case WORD -> "a name";
            case IMAGES -> "an image file";
            case DATA -> "a data file";
            case MAP -> "a map like {file: picture.png}";
        };
        return origin.error(parameter.name() + " must be " + expected + ", not " + describe(given));
    }

    private static String describe(Value value) {
        if (value instanceof Value.Row row) {
            List<String> numbers = row.values().stream().map(Numbers::format).toList();
            return numbers.size() == 1 ? numbers.get(0) : numbers.toString();
        }
        if (value instanceof Value.Text text) {
            return "\"" + text.text() + "\"";
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.on());
        }
        if (value instanceof Value.Data) {
            return "a data file";
        }
        return value instanceof Value.Images ? "an image" : "a map";
    }
}
