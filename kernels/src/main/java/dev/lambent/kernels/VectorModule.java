package dev.lambent.kernels;

import java.util.Optional;

/** Finds the Vector API, the first time that anyone asks. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final VectorModule FOUND = find();

    private final int bits;
    private final String obstacle;

    private VectorModule(int bits, String obstacle) {
        this.bits = bits;
        this.obstacle = obstacle;
    }

    /** Returns the width of a vector, or 0 if there is none to be had. */
    static int bits() {
        return FOUND.bits;
    }

    /** Returns why the width is 0. */
    static String obstacle() {
        return FOUND.obstacle;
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
            return new VectorModule(0, "the Vector API is not loaded: start Java with --add-modules " + NAME);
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
