package dev.lambent.plugin;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.scene.DataFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles Java files in memory, against Lambent and some jars. It loads only on a runtime that has a compiler. */
final class SourceCompiler {
    private static final int MOST_ERRORS_SHOWN = 10;

    /** Without {@code -proc:none}, any annotation processor in a library would run. */
    private static final List<String> OPTIONS = List.of("-proc:none", "-nowarn", "-g");

    private SourceCompiler() {}

    /**
     * Returns the classes of some files, by their binary names.
     *
     * @throws LambentException that gives the file, line and column of each error
     */
    static Map<String, SourceLoader.Compiled> compile(List<Path> sources, List<Path> jars) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        StringWriter remarks = new StringWriter();
        Map<String, SourceLoader.Compiled> classes = new TreeMap<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(problems, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath(jars));
            // Otherwise sources that happen to lie on the class path would be compiled too.
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            List<Source> units = sources.stream().map(Source::new).toList();
            if (!compiler.getTask(remarks, keepingIn(classes, files), problems, OPTIONS, null, units)
                    .call()) {
                throw new LambentException(report(problems, sources.get(0), remarks));
            }
        } catch (IOException failure) {
            throw Origin.of(sources.get(0)).error("cannot compile: " + LambentException.reason(failure), failure);
        }
        return classes;
    }

    /** Core is named apart because a container such as Spark loads it from neither path. */
    private static List<Path> classPath(List<Path> jars) {
        Stream<URI> core = Stream.ofNullable(Plugin.class.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(location -> URI.create(location.toString().replace(" ", "%20")));
        Stream<URI> modules = Stream.ofNullable(Plugin.class.getModule().getLayer())
                .flatMap(layer -> layer.configuration().modules().stream())
                .flatMap(module -> module.reference().location().stream());
        List<Path> places = new ArrayList<>(jars);
        Stream.concat(core, modules)
                .filter(uri -> "file".equals(uri.getScheme()))
                .forEach(uri -> places.add(Path.of(uri)));
        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty() && !entry.endsWith("*"))
                .forEach(entry -> places.add(Path.of(entry)));
        return places.stream().distinct().toList();
    }

    private static JavaFileManager keepingIn(Map<String, SourceLoader.Compiled> classes, JavaFileManager files) {
        return new ForwardingJavaFileManager<JavaFileManager>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject source) {
                return new SimpleJavaFileObject(source.toUri(), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(
                                        name,
                                        new SourceLoader.Compiled(
                                                ((Source) source).file, ByteBuffer.wrap(toByteArray())));
                            }
                        };
                    }
                };
            }
        };
    }

    private static String report(DiagnosticCollector<JavaFileObject> problems, Path first, StringWriter remarks) {
        List<Diagnostic<? extends JavaFileObject>> errors = problems.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        if (errors.isEmpty()) {
            return Origin.of(first).describe("the compiler failed: " + remarks);
        }
        String shown = errors.stream()
                .limit(MOST_ERRORS_SHOWN)
                .map(error -> describe(error, first))
                .collect(Collectors.joining("\n"));
        return errors.size() > MOST_ERRORS_SHOWN ? shown + "\nand more errors" : shown;
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error, Path first) {
        String message = error.getMessage(Locale.ROOT);
        if (!(error.getSource() instanceof Source source) || error.getPosition() == Diagnostic.NOPOS) {
            return Origin.of(first).describe(message);
        }
        int at = (int) Math.min(error.getPosition(), source.text.length());
        String before = source.text.substring(source.text.lastIndexOf('\n', at - 1) + 1, at);
        Optional<String> rest = source.text.substring(at).lines().findFirst();
        return source.file + ":" + error.getLineNumber() + ":" + (before.length() + 1) + ": " + message + "\n" + before
                + rest.orElse("") + "\n" + before.replaceAll("[^\t]", " ") + "^";
    }

    /** A file as any editor saves it. As for {@code java Velvet.java}, its name need not be that of its class. */
    private static final class Source extends SimpleJavaFileObject {
        final Path file;
        final String text;

        Source(Path file) {
            super(file.toUri(), JavaFileObject.Kind.SOURCE);
            this.file = file;
            text = DataFile.read(file).text();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
            return !simpleName.endsWith("-info")
                    || requireNonNull(file.getFileName()).toString().startsWith(simpleName);
        }
    }
}
