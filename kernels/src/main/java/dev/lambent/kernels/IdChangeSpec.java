package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LASTORE;

import dev.lambent.kernels.VectorAssembler.Lanes;
import java.util.Arrays;
import org.objectweb.asm.Label;

/**
 * Finds where the id changes among the keys of an {@link EdgeScan}. For each 64 keys it writes a word, with a bit for each key whose
 * successor has another id. The first int is the first word to write, and the count is the word after the last.
 */
record IdChangeSpec() implements KernelSpec {

    // The arrays.
    static final int KEYS = 0;
    static final int WORDS = 1;

    /** It holds {@link #POWERS_OF_TWO}. */
    static final int WEIGHTS = 2;

    static final long[] POWERS_OF_TWO = {1, 2, 4, 8, 16, 32, 64, 128};

    /** Has no branch, as the changes among small triangles cannot be predicted. */
    @Override
    public void run(float[][] rows, int[] ints, float[] floats, long[][] longs, int end) {
        long[] keys = longs[KEYS];
        for (int word = ints[0]; word < end; word++) {
            long bits = 0;
            for (int at = Long.SIZE * word; at < Long.SIZE * (word + 1); at++) {
                bits = (bits >>> 1) | (-((keys[at] ^ keys[at + 1]) & EdgeScan.ID_MASK) & Long.MIN_VALUE);
            }
            longs[WORDS][word] = bits;
        }
    }

    /** Goes from the last key to the first. A lane gathers its bits a vector's length apart, and its weight shifts them home. */
    @Override
    public void write(VectorAssembler code) {
        int lanes = code.lanes() / 2;
        int keys = code.fetchLongs(KEYS);
        int words = code.fetchLongs(WORDS);
        int weights = code.species(Lanes.LONGS)
                .load(ALOAD, code.fetchLongs(WEIGHTS))
                .constant(0)
                .fromArray(Lanes.LONGS)
                .storeNew(ASTORE);
        int ids = constant(code, EdgeScan.ID_MASK);
        int one = constant(code, 1);
        int word = code.fetchInt(0);
        Label nextWord = code.mark();
        int last = code.load(ILOAD, word)
                .constant(Long.SIZE)
                .op(IMUL)
                .constant(Long.SIZE - lanes)
                .op(IADD)
                .storeNew(ISTORE);
        int bits = constant(code, 0);
        int done = code.constant(0).storeNew(ISTORE);
        int limit = code.constant(Long.SIZE).storeNew(ISTORE);
        Label nextVector = code.mark();
        int[] pair = new int[2];
        Arrays.setAll(
                pair,
                offset -> code.species(Lanes.LONGS)
                        .load(ALOAD, keys)
                        .load(ILOAD, last)
                        .load(ILOAD, done)
                        .op(ISUB)
                        .constant(offset)
                        .op(IADD)
                        .fromArray(Lanes.LONGS)
                        .storeNew(ASTORE));
        int changed = code.load(ALOAD, pair[0])
                .lanewise(Lanes.LONGS, "XOR", pair[1])
                .lanewise(Lanes.LONGS, "AND", ids)
                .lanewise(Lanes.LONGS, "MIN", one)
                .storeNew(ASTORE);
        code.load(ALOAD, bits)
                .shiftLongsLeft(lanes)
                .lanewise(Lanes.LONGS, "OR", changed)
                .store(ASTORE, bits);
        code.repeatWhileBelow(nextVector, done, lanes, limit);
        code.load(ALOAD, words)
                .load(ILOAD, word)
                .load(ALOAD, bits)
                .lanewise(Lanes.LONGS, "MUL", weights)
                .reduceLongs("OR")
                .op(LASTORE);
        code.repeatWhileBelow(nextWord, word, 1, VectorAssembler.COUNT);
    }

    private static int constant(VectorAssembler code, long value) {
        return code.species(Lanes.LONGS).constant(value).broadcast(Lanes.LONGS).storeNew(ASTORE);
    }

    @Override
    public Trial trial(boolean whole) {
        int words = whole ? 32 : 2;
        long[][] longs = {new long[Long.SIZE * words + 1], new long[words], POWERS_OF_TWO};
        return new Trial(0, new int[1], 0, longs, words);
    }
}
