package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has doclint find exported declarations without Javadoc. The build's own run leaves that out, as it also demands tags. */
class ApiDocsTest {
    @Test
    void everythingExportedHasJavadoc() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : Modules.names()) {
            var descriptor = ModuleFinder.of(Modules.classes(module))
                    .findAll()
                    .iterator()
                    .next()
                    .descriptor();
            for (var export : descriptor.exports()) {
                if (!export.isQualified()) {
                    Path folder = Path.of(
                            "..", module, "src/main/java", export.source().replace('.', '/'));
                    try (Stream<Path> files = Files.list(folder)) {
                        files.filter(Files::isRegularFile).forEach(sources::add);
                    }
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(100);
        assertThat(undocumented(sources)).isEmpty();
    }

    @Test
    void aBareMethodIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), "/** A. */ public interface A {\n void bare(); }");
        assertThat(undocumented(List.of(source))).singleElement().asString().endsWith("A.java:2");
    }

    private static List<String> undocumented(List<Path> sources) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var found = new DiagnosticCollector<JavaFileObject>();
        List<String> options = List.of(
                "-Xdoclint:missing/protected",
                "-Xmaxwarns",
                "100000",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"));
        try (var files = compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            var task = (JavacTask)
                    compiler.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources));
            task.setLocale(Locale.ROOT);
            task.analyze();
        }
        assertThat(found.getDiagnostics()).noneMatch(remark -> remark.getKind() == Diagnostic.Kind.ERROR);
        return found.getDiagnostics().stream()
                .filter(remark -> remark.getMessage(Locale.ROOT).equals("no comment"))
                .map(remark -> remark.getSource().getName() + ":" + remark.getLineNumber())
                .toList();
    }
}
