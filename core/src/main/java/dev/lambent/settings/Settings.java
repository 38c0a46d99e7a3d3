package dev.lambent.settings;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Text for some settings, each with the place that gave it. It is parsed when it is first asked for, once. Immutable. */
@API(status = API.Status.STABLE)
public final class Settings {
    /** Leaves every setting at its default. */
    public static final Settings NONE = new Settings(new LinkedHashMap<>());

    private final Map<String, Given> entries;

    private record Given(
            String text, Origin origin, Path folder, AssetRoot root, AtomicReference<@Nullable Parsed<?>> parsed) {
        Given(String text, Origin origin, Path folder, AssetRoot root) {
            this(text, origin, folder, root, new AtomicReference<>());
        }
    }

    private record Parsed<T>(Setting<T> setting, T value) {}

    private Settings(Map<String, Given> entries) {
        this.entries = entries;
    }

    /** Returns one setting. */
    public static Settings of(String name, String text) {
        return NONE.with(name, text);
    }

    /** Returns these settings with one more, or one replaced. */
    public Settings with(String name, String text) {
        return with(name, text, Origin.NONE);
    }

    /** Returns these settings with one more, whose errors name a place. */
    public Settings with(String name, String text, Origin origin) {
        return with(name, text, origin, Path.of(""));
    }

    /** Returns these settings with one from a file; a path in it is relative to the folder. */
    public Settings with(String name, String text, Origin origin, Path folder) {
        return overriddenBy(new Settings(Map.of(name, new Given(text, origin, folder, AssetRoot.NONE))));
    }

    Settings within(AssetRoot root) {
        Map<String, Given> confined = new LinkedHashMap<>(entries);
        confined.replaceAll((name, given) -> new Given(given.text, given.origin, given.folder, root));
        return new Settings(confined);
    }

    /** Returns both sets together; the other wins where both have a name. */
    public Settings overriddenBy(Settings later) {
        Map<String, Given> merged = new LinkedHashMap<>(entries);
        merged.putAll(later.entries);
        return new Settings(merged);
    }

    /** Returns these settings with one left at its default. */
    public Settings without(String name) {
        Map<String, Given> rest = new LinkedHashMap<>(entries);
        rest.remove(name);
        return new Settings(rest);
    }

    /** Returns the names that were given, in order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /** Returns whether a setting was given. */
    public boolean has(Setting<?> setting) {
        return entries.containsKey(setting.name());
    }

    /** Returns the text given for a name. */
    public Optional<String> text(String name) {
        return Optional.ofNullable(entries.get(name)).map(Given::text);
    }

    /** Returns the place that gave a name. */
    public Origin origin(String name) {
        Given given = entries.get(name);
        return given == null ? Origin.NONE : given.origin;
    }

    /**
     * Returns a setting's value, or its default.
     *
     * @throws LambentException if the text does not parse, or a loaded scene names a file outside its asset root
     */
    @SuppressWarnings("unchecked") // The value came from this very setting.
    public <T> T get(Setting<T> setting) {
        Given given = entries.get(setting.name());
        if (given == null) {
            return setting.defaultValue();
        }
        Parsed<?> known = given.parsed.get();
        if (known != null && known.setting.equals(setting)) {
            return (T) known.value;
        }
        T value = setting.parse(given.text, given.origin, () -> path(setting.name()));
        // A path is checked each time, as a link may have taken its place.
        if (!setting.isPath()) {
            given.parsed.set(new Parsed<>(setting, value));
        }
        return value;
    }

    /** Returns those of these settings whose names pass a test. */
    public Settings only(Predicate<String> test) {
        Map<String, Given> rest = new LinkedHashMap<>(entries);
        rest.keySet().removeIf(test.negate());
        return new Settings(rest);
    }

    /** Returns the files that these settings name: those of path settings, and whatever a parameter may name. */
    public List<Path> files(List<Setting<?>> known) {
        Stream<Path> declared =
                known.stream().filter(Setting::isPath).flatMap(setting -> path(setting.name()).stream());
        Stream<Path> ofParameters = names().stream()
                .filter(RenderSettings::setsParameter)
                .flatMap(name -> path(name).stream())
                .filter(Files::isRegularFile);
        return Stream.concat(declared, ofParameters).toList();
    }

    /**
     * Returns the text for a name as a path, relative to the file that gave it; nothing if it is unset or empty.
     *
     * @throws LambentException if a loaded scene gave it and it lies outside that scene's asset root
     */
    public Optional<Path> path(String name) {
        Given given = entries.get(name);
        if (given == null || given.text.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path path = given.folder.resolve(given.text);
            if (!given.root.contains(path)) {
                throw given.origin.error(
                        name + " names \"" + given.text + "\", which is outside the asset root; " + AssetRoot.REMEDY);
            }
            return Optional.of(path);
        } catch (InvalidPathException invalid) {
            throw given.origin.error(name + " is not a path: " + LambentException.reason(invalid), invalid);
        }
    }

    /** Returns whether both give the same text for the same names, wherever it came from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings
                && names().equals(settings.names())
                && entries.entrySet().stream().allMatch(own -> {
                    Given theirs = requireNonNull(settings.entries.get(own.getKey()));
                    return own.getValue().text.equals(theirs.text)
                            && own.getValue().folder.equals(theirs.folder)
                            && own.getValue().root.equals(theirs.root);
                });
    }

    @Override
    public int hashCode() {
        return names().hashCode();
    }
}
