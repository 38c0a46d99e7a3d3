package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FMUL;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.lambent.kernels.Interpolator.Varying;
import dev.lambent.kernels.VectorExpressions.Floats;
import dev.lambent.program.Input;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.objectweb.asm.Label;

/**
 * Fills some input rows for an {@link Interpolator}. A short run costs one vector store a row: what overshoots is overwritten by
 * the next run.
 *
 * @param first the first row
 * @param varyings what that row and the following ones take
 */
record PlaneSpec(int first, List<Varying> varyings) implements KernelSpec {

    /** Each index as a float. Generated code reads it. */
    static final float[] STEPS = new float[LaneBatch.ROW_LENGTH];

    static {
        for (int i = 0; i < STEPS.length; i++) {
            STEPS[i] = (float) i;
        }
    }

    @Override
    public void run(float[][] rows, int[] runs, float[] floats, long[][] longs, int count) {
        int lanes = runs[Runs.STRIDE * (count - 1)];
        float[] w = rows[rows.length - 1];
        ramp(w, RowLoops.ONES, runs, floats, 0, count);
        RowLoops.divide(w, RowLoops.ONES, w, lanes);
        for (int i = 0; i < varyings.size(); i++) {
            Varying varying = varyings.get(i);
            ramp(rows[first + i], w, runs, floats, 3 * varying.plane(), count);
            if (varying.form() != Input.Form.VALUE) {
                toSlopes(rows[first + i], w, runs, floats, varying, count);
            }
        }
    }

    private static void ramp(float[] row, float[] factors, int[] runs, float[] floats, int plane, int count) {
        int lane = 0;
        for (int run = 0; run < Runs.STRIDE * count; run += Runs.STRIDE) {
            int at = runs[run + 1] + plane;
            float x = Float.intBitsToFloat(runs[run + 2]);
            float slope = floats[at];
            float base = floats[at + 1] * Float.intBitsToFloat(runs[run + 3]) + floats[at + 2];
            int start = lane;
            for (int stop = runs[run]; lane < stop; lane++) {
                row[lane] = (slope * (STEPS[lane - start] + x) + base) * factors[lane];
            }
        }
    }

    private static void toSlopes(float[] row, float[] w, int[] runs, float[] floats, Varying varying, int count) {
        int lane = 0;
        for (int run = 0; run < Runs.STRIDE * count; run += Runs.STRIDE) {
            int at = runs[run + 1] + axis(varying);
            float ofP = floats[at + 3 * varying.plane()];
            float ofQ = floats[at];
            for (int stop = runs[run]; lane < stop; lane++) {
                row[lane] = (ofP - row[lane] * ofQ) * w[lane];
            }
        }
    }

    private static int axis(Varying slope) {
        return slope.form() == Input.Form.DX ? 0 : 1;
    }

    @Override
    public void write(VectorAssembler code) {
        int[] rows = new int[varyings.size()];
        Arrays.setAll(rows, i -> code.fetchRow(first + i));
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
        VectorExpressions lanes = new VectorExpressions(code, lane);
        Floats xs = lanes.from(
                        code.floatsOf(PlaneSpec.class, "STEPS").storeNew(ASTORE),
                        code.load(ILOAD, lane).load(ILOAD, start).op(ISUB).storeNew(ISTORE))
                .add(lanes.spreadFloat(x));
        IntFunction<Floats> coefficient = number -> lanes.spreadFloat(
                code.element(VectorAssembler.FLOATS, offset, number, FALOAD).storeNew(FSTORE));
        IntFunction<Floats> plane = number -> {
            code.element(VectorAssembler.FLOATS, offset, 3 * number + 1, FALOAD)
                    .load(FLOAD, y)
                    .op(FMUL);
            int base = code.element(VectorAssembler.FLOATS, offset, 3 * number + 2, FALOAD)
                    .op(FADD)
                    .storeNew(FSTORE);
            return coefficient.apply(3 * number).mul(xs).add(lanes.spreadFloat(base));
        };
        Floats w = lanes.constant(1f).div(plane.apply(0));
        Map<Integer, Floats> values = new HashMap<>();
        Map<Integer, Floats> slopesOfQ = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            Varying varying = varyings.get(i);
            Floats input = values.computeIfAbsent(
                    varying.plane(), number -> plane.apply(number).mul(w));
            if (varying.form() != Input.Form.VALUE) {
                input = coefficient
                        .apply(3 * varying.plane() + axis(varying))
                        .sub(input.mul(slopesOfQ.computeIfAbsent(axis(varying), coefficient::apply)))
                        .mul(w);
            }
            input.intoRow(rows[i]);
        }
        code.repeatWhileBelow(nextVector, lane, code.lanes(), stop);
        code.load(ILOAD, stop).store(ISTORE, start);
        code.repeatWhileBelow(nextRun, run, Runs.STRIDE, limit);
    }

    @Override
    public Trial trial(boolean whole) {
        Runs runs = new Runs();
        for (int pair = 0; pair < (whole ? 12 : 1); pair++) {
            runs.add(0, 0, 0, 1);
            runs.add(0, 0, 0, 20);
        }
        int planes = 1 + varyings.stream().mapToInt(Varying::plane).max().orElse(0);
        return new Trial(first + varyings.size(), runs.data, 3 * planes, runs.count);
    }
}
