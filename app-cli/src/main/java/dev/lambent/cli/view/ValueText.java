package dev.lambent.cli.view;

import dev.lambent.internal.Numbers;
import dev.lambent.scene.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;

/** Writes parameters' values for text fields, and reads them back. */
final class ValueText {
    private static final MathContext SHOWN = new MathContext(4);

    private ValueText() {}

    /** Returns numbers if the text is a list of them, and otherwise the text, for the parameter to judge. */
    static Value parse(String text) {
        return Numbers.parseList(text).<Value>map(Value.Row::new).orElseGet(() -> new Value.Text(text));
    }

    static String format(Value value) {
        if (value instanceof Value.Row row) {
            return row.values().stream().map(ValueText::format).collect(Collectors.joining(", "));
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.on());
        }
        return value instanceof Value.Text word ? word.text() : "";
    }

    static String format(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 8 ? rounded.toString() : rounded.toPlainString();
    }
}
