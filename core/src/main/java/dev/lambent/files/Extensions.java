package dev.lambent.files;

import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Chooses a plugin by the ending of a file's name. */
final class Extensions {
    private Extensions() {}

    static <P extends Plugin> P choose(Path file, List<P> plugins, Function<P, List<String>> extensions, String verb) {
        return choose(of(file), Origin.of(file), plugins, extensions, verb);
    }

    static String of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static <P extends Plugin> P choose(
            String ending, Origin origin, List<P> plugins, Function<P, List<String>> extensions, String verb) {
        for (P plugin : plugins) {
            if (extensions.apply(plugin).contains(ending)) {
                return plugin;
            }
        }
        List<String> known = plugins.stream()
                .flatMap(plugin -> extensions.apply(plugin).stream())
                .toList();
        throw origin.error(
                "cannot " + verb + " files of type \"" + ending + "\"; " + Names.suggestPlugin(ending, known));
    }
}
