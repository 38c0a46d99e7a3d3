package dev.lambent.cli;

import static java.util.Objects.requireNonNull;

import dev.lambent.internal.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a new plugin, filled in from the templates in {@code starters}.
 *
 * @param kind one of {@link #KINDS}
 * @param name lower-case words joined by hyphens
 */
record Starter(String kind, String name) {
    /** The kinds whose interfaces are exported to all. */
    static final List<String> KINDS = List.of(
            "reflection-model",
            "light",
            "shading-mode",
            "surface-effect",
            "texture",
            "texture-filter",
            "mapping",
            "fog",
            "tone-mapper",
            "shape",
            "camera",
            "scene-step",
            "output",
            "effect",
            "integrator",
            "backend",
            "model-reader",
            "image-reader",
            "image-writer",
            "scene-writer",
            "settings-reader");

    private static final String PACKAGE = "com.example.plugin";

    /** Returns the name in upper camel case, with a suffix where it would hide a type that the files use. */
    String className() {
        String plain = camelCase();
        String code = (template(kind + ".java") + template("contract.java"))
                .replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|\"[^\"\n]*\"", "");
        return Pattern.compile("\\b" + plain + "\\b").matcher(code).find() ? plain + "Plugin" : plain;
    }

    private String camelCase() {
        return Stream.of(name.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** Returns the plugin as one file, which needs no package. */
    String source() {
        return filled(kind + ".java");
    }

    /** Returns the text of a Maven project's files, by their paths in it. */
    Map<String, String> project() {
        String header = "package " + PACKAGE + ";\n\n";
        String path = "/java/" + PACKAGE.replace('.', '/') + "/" + className();
        return Map.of(
                "pom.xml",
                filled("pom.xml"),
                "src/main" + path + ".java",
                header + source(),
                "src/test" + path + "ContractTest.java",
                header + filled("contract.java"),
                "src/main/resources/META-INF/services/dev.lambent.plugin.Plugin",
                PACKAGE + "." + className() + "\n");
    }

    private String filled(String template) {
        return template(template)
                .replace("${name}", name)
                .replace("${class}", className())
                .replace("${camel}", name.charAt(0) + camelCase().substring(1))
                .replace("${ending}", name.replace("-", ""))
                .replace("${module}", kind.equals("integrator") ? "backend-raytrace" : "core")
                .replace("${version}", Version.current());
    }

    private static String template(String file) {
        try (InputStream in = requireNonNull(Starter.class.getResourceAsStream("starters/" + file + ".txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
