package dev.lambent.conformance;

import dev.lambent.camera.CameraModel;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Names;
import dev.lambent.io.ImageWriter;
import dev.lambent.io.ModelReader;
import dev.lambent.io.SceneWriter;
import dev.lambent.io.SettingsReader;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.ParameterReads;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Values;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.ShadingMode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks what a plugin says of itself. */
final class Declaration {
    private static final Pattern HYPHENATED = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final Pattern CAMEL_CASE = Pattern.compile("[a-z][a-zA-Z0-9]*");

    private Declaration() {}

    static void check(Subject subject) {
        Plugin plugin = subject.plugin();
        Verdict.require(
                HYPHENATED.matcher(plugin.name()).matches(),
                () -> "the name \"" + plugin.name() + "\" must be lower-case words joined by hyphens");
        Verdict.require(plugin.description().lines().count() <= 1, () -> "the description must be one line");
        Set<String> taken = reserved(plugin);
        for (Parameter<?> parameter : plugin.parameters()) {
            check(parameter);
            Verdict.require(
                    taken.add(parameter.name()), () -> "the parameter name \"" + parameter + "\" is already taken");
        }
        List<String> names = plugin.parameters().stream().map(Parameter::name).toList();
        for (Parameter<?> parameter : plugin.parameters()) {
            Verdict.require(
                    !parameter.isMappable() || !names.contains(parameter.name() + "Map"),
                    () -> "\"" + parameter + "Map\" is already the map that multiplies \"" + parameter
                            + "\"; rename one of them");
        }
        boolean isStep = plugin instanceof SceneStep;
        Verdict.require(
                !isStep || names.isEmpty(), () -> "nothing sets a scene step's parameters; declare settings instead");
        for (String name : subject.held().names()) {
            Verdict.require(
                    names.contains(name)
                            || plugin.parameters().stream()
                                    .anyMatch(own -> own.isMappable()
                                            ? name.equals(own + "Map")
                                            : own.kind().isPresent() && name.startsWith(own + "."))
                            || (isStep
                                    && plugin.settings().stream()
                                            .map(Setting::name)
                                            .anyMatch(name::equals)),
                    () -> "a value is given for \"" + name + "\", which is no parameter; "
                            + Names.suggest(name, names));
        }
        for (Setting<?> setting : plugin.settings()) {
            Verdict.require(
                    HYPHENATED.matcher(setting.name()).matches(),
                    () -> "the setting \"" + setting.name() + "\" must be lower-case words joined by hyphens");
            // Throws if the default does not parse.
            Settings.NONE.get(setting);
        }
        if (plugin instanceof ModelReader reader) {
            checkExtensions(reader.extensions());
        } else if (plugin instanceof ImageWriter writer) {
            checkExtensions(writer.extensions());
        } else if (plugin instanceof SceneWriter writer) {
            checkExtensions(writer.extensions());
        } else if (plugin instanceof SettingsReader reader) {
            checkExtensions(reader.extensions());
        }
    }

    /** Fails if some work has the plugin read a parameter that nobody declares, which no scene could set. */
    static void checkReads(Subject subject, Runnable work) {
        Set<Parameter<?>> read = new LinkedHashSet<>();
        try {
            ParameterReads.observe(subject.plugin(), read::add, work);
        } catch (Verdict verdict) {
            requireDeclared(subject, read);
            throw verdict;
        }
        requireDeclared(subject, read);
    }

    private static void requireDeclared(Subject subject, Set<Parameter<?>> read) {
        // On a plugin's behalf, Lambent reads those of its maps and of the models that it holds.
        for (Plugin other : subject.others().all()) {
            other.parameters().forEach(read::remove);
            other.kind().commonParameters().forEach(read::remove);
        }
        Set<String> own = new HashSet<>();
        Stream.concat(subject.plugin().parameters().stream(), subject.plugin().kind().commonParameters().stream())
                .forEach(parameter -> own.add(parameter.name()));
        for (Parameter<?> parameter : read) {
            // The map that multiplies a parameter is declared with it.
            boolean implied = parameter.type() == Parameter.Type.MAP
                    && parameter.description().startsWith("Multiplies ");
            Verdict.require(
                    implied || own.contains(parameter.name()),
                    () -> "it reads the parameter \"" + parameter
                            + "\", which parameters() does not list, so no scene can set it");
        }
    }

    private static Set<String> reserved(Plugin plugin) {
        Set<String> names = new HashSet<>();
        plugin.kind().commonParameters().forEach(parameter -> names.add(parameter.name()));
        names.add(plugin instanceof ReflectionModel || plugin instanceof ShadingMode ? "model" : "type");
        if (plugin instanceof CameraModel) {
            names.addAll(List.of("position", "target", "up"));
        }
        return names;
    }

    private static void check(Parameter<?> parameter) {
        Verdict.require(
                CAMEL_CASE.matcher(parameter.name()).matches(),
                () -> "the parameter \"" + parameter + "\" must be named in camelCase");
        Verdict.require(
                parameter.name().endsWith("Map") == (parameter.type() == Parameter.Type.MAP),
                () -> "the name \"" + parameter + "\" must end in Map if it is a map, and only then");
        Verdict.require(
                !parameter.description().isBlank(), () -> "the parameter \"" + parameter + "\" has no description");
        Verdict.require(parameter.min() <= parameter.max(), () -> "the range of \"" + parameter + "\" is empty");
        try {
            parameter.valueIn(Values.NONE);
        } catch (LambentException outside) {
            throw Verdict.failed("a default is not allowed: " + outside.getMessage());
        }
    }

    private static void checkExtensions(List<String> extensions) {
        Verdict.require(
                !extensions.isEmpty() && extensions.stream().allMatch(text -> text.matches("[a-z0-9]+(\\.[a-z0-9]+)*")),
                () -> "it needs extensions in lower case and without the dot, not " + extensions);
    }
}
