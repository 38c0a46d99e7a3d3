package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.*;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Fills some input rows along {@link Runs}. A short run costs one vector store a row: what overshoots is overwritten by
 * the next run.
 *
 * @param first the first row
 * @param end the row after the last
 * @param planes the rows below this number take a plane's value
 * @param coefficients which coefficient each later row repeats
 */
record PlaneSpec(int first, int end, int planes, List<Integer> coefficients) implements KernelSpec {
    /** Each index as a float. Generated code reads it. */
    static final float[] STEPS = new float[LaneBatch.ROW_LENGTH];

    static {
        for (int i = 0; i < STEPS.length; i++) {
            STEPS[i] = (float) i;
        }
    }

    @Override
    public void run(float[][] rows, int[] runs, float[] floats, long[][] longs, int count) {
        for (int row = first; row < end; row++) {
            if (row < planes) {
                ramp(rows[row], runs, floats, 3 * row, count);
            } else {
                repeat(rows[row], runs, floats, coefficients.get(row - planes), count);
            }
        }
    }

    private static void ramp(float[] row, int[] runs, float[] floats, int plane, int count) {
        int lane = 0;
        for (int run = 0; run < Runs.STRIDE * count; run += Runs.STRIDE) {
            int at = runs[run + 1] + plane;
            float x = Float.intBitsToFloat(runs[run + 2]);
            float slope = floats[at];
            float base = floats[at + 1] * Float.intBitsToFloat(runs[run + 3]) + floats[at + 2];
            int start = lane;
            for (int stop = runs[run]; lane < stop; lane++) {
                row[lane] = slope * (STEPS[lane - start] + x) + base;
            }
        }
    }

    private static void repeat(float[] row, int[] runs, float[] floats, int coefficient, int count) {
        int lane = 0;
        for (int run = 0; run < Runs.STRIDE * count; run += Runs.STRIDE) {
            Arrays.fill(row, lane, runs[run], floats[runs[run + 1] + coefficient]);
            lane = runs[run];
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int[] rows = new int[end];
        for (int row = first; row < end; row++) {
            code.load(ALOAD, VectorAssembler.ROWS).constant(row).op(AALOAD);
            rows[row] = code.storeNew(ASTORE);
        }
        int run = code.constant(0).storeNew(ISTORE);
        int start = code.constant(0).storeNew(ISTORE);
        int limit = code.load(ILOAD, VectorAssembler.COUNT)
                .constant(Runs.STRIDE)
                .op(IMUL)
                .storeNew(ISTORE);

        Label nextRun = code.mark();
        int stop = code.element(VectorAssembler.INTS, run, 0, IALOAD).storeNew(ISTORE);
        int offset = code.element(VectorAssembler.INTS, run, 1, IALOAD).storeNew(ISTORE);
        int x = code.element(VectorAssembler.INTS, run, 2, IALOAD).bitsToFloat().storeNew(FSTORE);
        int y = code.element(VectorAssembler.INTS, run, 3, IALOAD).bitsToFloat().storeNew(FSTORE);
        int lane = code.load(ILOAD, start).storeNew(ISTORE);

        Label nextVector = code.mark();
        code.species()
                .floatsOf(PlaneSpec.class, "STEPS")
                .load(ILOAD, lane)
                .load(ILOAD, start)
                .op(ISUB)
                .fromArray();
        int xs = code.species().load(FLOAD, x).broadcast().binary("add").storeNew(ASTORE);
        for (int row = first; row < end; row++) {
            if (row < planes) {
                coefficient(code.species(), offset, 3 * row)
                        .broadcast()
                        .load(ALOAD, xs)
                        .binary("mul");
                coefficient(code.species(), offset, 3 * row + 1).load(FLOAD, y).op(FMUL);
                coefficient(code, offset, 3 * row + 2).op(FADD).broadcast().binary("add");
            } else {
                coefficient(code.species(), offset, coefficients.get(row - planes))
                        .broadcast();
            }
            code.intoArray(rows[row], lane);
        }
        code.repeatWhileBelow(nextVector, lane, code.lanes(), stop);
        code.load(ILOAD, stop).store(ISTORE, start);
        code.repeatWhileBelow(nextRun, run, Runs.STRIDE, limit);
    }

    private static VectorAssembler coefficient(VectorAssembler code, int start, int number) {
        return code.element(VectorAssembler.FLOATS, start, number, FALOAD);
    }

    @Override
    public Trial trial(boolean whole) {
        Runs runs = new Runs();
        for (int pair = 0; pair < (whole ? 12 : 1); pair++) {
            runs.add(0, 0, 0, 1);
            runs.add(0, 0, 0, 20);
        }
        return new Trial(end, runs.data, 3 * planes, runs.count);
    }
}
