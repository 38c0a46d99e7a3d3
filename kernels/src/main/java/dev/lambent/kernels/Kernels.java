package dev.lambent.kernels;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.internal.LruCache;
import dev.lambent.program.Program;
import java.util.List;

/** Compiles programs and keeps the most recent kernels. Thread-safe. */
public final class Kernels implements AutoCloseable {
    private static final int CACHED = 512;

    private final TieredCompiler tiers;
    private final LruCache<Program, Kernel> recent = new LruCache<>(CACHED);

    Kernels(TieredCompiler tiers) {
        this.tiers = tiers;
    }

    /**
     * Returns a compiler with an empty cache.
     *
     * @throws LambentException if SIMD is demanded and this JVM cannot give it
     */
    public static Kernels open(Simd simd) {
        if (simd == Simd.ON && VectorModule.bits() == 0) {
            throw new LambentException("simd is on, but " + VectorModule.obstacle() + "; or set simd to auto");
        }
        SimdNotice.ONCE.giveFor(simd);
        return new Kernels(new TieredCompiler(simd, VectorModule::bits));
    }

    /** Returns the kernel of a program. */
    public Kernel compile(Program program) {
        return recent.get(program, unused -> new Kernel(program, tiers));
    }

    /**
     * Returns what fills the inputs of a batch from planes.
     *
     * @param inputs what each of the first inputs takes
     * @param constants how many further inputs each repeat one of the coefficients that follow the last plane
     */
    public Interpolator interpolator(List<Interpolator.Varying> inputs, int constants) {
        return new Interpolator(inputs, constants, tiers);
    }

    /** Returns a scan of triangles for one thread, given the x and y of a pixel's samples in subpixels. */
    public EdgeScan edgeScan(int[] sampleX, int[] sampleY) {
        return new EdgeScan(sampleX, sampleY, tiers);
    }

    /** Returns what finds the runs in the keys of such a scan, for one thread. */
    public IdChanges idChanges(int samples) {
        return new IdChanges(samples, tiers);
    }

    /** Returns an encoder of pixels, for one thread. */
    public SrgbEncoder srgbEncoder() {
        return new SrgbEncoder(tiers);
    }

    /** Returns a test of rays against boxes, for one thread. */
    public SlabTest slabTest() {
        return SlabTest.of(tiers);
    }

    /**
     * Receives how much of a pass is done, from 0 to 1, and 1 at its end. It lets vector code be prepared only where
     * enough work is left to repay that.
     */
    public void progress(double fraction) {
        tiers.progress(fraction);
    }

    /** Returns a monitor that also reports its progress to {@link #progress}. */
    public Monitor observing(Monitor monitor) {
        return monitor.mapped(fraction -> {
            progress(fraction);
            return fraction;
        });
    }

    /** Returns the vector width and whether it is in use yet, or why SIMD is off, for people to read. */
    public String describeSimd() {
        return tiers.describe();
    }

    /** Has vector code prepared for every kernel that runs, whatever it gains, and returns whether that is going on. */
    public boolean warmUp() {
        return tiers.warmUp();
    }

    /** Stops preparing vector code. Kernels go on working. */
    @Override
    public void close() {
        tiers.close();
    }
}
