package dev.lambent.formats.scene;

import dev.lambent.math.Numbers;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells values in YAML's flow style, so that any text is read back as that text. */
final class Yaml {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:true|false|null)$)[A-Za-z][A-Za-z0-9._-]*");

    private Yaml() {}

    static String text(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.codePoints().mapToObj(Yaml::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        if (character == '"' || character == '\\') {
            return "\\" + Character.toString(character);
        }
        return character >= ' ' && character <= '~'
                ? Character.toString(character)
                : String.format(Locale.ROOT, character > 0xffff ? "\\U%08x" : "\\u%04x", character);
    }

    static String numbers(List<Double> numbers) {
        return oneOrList(numbers.stream().map(Numbers::format).toList());
    }

    static String vector(Vector3 vector) {
        return numbers(List.of(vector.x(), vector.y(), vector.z()));
    }

    /** The items are YAML already. */
    static String oneOrList(List<String> items) {
        return items.size() == 1 ? items.get(0) : "[" + String.join(", ", items) + "]";
    }

    /** The values are YAML already. */
    static String mapping(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> text(entry.getKey()) + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
