package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.io.ReaderSettings;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds that core and the backends know no plugin: none of their strings is a plugin's name or one of its keys. */
class PluginNamesTest {
    private static final Pattern LITERAL = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*)\"");

    /** Defaults have to be named somewhere. These are all of them, by the class that states them. */
    private static final Map<String, Set<String>> DEFAULTS = Map.of(
            "RenderSettings",
            Set.of("software", "neutral"),
            "CommonParameters",
            Set.of("phong"),
            "Material",
            Set.of("blinn-phong"),
            "TextureMap",
            Set.of("image"),
            // A Camera without a projection stands for one of these two.
            "CameraChoice",
            Set.of("perspective", "fov", "orthographic", "height"),
            "Output",
            Set.of("png", "exr"));

    /** The same words in meanings of their own. */
    private static final Map<String, Set<String>> HOMONYMS = Map.of(
            "Background", Set.of("environment"),
            "Uniforms", Set.of("id"),
            "FullscreenShaders", Set.of("image"),
            "SoftwareDevice", Set.of("simd"),
            "RayTracingDevice", Set.of("simd"));

    private static Set<String> wordsOfPluginsOutside(String module) {
        String own = "dev.lambent." + module.replace('-', '.') + ".";
        Set<String> words = new HashSet<>();
        for (Plugin plugin : Plugins.discover().all()) {
            if (!plugin.getClass().getName().startsWith(own)) {
                words.add(plugin.name());
                plugin.parameters()
                        .forEach(parameter -> words.addAll(List.of(parameter.name(), parameter.name() + "Map")));
                plugin.settings().forEach(setting -> words.add(setting.name()));
            }
        }
        words.removeAll(declaredByCore());
        return words;
    }

    /** What core declares for all plugins is its own, also where a plugin uses the word too. */
    private static Set<String> declaredByCore() {
        Set<String> words = new HashSet<>(Set.of(Parameter.file("").name(), AssetRoot.UNRESTRICTED));
        Stream.of(CommonParameters.ofMaterial(), CommonParameters.ofLight(), CommonParameters.ofMap())
                .flatMap(List::stream)
                .forEach(parameter -> {
                    words.add(parameter.name());
                    words.addAll(parameter.words());
                });
        Stream.concat(
                        RenderSettings.all().stream(),
                        Stream.of(
                                ReaderSettings.TIME,
                                ReaderSettings.CAMERA,
                                ReaderSettings.ANIMATION,
                                ReaderSettings.AS_STORED,
                                ReaderSettings.MAX_ARCHIVE_EXPANSION))
                .forEach(setting -> {
                    words.add(setting.name());
                    words.addAll(setting.words());
                });
        Stream.of(Attribute.POSITION, Attribute.NORMAL, Attribute.UV, Attribute.UV2)
                .forEach(attribute -> words.add(attribute.name()));
        return words;
    }

    private static List<String> mentions(String type, String source, Set<String> words) {
        return LITERAL.matcher(source)
                .results()
                .map(literal -> literal.group(1))
                .filter(words::contains)
                .filter(word -> !DEFAULTS.getOrDefault(type, Set.of()).contains(word)
                        && !HOMONYMS.getOrDefault(type, Set.of()).contains(word))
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
