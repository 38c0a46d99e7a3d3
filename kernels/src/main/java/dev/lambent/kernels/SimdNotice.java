package dev.lambent.kernels;

import dev.lambent.internal.Log;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Says once that SIMD is off only for want of a JVM flag, and names the flag. */
final class SimdNotice {
    /** The flag cannot change while the JVM runs, so all devices share one notice. */
    static final SimdNotice ONCE = new SimdNotice(VectorModule::isReachable, Log.of(Kernels.class)::info);

    private final AtomicBoolean given = new AtomicBoolean();
    private final BooleanSupplier reachable;
    private final Consumer<String> log;

    SimdNotice(BooleanSupplier reachable, Consumer<String> log) {
        this.reachable = reachable;
        this.log = log;
    }

    void giveFor(Simd simd) {
        if (simd == Simd.AUTO && !reachable.getAsBoolean() && !given.getAndSet(true)) {
            log.accept("SIMD is off, so long renders are slower; " + VectorModule.NOT_LOADED);
        }
    }
}
