package dev.lambent.plugin;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** Loads from some jars before asking Lambent's loader, so that a plugin gets its own version of a library. */
final class JarsFirstLoader extends URLClassLoader {
    /** What crosses the plugin interfaces, and so must be the same class on both sides. */
    private static final List<String> SHARED = List.of(
            "java.", "dev.lambent.", "com.google.inject", "jakarta.inject", "org.apache.logging.log4j", "org.jspecify");

    JarsFirstLoader(List<PluginJar> jars) {
        super(jars.stream().map(JarsFirstLoader::url).toArray(URL[]::new), Plugin.class.getClassLoader());
    }

    static boolean isShared(String name) {
        return SHARED.stream().anyMatch(name::startsWith);
    }

    private static URL url(PluginJar jar) {
        try {
            return jar.file().toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        boolean own = !isShared(name) && findResource(name.replace('.', '/') + ".class") != null;
        return own ? findClass(name) : super.loadClass(name, resolve);
    }
}
