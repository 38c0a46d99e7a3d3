package dev.lambent.cli;

import dev.lambent.plugin.Plugins;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;

/** Finds the plugins of the running program without opening the launcher's many libraries, which hold none. */
final class BuiltInPlugins extends URLClassLoader {
    private BuiltInPlugins(List<URL> searched) {
        super(searched.toArray(URL[]::new), BuiltInPlugins.class.getClassLoader());
    }

    static Plugins plugins() {
        try {
            List<URL> searched = new ArrayList<>();
            for (String name : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
                File entry = new File(name);
                if (!name.isEmpty() && !isLibrary(entry)) {
                    searched.add(entry.toURI().toURL());
                }
            }
            try (BuiltInPlugins loader = new BuiltInPlugins(searched)) {
                return Plugins.discover(loader);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean isLibrary(File entry) {
        File folder = entry.getAbsoluteFile().getParentFile();
        return !entry.getName().startsWith("lambent-")
                && folder != null
                && (folder.getName().equals("natives") || new File(folder, "jvm.options").exists());
    }

    /** Classes still come from the parent, and so do the plugins of modules. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }
}
