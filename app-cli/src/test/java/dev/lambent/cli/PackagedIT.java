package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the packaged modules on the module path, as the launchers do. */
class PackagedIT {
    private final Path folder;
    private final Terminal files;
    private boolean asModules = true;

    PackagedIT(@TempDir Path folder) {
        this.folder = folder;
        files = new Terminal(folder);
        files.write("scene.yaml", Terminal.SCENE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--backend=software --simd=on", "--backend=opengl"})
    void aRenderPrintsNothing(String flags) throws Exception {
        Terminal.Result result = run(("render scene.yaml --size=40x30 --tonemap=none " + flags).split(" ", -1));
        assumeFalse(
                result.err().contains("--backend software") && !"true".equals(System.getenv("CI")),
                "needs OpenGL: " + result.err());
        assertThat(result).isEqualTo(new Terminal.Result(0, "", ""));
        BufferedImage picture = files.picture("scene.png");
        assertThat(picture.getRGB(10, 15)).isEqualTo(0xffff0000);
        assertThat(picture.getRGB(30, 15)).isEqualTo(0xff0000ff);
    }

    @Test
    void itKnowsItsVersion() throws Exception {
        assertThat(run("--version").out().lines()).containsExactly("lambent " + System.getProperty("version"));
    }

    @Test
    void logsReachStandardError() throws Exception {
        Terminal.Result result = run("render", "scene.yaml", "--size=8x8", "--verbose");
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("lambent: debug: "));
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws Exception {
        Terminal.Result result = run("render", "scene.yaml", "--size=16000x16000");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("memory", "--size", "JAVA_OPTS").hasLineCount(1);
    }

    @Test
    void bothPathsFindTheSamePlugins() throws Exception {
        assertThat(run("plugins", "list", "--json")).isEqualTo(files.run("plugins", "list", "--json"));
    }

    @Test
    void theClassPathDrawsWhatTheModulesDo() throws Exception {
        assertThat(run("render", "scene.yaml", "--size=40x30", "-o", "modules.png")
                        .status())
                .isZero();
        asModules = false;
        assertThat(run("render", "scene.yaml", "--size=40x30", "--simd=on", "-o", "classes.png"))
                .isEqualTo(new Terminal.Result(0, "", ""));
        assertThat(folder.resolve("classes.png")).hasSameBinaryContentAs(folder.resolve("modules.png"));
        bothPathsFindTheSamePlugins();
    }

    private Terminal.Result run(String... arguments) throws IOException, InterruptedException {
        Path lib = Path.of(System.getProperty("layout"), "lib");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + lib.resolve("jvm.options"),
                "@" + lib.resolve(asModules ? "modules.options" : "classes.options"),
                "-Xmx256m",
                "--class-path",
                lib.resolve("natives") + "/*" + (asModules ? "" : File.pathSeparator + lib + "/*"));
        java.command()
                .addAll(
                        asModules
                                ? List.of("--module-path=" + lib, "--module=dev.lambent.cli/dev.lambent.cli.Main")
                                : List.of("dev.lambent.cli.Main"));
        java.command().addAll(List.of(arguments));
        java.environment().keySet().removeIf(name -> name.startsWith("LAMBENT_") || name.endsWith("_OPTIONS"));
        return Child.start(java, folder).finish();
    }

    private static final String MINE = "package mine; public class Mine implements dev.lambent.display.ToneMapper {"
            + " public String name() { return %s; } public dev.lambent.expr.Vec3 map(dev.lambent.expr.Vec3 c) { return c; } }";

    /** Builds plugins/NAME.jar from one class, with a descriptor unless that is empty. */
    private void jar(String name, String type, String source, String descriptor) throws IOException {
        files.write(name + "/" + type + ".java", source);
        String path = Path.of(System.getProperty("layout"), "lib")
                + File.pathSeparator
                + Files.createDirectories(folder.resolve("plugins"));
        String classes = folder.resolve(name + "/classes").toString();
        List<String> javac = new ArrayList<>(List.of(
                "-proc:none",
                "-d",
                classes,
                "-p",
                path,
                folder.resolve(name + "/" + type + ".java").toString()));
        if (descriptor.isEmpty()) {
            javac.add("--add-modules=ALL-MODULE-PATH");
            files.write(name + "/classes/META-INF/services/dev.lambent.plugin.Plugin", "mine.Mine");
        } else {
            files.write(name + "/module-info.java", descriptor);
            javac.add(folder.resolve(name + "/module-info.java").toString());
        }
        tool("javac", javac.toArray(String[]::new));
        tool("jar", "cf", folder.resolve("plugins/" + name + ".jar").toString(), "-C", classes, ".");
    }

    private static void tool(String name, String... arguments) {
        assertThat(java.util.spi.ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "module mine { requires dev.lambent.core; requires words; provides dev.lambent.plugin.Plugin with mine.Mine; }"
            })
    void aJarRunsWithItsDependencyBesideACopyOfCore(String descriptor) throws Exception {
        jar(
                "words",
                "Words",
                "package words; public class Words { public static String get() { return \"mine\"; } }",
                "module words { exports words; }");
        jar("mine", "Mine", MINE.formatted("words.Words.get()"), descriptor);
        String core = "lambent-core-" + System.getProperty("version") + ".jar";
        Files.copy(
                Path.of(System.getProperty("layout"), "lib", core),
                folder.resolve("plugins").resolve(core));
        assertThat(run("render", "scene.yaml", "--size=8x8", "--plugins=plugins", "--tonemap=mine"))
                .isEqualTo(new Terminal.Result(0, "", ""));
        Files.delete(folder.resolve("plugins/words.jar"));
        assertThat(run("plugins", "list", "--plugins=plugins").err())
                .contains("mine.jar", "words")
                .hasLineCount(1);
    }

    @Test
    void aThrowingPluginANewerOneAndABrokenJarAreNamed() throws Exception {
        jar("mine", "Mine", MINE.formatted("\"\" + Integer.parseInt(\"x\")"), "");
        assertThat(run("plugins", "list", "--plugins=plugins").err())
                .contains("mine.jar", "NumberFormatException")
                .hasLineCount(1);
        files.write("manifest", "Lambent-Version: 99.0.0\n");
        tool(
                "jar",
                "ufm",
                folder.resolve("plugins/mine.jar").toString(),
                folder.resolve("manifest").toString());
        assertThat(run("plugins", "list", "--plugins=plugins").err())
                .contains("mine.jar", "built for Lambent 99")
                .hasLineCount(1);
        files.write("plugins/mine.jar", "not a zip");
        assertThat(run("plugins", "list", "--plugins=plugins").err())
                .contains("mine.jar", "not a usable jar")
                .hasLineCount(1);
    }
}
