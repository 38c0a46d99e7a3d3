package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import java.util.function.Supplier;

/** Runs code that may have to load a native library first. */
final class NativeCall {
    private NativeCall() {}

    static <T> T run(String library, Origin origin, Supplier<T> work) {
        try {
            return work.get();
        } catch (LinkageError absent) {
            throw origin.error(
                    "this needs the native library " + library + ", which does not load on "
                            + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ": "
                            + Plugins.explain(absent),
                    absent);
        }
    }
}
