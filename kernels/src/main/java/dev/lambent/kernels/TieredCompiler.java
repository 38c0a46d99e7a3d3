package dev.lambent.kernels;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;
import java.util.function.IntSupplier;

/** Gives equal specs one shared {@link TieredRoutine}, and decides when that is compiled to vector code. */
final class TieredCompiler {
    private final Simd mode;
    private final IntSupplier bits;
    private final Map<KernelSpec, WeakReference<TieredRoutine>> shared = new WeakHashMap<>();
    private final CompileQueue queue = new CompileQueue();
    private final BackgroundCompiler background;

    TieredCompiler(Simd mode, IntSupplier bits) {
        this(mode, bits, KernelSpec.Trial::time, Boxing::isIn);
    }

    TieredCompiler(
            Simd mode,
            IntSupplier bits,
            BackgroundCompiler.Stopwatch stopwatch,
            BiPredicate<Routine, KernelSpec.Trial> boxes) {
        this.mode = mode;
        this.bits = bits;
        background = new BackgroundCompiler(bits, queue, stopwatch, boxes);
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
            tier.choose(VectorAssembler.generate(tier.spec, bits.getAsInt(), 0));
            queue.wantAll();
        }
        queue.add(tier);
        background.wake();
    }

    void review() {
        background.wake();
    }

    void progress(double fraction) {
        if (fraction >= 1) {
            background.wake();
        }
        queue.progress(fraction);
    }

    synchronized boolean warmUp() {
        if (mode == Simd.OFF) {
            return false;
        }
        queue.wantAll();
        background.wake();
        return background.isBusy();
    }

    String describe() {
        if (mode == Simd.OFF) {
            return "off (by setting)";
        }
        if (mode == Simd.AUTO && !queue.hasBegun() && VectorModule.Late.isAllowed()) {
            // Asking for the width would load the Vector API.
            return "auto" + background.shortfall();
        }
        if (bits.getAsInt() == 0) {
            return "off (" + VectorModule.obstacle() + ")";
        }
        String width = bits.getAsInt() + "-bit";
        return mode == Simd.ON ? width : width + background.shortfall();
    }

    void close() {
        background.close();
    }
}
