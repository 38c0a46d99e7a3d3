package dev.lambent.plugin;

import dev.lambent.diagnostics.Origin;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loads the classes of some Java files. Each has its file as its code source, so that errors can name it. */
final class SourceLoader extends SecureClassLoader {
    private final Map<String, Compiled> classes;

    /** A class, and the file that declares it. */
    record Compiled(Path source, ByteBuffer code) {}

    private SourceLoader(Map<String, Compiled> classes, ClassLoader parent) {
        super(parent);
        this.classes = classes;
    }

    /** Compiles files that may use one another and some jars, and returns the plugins that they declare. */
    static List<Plugin> plugins(List<Path> sources, List<PluginJar> jars) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw Origin.of(sources.get(0))
                    .error("the Java at " + System.getProperty("java.home")
                            + " has no compiler; set JAVA_HOME to a JDK, or give the plugin as a jar");
        }
        Map<String, Compiled> classes = SourceCompiler.compile(
                sources, jars.stream().map(PluginJar::file).toList());
        SourceLoader loader = new SourceLoader(classes, new JarsFirstLoader(jars));
        List<Plugin> plugins = new ArrayList<>();
        classes.forEach((name, compiled) -> {
            if (loader.isPlugin(name, compiled)) {
                plugins.add(PluginJar.create(name, loader, compiled.source()));
            }
        });
        return plugins;
    }

    /** A nested class that is not public is a helper. A top-level one is more likely to lack the word by mistake. */
    private boolean isPlugin(String name, Compiled compiled) {
        try {
            Class<?> type = loadClass(name, false);
            return Plugin.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && (type.getEnclosingClass() == null || Modifier.isPublic(type.getModifiers()));
        } catch (ClassNotFoundException | LinkageError | SecurityException failure) {
            throw Origin.of(compiled.source()).error(name + " cannot be loaded: " + Plugins.explain(failure), failure);
        }
    }

    /** The files come first, so that an edit is never hidden by an older class of the same name. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Compiled own = classes.get(name);
        if (own == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        try {
            return loaded != null
                    ? loaded
                    : defineClass(
                            name,
                            own.code().duplicate(),
                            new CodeSource(own.source().toUri().toURL(), (CodeSigner[]) null));
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
