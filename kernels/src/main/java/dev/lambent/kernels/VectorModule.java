package dev.lambent.kernels;

import java.util.Optional;

/** Finds the Vector API, the first time that anyone asks. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    static final String NOT_LOADED = "the Vector API is not loaded: start Java with --add-modules " + NAME;

    private final int bits;
    private final String obstacle;

    private VectorModule(int bits, String obstacle) {
        this.bits = bits;
        this.obstacle = obstacle;
    }

    /** Returns the width of a vector, or 0 if there is none to be had. */
    static int bits() {
        return Found.MODULE.bits;
    }

    /** Returns why the width is 0. */
    static String obstacle() {
        return Found.MODULE.obstacle;
    }

    /** Returns whether the API is there to be used, without the cost of loading it. */
    static boolean isReachable() {
        return Late.isAllowed() || ModuleLayer.boot().findModule(NAME).isPresent();
    }

    /** Puts off the search until the width is asked for. */
    private static final class Found {
        static final VectorModule MODULE = find();
    }

    private static VectorModule find() {
        try {
            Optional<Module> present = ModuleLayer.boot().findModule(NAME);
            Module module = present.isPresent() ? present.get() : Late.load();
            VectorModule.class.getModule().addReads(module);
            Class<?> shape = Class.forName(NAME + ".VectorShape", true, module.getClassLoader());
            int bits = (Integer) shape.getMethod("vectorBitSize")
                    .invoke(shape.getMethod("preferredShape").invoke(null));
            return bits < 128
                    ? new VectorModule(0, "this JVM has no vector instructions for this processor")
                    : new VectorModule(Math.min(512, Integer.highestOneBit(bits)), "");
        } catch (ReflectiveOperationException | LinkageError absent) {
            return new VectorModule(0, NOT_LOADED);
        }
    }

    /**
     * The JVM warns of incubator modules only at start-up, so the launcher lets this module load it afterwards, with
     * {@code --add-exports java.base/jdk.internal.module=dev.lambent.kernels}.
     */
    static final class Late {
        private Late() {}

        static boolean isAllowed() {
            return Object.class.getModule().isExported("jdk.internal.module", Late.class.getModule());
        }

        private static Module load() throws ReflectiveOperationException {
            return (Module) Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        }
    }
}
