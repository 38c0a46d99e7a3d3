package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.*;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;

/**
 * A stretch of arithmetic. The interpreter takes one operation at a time over whole rows; the vector code takes one vector at a
 * time through all operations. The ints give each variable's row or scalar, and the floats are the scalars.
 *
 * @param operations what to do, in order
 * @param variables how many variables they name
 */
record ArithmeticSpec(List<Operation> operations, int variables) implements KernelSpec {
    /**
     * One instruction. An operand is the number of a row variable, or the complement of the number of a scalar. The
     * last operand is repeated where there are fewer than four.
     *
     * @param opcode what it does
     * @param result the variable that it writes
     * @param kept whether a later step reads the result
     * @param a the first operand
     * @param b the second
     * @param c the third
     * @param d the fourth
     */
    record Operation(Opcode opcode, int result, boolean kept, int a, int b, int c, int d) {}

    @Override
    public void run(float[][] rows, int[] places, float[] scalars, long[][] longs, int lanes) {
        for (int i = 0; i < operations.size(); i++) {
            RowLoops.run(operations.get(i), rows, places, scalars, lanes);
        }
    }

    @Override
    public void write(VectorAssembler code) {
        int[] sources = fetchSources(code);
        int[] vectors = new int[variables];
        int lane = code.constant(0).storeNew(ISTORE);
        Label top = code.mark();
        for (Operation operation : operations) {
            int[] operands = {operation.a, operation.b, operation.c, operation.d};
            for (int i = 0; i < operands.length; i++) {
                int number = operands[i] < 0 ? ~operands[i] : operands[i];
                if (vectors[number] == 0) {
                    vectors[number] = (operands[i] < 0
                                    ? code.species()
                                            .load(FLOAD, sources[number])
                                            .broadcast()
                                    : code.species()
                                            .load(ALOAD, sources[number])
                                            .load(ILOAD, lane)
                                            .fromArray())
                            .storeNew(ASTORE);
                }
                operands[i] = vectors[number];
            }
            vectors[operation.result] =
                    compute(code, operation.opcode, operands).storeNew(ASTORE);
            if (operation.kept) {
                code.load(ALOAD, vectors[operation.result]).intoArray(sources[operation.result], lane);
            }
        }
        code.repeatWhileBelow(top, lane, code.lanes(), VectorAssembler.COUNT);
    }

    /** Puts each scalar, and each row that is read or written, in a local. */
    private int[] fetchSources(VectorAssembler code) {
        int[] sources = new int[variables];
        BitSet written = new BitSet();
        for (Operation operation : operations) {
            for (int operand : new int[] {operation.a, operation.b, operation.c, operation.d}) {
                if (operand < 0 || !written.get(operand)) {
                    fetch(code, operand, sources);
                }
            }
            written.set(operation.result);
            if (operation.kept) {
                fetch(code, operation.result, sources);
            }
        }
        return sources;
    }

    private static void fetch(VectorAssembler code, int operand, int[] sources) {
        boolean scalar = operand < 0;
        int number = scalar ? ~operand : operand;
        if (sources[number] == 0) {
            code.load(ALOAD, scalar ? VectorAssembler.FLOATS : VectorAssembler.ROWS);
            code.load(ALOAD, VectorAssembler.INTS).constant(number).op(IALOAD);
            sources[number] = code.op(scalar ? FALOAD : AALOAD).storeNew(scalar ? FSTORE : ASTORE);
        }
    }

    private static VectorAssembler compute(VectorAssembler code, Opcode opcode, int[] operands) {
        int a = operands[0];
        int b = operands[1];
        return switch (opcode) {
            case COPY -> code.load(ALOAD, a);
            case ADD -> code.load(ALOAD, a).load(ALOAD, b).binary("add");
            case SUB -> code.load(ALOAD, a).load(ALOAD, b).binary("sub");
            case MUL -> code.load(ALOAD, a).load(ALOAD, b).binary("mul");
            case DIV -> code.load(ALOAD, a).load(ALOAD, b).binary("div");
            case NEGATE -> code.load(ALOAD, a).unary("neg");
            case ABS -> code.load(ALOAD, a).unary("abs");
            case SQRT -> code.load(ALOAD, a).unary("sqrt");
            case IF_LESS -> code.select("LT", operands);
            case IF_AT_MOST -> code.select("LE", operands);
            case IF_EQUAL -> code.select("EQ", operands);
            case POWER ->
                code.load(ALOAD, a)
                        .asInts()
                        .shift("LSHL", Opcode.FRACTION_WIDTH)
                        .asFloats();
            case EXPONENT ->
                code.load(ALOAD, a)
                        .asInts()
                        .ints("add", -Opcode.ROOT_HALF_BITS)
                        .shift("ASHR", Opcode.FRACTION_WIDTH)
                        .ints("add", Opcode.ROUNDER_BITS)
                        .asFloats();
            case MANTISSA ->
                code.load(ALOAD, a)
                        .asInts()
                        .ints("add", -Opcode.ROOT_HALF_BITS)
                        .ints("and", Opcode.FRACTION_MASK)
                        .ints("add", Opcode.ROOT_HALF_BITS)
                        .asFloats();
            case TABLE, TEXEL, FILTER -> throw new IllegalStateException(opcode + " is not arithmetic");
        };
    }

    @Override
    public Trial trial(boolean whole) {
        return new Trial(
                variables, IntStream.range(0, variables).toArray(), variables, whole ? LaneBatch.CAPACITY : 32);
    }
}
