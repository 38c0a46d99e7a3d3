package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.viewing.Visit;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the viewer from the packaged modules, with the launcher's flags. */
class ViewIT {
    private static final String MODEL = """
            package mine;
            import dev.lambent.expr.*;
            import dev.lambent.plugin.Parameter;
            import dev.lambent.surface.*;
            import java.util.List;
            public class Mine implements ReflectionModel {
                static final Parameter<Scalar> AMOUNT = Parameter.number("%s", 1, "How bright").between(0, 1);
                public String name() { return "mine"; }
                public List<Parameter<?>> parameters() { return List.of(AMOUNT); }
                public Vec3 reflect(Surface surface, Directions at) {
                    return Vec3.of(%s).mul(surface.get(AMOUNT)).mul(at.nDotL()).div(Math.PI);
                }
            }
            """;

    private final Path lib = Path.of(System.getProperty("layout"), "lib");
    private final Path folder;

    ViewIT(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void aThirdPartysModelGetsSlidersAndIsReloaded() throws Exception {
        try (Screen screen = new Screen()) {
            jar("plugins/mine.jar", MODEL.formatted("glow", "0, 1, 0"));
            jar("next.jar", MODEL.formatted("heat", "1, 1, 0"));
            List<String> flags = modules(home(Visit.class), home(Assertions.class));
            flags.addAll(List.of(
                    "--add-modules=dev.lambent.cli", "--add-exports=dev.lambent.cli/dev.lambent.cli=ALL-UNNAMED"));
            // Ambient light would pass the model's formula by. This lamp is so strong that all it lights is clipped.
            String lit = Visit.SCENE.replace("{type: ambient}", "{type: point, position: [0, 0, 6], intensity: 2000}");
            Terminal.Result result = screen.visit("plugin", lit, folder, flags, "--plugins=plugins");

            assertThat(result.status()).as(result.err()).isZero();
            assertThat(result.out().lines()).containsExactly("done");
            assertThat(result.err()).contains("not a usable jar").hasLineCount(1);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItSaysSo() throws Exception {
        Files.writeString(folder.resolve("scene.yaml"), Visit.SCENE);
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        java.command().addAll(modules());
        java.command().addAll(List.of("--module=dev.lambent.cli/dev.lambent.cli.Main", "view", "scene.yaml"));
        java.environment().clear();
        Terminal.Result result = Child.start(java, folder).finish();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("needs a display", "DISPLAY", "lambent render")
                .hasLineCount(1);
    }

    private List<String> modules(String... classPath) {
        String path = Stream.concat(Stream.of(lib.resolve("natives") + "/*"), Stream.of(classPath))
                .collect(Collectors.joining(File.pathSeparator));
        return new ArrayList<>(List.of(
                "@" + lib.resolve("jvm.options"),
                "@" + lib.resolve("modules.options"),
                "--module-path=" + lib,
                "--class-path",
                path));
    }

    private static String home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private void jar(String name, String source) throws IOException {
        Path work = Files.createTempDirectory(folder, "source");
        Path file = Files.writeString(work.resolve("Mine.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()))
                .isZero();
        Files.createDirectories(folder.resolve(name).getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.putNextEntry(new JarEntry("mine/Mine.class"));
            out.write(Files.readAllBytes(work.resolve("Mine.class")));
            out.putNextEntry(new JarEntry("META-INF/services/dev.lambent.plugin.Plugin"));
            out.write("mine.Mine".getBytes(StandardCharsets.UTF_8));
        }
    }
}
