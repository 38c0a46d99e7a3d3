package dev.lambent.internal;

import java.nio.file.Path;
import java.util.Locale;

/** Tells which files of a plugin folder hold code, for all that load, watch, record or ship them. */
public final class PluginFiles {
    private PluginFiles() {}

    /** Returns whether a file is named like a jar. */
    public static boolean isJar(Path file) {
        return name(file).endsWith(".jar");
    }

    /** Returns whether a file is named like Java source. */
    public static boolean isSource(Path file) {
        return name(file).endsWith(".java");
    }

    /** Returns whether a file in a folder is loaded. Hidden sources are the locks and shadows of editors and macOS. */
    public static boolean isLoaded(Path file) {
        String name = name(file);
        return isJar(file) || (isSource(file) && !name.startsWith(".") && !name.equals("module-info.java"));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
