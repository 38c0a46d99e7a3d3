package dev.lambent.kernels;

import dev.lambent.program.Program;
import java.util.Arrays;
import java.util.Objects;

/**
 * The memory in which one thread runs kernels. Load a kernel, then repeatedly fill every input, run, and read the
 * outputs. Inputs and outputs share rows, so a run spoils the inputs and filling the inputs spoils the outputs.
 */
public final class LaneBatch {
    /** The most lanes in one run. */
    public static final int CAPACITY = 1536;

    static final int WIDEST_VECTOR = 16;

    /** Vector code may overrun the last lane by the widest vector. */
    static final int ROW_LENGTH = CAPACITY + WIDEST_VECTOR;

    /** The last rows hold scalars that the interpreter has broadcast to all lanes. */
    static final int SPARE_ROWS = 4;

    final BilinearTaps taps = new BilinearTaps();

    /** The pairs of lanes that loops have exchanged. Each exchange takes half of ever fewer lanes, so this is room enough. */
    final int[] swaps = new int[2 * CAPACITY];

    int swapCount;

    float[][] rows = {};
    float[] scalars = {};
    float[][] tables = {};
    MipPyramid[] textures = {};

    private KernelStep[] steps = {};
    private int[] outputRows = {};
    private int inputCount;

    /** Creates a batch with no kernel. */
    public LaneBatch() {}

    /** Makes a kernel the one that runs. This allocates only if it needs more room than any before it. */
    public void load(BoundKernel bound) {
        int had = rows.length;
        if (had < bound.kernel.rowCount + SPARE_ROWS) {
            rows = Arrays.copyOf(rows, bound.kernel.rowCount + SPARE_ROWS);
            for (int row = had; row < rows.length; row++) {
                rows[row] = new float[ROW_LENGTH];
            }
        }
        if (scalars.length < bound.scalars.length) {
            scalars = new float[bound.scalars.length];
        }
        System.arraycopy(bound.scalars, 0, scalars, 0, bound.scalars.length);
        tables = bound.tables;
        textures = bound.textures;
        steps = bound.kernel.steps;
        outputRows = bound.kernel.outputRows;
        inputCount = bound.kernel.program().inputs().size();
    }

    /** Forgets the loaded kernel, so that its textures and tables can be collected. */
    public void unload() {
        tables = new float[0][];
        textures = new MipPyramid[0];
        steps = new KernelStep[0];
        outputRows = new int[0];
        inputCount = 0;
    }

    /** Returns the row to fill, one float a lane, for a slot of {@link Program#inputs()}. */
    public float[] input(int slot) {
        return rows[Objects.checkIndex(slot, inputCount)];
    }

    /** Runs the kernel on the first lanes, at most {@link #CAPACITY}. */
    public void run(int lanes) {
        if (Objects.checkIndex(lanes, CAPACITY + 1) > 0) {
            for (KernelStep step : steps) {
                step.run(this, lanes);
            }
        }
    }

    /** Returns the row that holds one of the program's outputs after a run. */
    public float[] output(int index) {
        return rows[outputRows[index]];
    }
}
