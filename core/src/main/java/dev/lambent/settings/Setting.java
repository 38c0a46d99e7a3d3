package dev.lambent.settings;

import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Declares an option once; flags, variables, help text and validation all derive from it.
 *
 * @param <T> the type of its value
 */
@API(status = API.Status.STABLE)
public final class Setting<T> {
    private final String name;
    private final String defaultText;
    private final String description;
    private final Parser<T> parser;
    private final List<String> words;
    private final Form form;
    private volatile @Nullable T defaultValue;

    private enum Form {
        SINGLE,
        LIST,
        PATH
    }

    /** Takes a setting's text, and what makes a file of it. */
    private interface Parser<T> {
        T parse(String text, Supplier<Optional<Path>> file);
    }

    private Setting(
            String name, String defaultText, String description, Function<String, T> parser, List<String> words) {
        this(name, defaultText, description, (text, file) -> parser.apply(text), words, Form.SINGLE);
    }

    private Setting(
            String name, String defaultText, String description, Parser<T> parser, List<String> words, Form form) {
        this.form = form;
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

    /**
     * Returns a setting that takes a file or a folder, and has none by default. A relative path starts where the setting was
     * given, and one that a scene gives stays within the scene's asset root. No picture is saved over the file, and a batch
     * or the viewer notices when it changes.
     */
    public static Setting<Optional<Path>> path(String name, String description) {
        return new Setting<>(name, "", description, (text, file) -> file.get(), List.of(), Form.PATH);
    }

    /** Returns a setting that takes names joined by commas. Its flag can also be repeated. */
    public static Setting<List<String>> list(String name, String defaultText, String description) {
        Parser<List<String>> parser = (text, file) -> {
            List<String> names = text.isEmpty() && defaultText.isEmpty()
                    ? List.of()
                    : Stream.of(text.split(",", -1)).map(String::strip).toList();
            if (names.contains("")) {
                throw new IllegalArgumentException("names joined by commas");
            }
            return names;
        };
        return new Setting<>(name, defaultText, description, parser, List.of(), Form.LIST);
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
        return new Setting<>(
                name,
                "false",
                description,
                text -> Boolean.valueOf(words.parser.parse(text, Optional::empty)),
                words.words);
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

    /** Returns whether it names a file or a folder. */
    public boolean isPath() {
        return form == Form.PATH;
    }

    /** Returns whether it takes several names. */
    public boolean isList() {
        return form == Form.LIST;
    }

    T defaultValue() {
        T known = defaultValue;
        if (known == null) {
            known = parse(defaultText, Origin.NONE, Optional::empty);
            defaultValue = known;
        }
        return known;
    }

    T parse(String text, Origin origin, Supplier<Optional<Path>> file) {
        try {
            return parser.parse(text, file);
        } catch (IllegalArgumentException expected) {
            throw origin.error(name + " must be " + expected.getMessage() + ", not \"" + text + "\"", expected);
        }
    }
}
