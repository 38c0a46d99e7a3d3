package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.plugin.Plugins;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcePluginsTest {
    /** A model that shows one colour, whatever the light. */
    static final String GLOW = """
            import dev.lambent.expr.*;
            import dev.lambent.surface.*;

            public class Glow implements ReflectionModel {
                public String name() { return "glow"; }
                public Vec3 reflect(Surface surface, Directions at) { return Vec3.ZERO; }
                public Vec3 emit(Surface surface) { return %s; }
            }
            """;

    private static final String SCENE = """
            render: {size: [8, 8], tonemap: none}
            camera: {position: [0, 0, 2], target: [0, 0, 0]}
            objects: [{shape: box, material: {model: glow}}]
            lights: []
            """;

    private final Path folder;
    private final Terminal terminal;

    SourcePluginsTest(@TempDir Path folder) {
        this.folder = folder;
        terminal = new Terminal(folder);
        terminal.write("scene.yaml", SCENE);
    }

    private String succeed(String... arguments) {
        Terminal.Result result = terminal.run(arguments);
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result.out();
    }

    private int colorWith(String plugins) throws IOException {
        succeed("render", "scene.yaml", "-o", "out.png", "--plugins", plugins);
        return terminal.picture("out.png").getRGB(4, 4) & 0xffffff;
    }

    @Test
    void aFileLoadsWhateverItsNameAndEncoding() throws IOException {
        String saved = "\ufeff// Schr\u00f6dinger\n"
                + GLOW.formatted("Vec3.of(0, 1, 0)").replace("\n", "\r\n");
        Files.writeString(folder.resolve("glow 2.java"), saved, StandardCharsets.UTF_16LE);
        assertThat(colorWith("glow 2.java")).isEqualTo(0x00ff00);
    }

    @Test
    void theFilesOfAFolderUseOneAnother() throws IOException {
        terminal.write("mine/Glow.java", GLOW.formatted("Vec3.of(Shared.RED, 0, 1)"));
        terminal.write("mine/Shared.java", "class Shared { static int RED = 1; }");
        terminal.write("mine/._Glow.java", "not Java");
        terminal.write("mine/module-info.java", "module mine { requires dev.lambent.core; }");
        assertThat(colorWith("mine")).isEqualTo(0xff00ff);
    }

    @Test
    void mistakesAreLocated() {
        Map.of(
                        GLOW.formatted("Vec3.ZERRO"),
                        "Glow.java:7:52: cannot find symbol",
                        GLOW.formatted("Vec3.ZERO").replace("public class", "class"),
                        "must be a public class",
                        "class Glow {}",
                        "Glow.java: no class here implements a plugin interface")
                .forEach((source, message) -> {
                    terminal.write("Glow.java", source);
                    Terminal.Result result = terminal.run("plugins", "list", "--plugins", "Glow.java");
                    assertThat(result.status()).isOne();
                    assertThat(result.err()).contains(message);
                });
        assertThat(terminal.run("plugins", "list", "--plugins", "Gone.java").err())
                .contains("Gone.java: cannot read: no such file");
    }

    @Test
    void aRuntimeWithoutACompilerSaysSo() throws Exception {
        terminal.write("Glow.java", GLOW.formatted("Vec3.ZERO"));
        String path =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.desktop,java.logging,java.management,jdk.unsupported",
                "-cp",
                path,
                Main.class.getName(),
                "plugins",
                "list",
                "--plugins",
                "Glow.java");
        assertThat(Child.start(java, folder).finish().err()).contains("Glow.java: the Java at", "has no compiler");
    }

    @Test
    void aConfigurationThatWasOnlyFoundCompilesNothing() {
        terminal.write("Glow.java", GLOW.formatted("Vec3.ZERO"));
        terminal.write("lambent.yaml", "plugins: Glow.java");
        Terminal.Result found = terminal.run("plugins", "list");
        assertThat(found.out()).doesNotContainPattern("(?m)^  glow\\b");
        assertThat(found.err()).contains("load code");
        assertThat(succeed("plugins", "list", "--config", "lambent.yaml")).containsPattern("(?m)^  glow\\b");
    }

    @Test
    void aBatchDrawsAgainAfterAnEdit() throws IOException {
        for (int green = 0; green <= 1; green++) {
            terminal.write("mine/Glow.java", GLOW.formatted("Vec3.of(1, " + green + ", 0)"));
            succeed("batch", "scene.yaml", "-o", "out", "--size", "8x8", "--plugins", "mine");
            try (var files = Files.list(folder.resolve("out"))) {
                Path picture = files.filter(file -> file.toString().endsWith(".png"))
                        .findFirst()
                        .orElseThrow();
                assertThat(terminal.picture(picture.toString()).getRGB(4, 4)).isEqualTo(0xffff0000 | green * 0xff00);
            }
        }
    }

    @Test
    void everyKindHasAStartingFileThatPassesItsChecks() {
        assertThat(Plugins.discover().all())
                .extracting(plugin -> plugin.kind().name().replace(' ', '-'))
                .filteredOn(kind -> !kind.endsWith("-decoder"))
                .isSubsetOf(Starter.KINDS);
        List<String> check = new ArrayList<>(List.of("plugins", "check", "--plugins", "."));
        for (String kind : Starter.KINDS) {
            succeed("plugins", "new", kind, "my-" + kind);
            check.add("my-" + kind);
        }
        String report = succeed(check.toArray(String[]::new));
        assertThat(Starter.KINDS).allMatch(kind -> report.contains("my-" + kind + " (" + kind.replace('-', ' ') + ")"));
    }

    @Test
    void aNameIsOnlyEverAName() {
        for (String name : List.of("../up", "a\"b", "a<b", "${class}", "3d", "a--b", "", "x".repeat(65))) {
            assertThat(terminal.run("plugins", "new", "model", name, "--maven").status())
                    .isEqualTo(2);
        }
        assertThat(folder.toFile().list()).containsExactly("scene.yaml");
        for (String name : List.of("surface", "string", "math", "class", "ThinFilm")) {
            succeed("plugins", "new", "model", name);
        }
        assertThat(succeed("plugins", "list", "--plugins", ".")).contains(" string", " math", " class", " thin-film");
        assertThat(terminal.run("plugins", "new", "model", "phong").err()).contains("already is a reflection model");
    }

    @Test
    void nothingIsReplaced() {
        terminal.write("Velvet.java", "mine");
        terminal.write("velvet/pom.xml", "mine");
        assertThat(terminal.run("plugins", "new", "model", "velvet").err()).contains("exists already");
        assertThat(terminal.run("plugins", "new", "model", "velvet", "--maven").err())
                .contains("exists already");
        assertThat(folder.resolve("Velvet.java")).hasContent("mine");
        assertThat(folder.resolve("velvet/pom.xml")).hasContent("mine");
    }

    @Test
    void aProjectListsItsPlugin() {
        succeed("plugins", "new", "light", "oil-lamp", "--maven");
        Path project = folder.resolve("oil-lamp");
        assertThat(project.resolve("src/main/resources/META-INF/services/dev.lambent.plugin.Plugin"))
                .hasContent("com.example.plugin.OilLamp");
        assertThat(project.resolve("pom.xml")).content().contains(">oil-lamp<").doesNotContain("${");
        assertThat(succeed("plugins", "list", "--plugins", "oil-lamp/src/main/java/com/example/plugin"))
                .contains("oil-lamp");
    }
}
