package dev.lambent.system;

import java.util.ArrayList;
import java.nio.file.Files;
import java.util.HashSet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.assertThat;
import java.util.regex.Pattern;

/** Holds that core and the backends know no plugin: none of their strings is a plugin's name or one of its keys. */
class PluginNamesTest {
    private static final Pattern LITERAL = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*)\"");

    /** Defaults have to be named somewhere. These are all of them, by the class that states them. */
    private static final Map<String, Set<String>> DEFAULTS = Map.of();

    /** The same words in meanings of their own, such as the inputs of programs. */
    private static final Map<String, Set<String>> HOMONYMS = Map.of();

    private static Set<String> wordsOfPluginsOutside(String module) {
        String own = "dev.lambent." + module.replace('-', '.') + ".";
        Set<String> words = new HashSet<>();
        for (Plugin plugin : Plugins.discover().all()) {
            if (!plugin.getClass().getName().startsWith(own)) {
                words.add(plugin.name());
                plugin.parameters().forEach(parameter -> words.addAll(List.of(parameter.name(), parameter.name() + "Map")));
                plugin.settings().forEach(setting -> words.add(setting.name()));
            }
        }
        return words;
    }

    private static List<String> mentions(String type, String source, Set<String> words) {
        return LITERAL.matcher(source).results()
                .map(literal -> literal.group(1))
                .filter(words::contains)
                .filter(word -> !DEFAULTS.getOrDefault(type, Set.of()).contains(word) && !HOMONYMS.getOrDefault(type, Set.of()).contains(word))
                .map(word -> type + ": " + word)
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "backend-software", "backend-opengl", "backend-raytrace"})
    void noStringIsAPluginsNameOrKey(String module) throws IOException {
        Set<String> words = wordsOfPluginsOutside(module);
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
                found.addAll(mentions(file.getFileName().toString().replace(".java", ""), code, words));
            }
        }
        assertThat(found).isEmpty();
    }

    @Test
    void aNameOrAKeyWouldBeFound() {
        assertThat(mentions("A", "a(\"spot\", \"a spot\", \"lightMap\", \"shininess\")", wordsOfPluginsOutside("core")))
                .containsExactly("A: spot", "A: lightMap", "A: shininess");
    }
}
