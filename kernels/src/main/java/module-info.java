/** Runs programs on the processor, many invocations at a time, with or without SIMD. */
@SuppressWarnings({"requires-automatic", "module"})
module dev.lambent.kernels {
    requires transitive dev.lambent.core;
    requires org.objectweb.asm;
    requires static jdk.management;

    exports dev.lambent.kernels to
            dev.lambent.backend.raytrace,
            dev.lambent.backend.software;
}
