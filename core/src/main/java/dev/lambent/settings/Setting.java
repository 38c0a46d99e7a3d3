package dev.lambent.settings;

import dev.lambent.diagnostics.Origin;
import dev.lambent.math.Numbers;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares an option once; flags, variables, help text and validation all derive from it.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    private final String name;
    private final String defaultText;
    private final String description;
    private final Function<String, T> parser;
    private final List<String> words;

    /** The last text that was parsed. Every frame asks for the same ones again. */
    private volatile @Nullable Parsed<T> last;

    private record Parsed<T>(String text, T value) {}

    private Setting(
            String name, String defaultText, String description, Function<String, T> parser, List<String> words) {
        this.words = List.copyOf(words);
        this.name = name;
        this.defaultText = defaultText;
        this.description = description;
        this.parser = parser;
    }

    /**
     * Returns a setting of any type.
     *
     * @param name lower-case words joined by hyphens
     * @param parser gives an immutable value, or throws {@link IllegalArgumentException} with what it expected, such as {@code "a number"}
     */
    public static <T> Setting<T> of(String name, String defaultText, String description, Function<String, T> parser) {
        return new Setting<>(name, defaultText, description, parser, List.of());
    }

    /** Returns a setting that takes any text. */
    public static Setting<String> text(String name, String defaultText, String description) {
        return of(name, defaultText, description, Function.identity());
    }

    /** Returns a setting that takes one of some words; the first is its default. */
    public static Setting<String> choice(String name, List<String> words, String description) {
        Function<String, String> parser = text -> {
            if (!words.contains(text)) {
                throw new IllegalArgumentException("one of " + String.join(", ", words));
            }
            return text;
        };
        return new Setting<>(name, words.get(0), description, parser, words);
    }

    /** Returns a setting that takes {@code true} or {@code false}, and is false by default. */
    public static Setting<Boolean> flag(String name, String description) {
        Setting<String> words = choice(name, List.of("false", "true"), description);
        return new Setting<>(name, "false", description, words.parser.andThen(Boolean::valueOf), words.words);
    }

    /** Returns a setting that takes a whole number in a range. */
    public static Setting<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return of(name, Integer.toString(defaultValue), description, text -> {
            if (!text.matches("[-+]?[0-9]{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
                throw new IllegalArgumentException("a whole number from " + min + " to " + max);
            }
            return Integer.valueOf(text);
        });
    }

    /** Returns a setting that takes a finite number in a range, whose ends may be infinite. */
    public static Setting<Double> number(String name, double defaultValue, double min, double max, String description) {
        return of(
                name,
                Numbers.format(defaultValue),
                description,
                text -> Numbers.parseList(text)
                        .filter(values -> values.size() == 1 && values.get(0) >= min && values.get(0) <= max)
                        .orElseThrow(() -> new IllegalArgumentException("a number" + Numbers.describeRange(min, max)))
                        .get(0));
    }

    /** Returns the name: the flag without its dashes. */
    public String name() {
        return name;
    }

    /** Returns the text that applies when none is given. */
    public String defaultText() {
        return defaultText;
    }

    /** Returns one line of help. */
    public String description() {
        return description;
    }

    /** Returns all that a choice or a flag can take; nothing for any other setting. */
    public List<String> words() {
        return words;
    }

    T parse(String text, Origin origin) {
        Parsed<T> known = last;
        if (known != null && known.text.equals(text)) {
            return known.value;
        }
        try {
            T value = parser.apply(text);
            last = new Parsed<>(text, value);
            return value;
        } catch (IllegalArgumentException expected) {
            throw origin.error(name + " must be " + expected.getMessage() + ", not \"" + text + "\"", expected);
        }
    }
}
