package dev.lambent.kernels;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntSupplier;

/** Shares one tier among equal recipes, and decides when their vector twins are made. */
final class TieredCompiler {
    private final Simd mode;
    private final IntSupplier bits;
    private final Map<KernelSpec, WeakReference<TieredRoutine>> shared = new WeakHashMap<>();
    private final CompileQueue backlog = new CompileQueue();
    private final BackgroundCompiler warmer;

    TieredCompiler(Simd mode, IntSupplier bits) {
        this.mode = mode;
        this.bits = bits;
        warmer = new BackgroundCompiler(bits, backlog);
    }

    synchronized TieredRoutine of(KernelSpec spec) {
        WeakReference<TieredRoutine> known = shared.get(spec);
        TieredRoutine tier = known == null ? null : known.get();
        if (tier == null) {
            tier = new TieredRoutine(spec, this);
            shared.remove(spec);
            shared.put(spec, new WeakReference<>(tier));
        }
        return tier;
    }

    void firstUse(TieredRoutine tier) {
        if (mode == Simd.OFF) {
            tier.choose(tier.spec);
            return;
        }
        if (mode == Simd.ON) {
            tier.choose(VectorAssembler.generate(tier.spec, bits.getAsInt()));
            backlog.wantAll();
        }
        backlog.add(tier);
        warmer.wake();
    }

    void review() {
        warmer.wake();
    }

    void progress(double fraction) {
        if (fraction >= 1) {
            warmer.wake();
        }
        backlog.progress(fraction);
    }

    synchronized boolean warmUp() {
        if (mode == Simd.OFF) {
            return false;
        }
        backlog.wantAll();
        warmer.wake();
        return warmer.isBusy();
    }

    String describe() {
        if (mode == Simd.OFF) {
            return "off (by setting)";
        }
        if (mode == Simd.AUTO && !backlog.hasBegun() && VectorModule.Late.isAllowed()) {
            // Asking for the width would load the Vector API.
            return "auto" + warmer.shortfall();
        }
        if (bits.getAsInt() == 0) {
            return "off (" + VectorModule.obstacle() + ")";
        }
        String width = bits.getAsInt() + "-bit";
        return mode == Simd.ON ? width : width + warmer.shortfall();
    }

    void close() {
        warmer.close();
    }
}
