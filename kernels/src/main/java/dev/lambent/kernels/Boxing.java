package dev.lambent.kernels;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/**
 * Tells whether compiled vector code puts vectors on the heap, which makes it several times slower. HotSpot 17 changes its way of
 * inlining once a method has grown to some size, and about one routine in a hundred boxes the call during which that happens.
 */
final class Boxing {

    /** Counting itself may allocate a little. */
    private static final int HARMLESS_BYTES = 512;

    private Boxing() {}

    /** Returns false if the JVM cannot say. */
    static boolean isIn(Routine routine, KernelSpec.Trial trial) {
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()
                || !(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return false;
        }
        long before = threads.getCurrentThreadAllocatedBytes();
        trial.time(routine, 1);
        return threads.getCurrentThreadAllocatedBytes() - before > HARMLESS_BYTES;
    }
}
