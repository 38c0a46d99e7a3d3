package dev.lambent.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lambent is on the class path here; the tests of the command cover module layers. */
class PluginJarsTest {
    private static final String SERVICES = "META-INF/services/dev.lambent.plugin.Plugin";
    private static final Plugins NONE = Plugins.of(List.of());

    @TempDir
    Path work;

    @TempDir
    Path folder;

    private byte[] compile(String name, String source) throws IOException {
        Path file = Files.writeString(work.resolve(name + ".java"), source);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + work;
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
                .isZero();
        return Files.readAllBytes(work.resolve(name + ".class"));
    }

    private byte[] toneMapper(String nameExpression) throws IOException {
        return compile("Mine", """
                public class Mine implements dev.lambent.display.ToneMapper {
                    public String name() { return %s; }
                    public dev.lambent.expr.Vec3 map(dev.lambent.expr.Vec3 color) { return color; }
                }""".formatted(nameExpression));
    }

    private byte[] library(String word) throws IOException {
        return compile("Library", "public class Library { public static String word() { return \"" + word + "\"; } }");
    }

    private Path jar(String name, Map<String, byte[]> entries) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void eachInnerFolderHasItsOwnDependencies() throws IOException {
        for (String word : List.of("one", "two")) {
            jar(word + "/library.jar", Map.of("Library.class", library(word)));
            jar(
                    word + "/mine.jar",
                    Map.of("Mine.class", toneMapper("Library.word()"), SERVICES, text("Mine # a comment\r\n")));
        }
        assertThat(NONE.withJars(folder).all()).extracting(Plugin::name).containsExactly("one", "two");
    }

    @Test
    void twoJarsWithOneNameAreBothNamed() throws IOException {
        Map<String, byte[]> content = Map.of("Mine.class", toneMapper("\"same\""), SERVICES, text("Mine"));
        Path first = jar("a b/mine.jar", content);
        Path second = jar("c/mine.jar", content);
        assertThatThrownBy(() -> NONE.withJars(folder)).hasMessageContainingAll(first.toString(), second.toString());
    }

    @Test
    void eachFaultNamesTheJarAndTheCause() throws IOException {
        library("absent");
        byte[] futureJava = toneMapper("\"x\"");
        futureJava[7] = 127;
        Map<String, Map<String, byte[]>> faults = Map.of(
                "has no such class", Map.of(SERVICES, text("Mine")),
                "NumberFormatException",
                        Map.of("Mine.class", toneMapper("\"\" + Integer.parseInt(\"x\")"), SERVICES, text("Mine")),
                "a jar that it depends on may be missing",
                        Map.of("Mine.class", toneMapper("Library.word()"), SERVICES, text("Mine")),
                "compiled for a Java newer", Map.of("Mine.class", futureJava, SERVICES, text("Mine")),
                "built for Lambent 99.0.0",
                        Map.of("META-INF/MANIFEST.MF", text("Manifest-Version: 1.0\nLambent-Version: 99.0.0\n")));
        for (Map.Entry<String, Map<String, byte[]>> fault : faults.entrySet()) {
            Path file = jar(fault.getKey() + ".jar", fault.getValue());
            assertThatThrownBy(() -> NONE.withJars(file))
                    .isInstanceOf(LambentException.class)
                    .hasMessageMatching("\\Q" + file + "\\E: .*" + fault.getKey() + ".*");
        }
    }

    @Test
    void aBrokenJarAndAnEmptyOrMissingFolderAreErrors() throws IOException {
        assertThatThrownBy(() -> NONE.withJars(folder)).hasMessageStartingWith(folder + ": no jar here lists a plugin");
        assertThatThrownBy(() -> NONE.withJars(folder.resolve("gone"))).hasMessageEndingWith("no such file");
        Path broken = Files.writeString(folder.resolve("broken.jar"), "not a zip");
        assertThatThrownBy(() -> NONE.withJars(folder)).hasMessageStartingWith(broken + ": not a usable jar");
    }
}
