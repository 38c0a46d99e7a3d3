package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** BC7, from the BPTC chapter of the Khronos Data Format Specification. */
final class Bc7 {
    /** How many subsets a mode has, and how many bits each of its fields. */
    private record Mode(
            int subsets,
            int partition,
            int rotation,
            int selection,
            int color,
            int alpha,
            int ownLow,
            int sharedLow,
            int index,
            int secondIndex) {}

    private static final List<Mode> MODES = List.of(
            new Mode(3, 4, 0, 0, 4, 0, 1, 0, 3, 0),
            new Mode(2, 6, 0, 0, 6, 0, 0, 1, 3, 0),
            new Mode(3, 6, 0, 0, 5, 0, 0, 0, 2, 0),
            new Mode(2, 6, 0, 0, 7, 0, 1, 0, 2, 0),
            new Mode(1, 0, 2, 1, 5, 6, 0, 0, 2, 3),
            new Mode(1, 0, 2, 0, 7, 8, 0, 0, 2, 2),
            new Mode(1, 0, 0, 0, 7, 7, 1, 0, 4, 0),
            new Mode(2, 6, 0, 0, 5, 5, 1, 0, 2, 0));

    /** The subset of each texel in the 64 partitions, one bit each, from the lowest. */
    private static final int[] HALVES = table("""
            cccc 8888 eeee ecc8 c880 feec fec8 ec80 c800 ffec fe80 e800 ffe8 ff00 fff0 f000
            f710 008e 7100 08ce 008c 7310 3100 8cce 088c 3110 6666 366c 17e8 0ff0 718e 399c
            aaaa f0f0 5a5a 33cc 3c3c 55aa 9696 a55a 73ce 13c8 324c 3bdc 6996 c33c 9966 0660
            0272 04e4 4e40 2720 c936 936c 39c6 639c 9336 9cc6 817e e718 ccf0 0fcc 7744 ee22""");

    /** The same for three subsets, two bits each. */
    private static final int[] THIRDS = table("""
            aa685050 6a5a5040 5a5a4200 5450a0a8 a5a50000 a0a05050 5555a0a0 5a5a5050
            aa550000 aa555500 aaaa5500 90909090 94949494 a4a4a4a4 a9a59450 2a0a4250
            a5945040 0a425054 a5a5a500 55a0a0a0 a8a85454 6a6a4040 a4a45000 1a1a0500
            0050a4a4 aaa59090 14696914 69691400 a08585a0 aa821414 50a4a450 6a5a0200
            a9a58000 5090a0a8 a8a09050 24242424 00aa5500 24924924 24499224 50a50a50
            500aa550 aaaa4444 66660000 a5a0a5a0 50a050a0 69286928 44aaaa44 66666600
            aa444444 54a854a8 95809580 96969600 a85454a8 80959580 aa141414 96960000
            aaaa1414 a05050a0 a0a5a5a0 96000000 40804080 a9a8a9a8 aaaaaa44 2a4a5254""");

    // By partition, the anchor of a subset: the texel whose index lacks its highest bit. That of the first is texel 0.
    private static final String SECOND_OF_TWO = "fffffffffffffffff282288f28228822ff6828ff28222ff66268ff22fffff22f";
    private static final String SECOND_OF_THREE = "33ff83ff88666533338f336a588685ff8f356a8ff3f5ffff3f55585a5a8dfc33";
    private static final String THIRD_OF_THREE = "f883ff38fffffff8f8f3f8f83f6affa8f3faa89a6f8f3668f3ffffffffff3ff8";

    private final long low;
    private final long high;
    private int position;

    private Bc7(long low, long high) {
        this.low = low;
        this.high = high;
    }

    private static int[] table(String hex) {
        return Stream.of(hex.split("\\s+", -1))
                .mapToInt(HexFormat::fromHexDigits)
                .toArray();
    }

    /** Reads 4 x 4 texels as ARGB. A block of no mode is clear. */
    static void decode(ByteBuffer data, int[] texels) {
        Bc7 block = new Bc7(data.getLong(), data.getLong());
        int mode = Long.numberOfTrailingZeros(block.low);
        Arrays.fill(texels, 0);
        if (mode < MODES.size()) {
            block.position = mode + 1;
            block.decode(MODES.get(mode), texels);
        }
    }

    private int take(int bits) {
        long rest = position >= Long.SIZE
                ? high >>> (position - Long.SIZE)
                : low >>> position | high << (Long.SIZE - position);
        position += bits;
        return (int) rest & ((1 << bits) - 1);
    }

    private void decode(Mode mode, int[] texels) {
        int partition = take(mode.partition);
        int rotation = take(mode.rotation);
        boolean swapped = take(mode.selection) == 1;
        int[] ends = endpoints(mode);
        int anchors = 1
                | (mode.subsets == 2
                        ? anchor(SECOND_OF_TWO, partition)
                        : mode.subsets == 3
                                ? anchor(SECOND_OF_THREE, partition) | anchor(THIRD_OF_THREE, partition)
                                : 0);
        int[] first = weights(mode.index, anchors);
        int[] second = mode.secondIndex == 0 ? first : weights(mode.secondIndex, anchors);
        for (int texel = 0; texel < 16; texel++) {
            int subset = mode.subsets == 2
                    ? HALVES[partition] >> texel & 1
                    : mode.subsets == 3 ? THIRDS[partition] >>> (2 * texel) & 3 : 0;
            for (int channel = 0; channel < 4; channel++) {
                int weight = ((channel == 3) == swapped ? first : second)[texel];
                int value = ((64 - weight) * ends[8 * subset + channel] + weight * ends[8 * subset + 4 + channel] + 32)
                        >> 6;
                // A rotation swaps alpha with red, green or blue.
                int place =
                        rotation == 0 ? channel : channel == 3 ? rotation - 1 : channel == rotation - 1 ? 3 : channel;
                texels[texel] |= value << (place == 3 ? 24 : 16 - 8 * place);
            }
        }
    }

    private static int anchor(String table, int partition) {
        return 1 << HexFormat.fromHexDigit(table.charAt(partition));
    }

    /** Returns red, green, blue and alpha of both ends of each subset, in 8 bits. */
    private int[] endpoints(Mode mode) {
        int count = 2 * mode.subsets;
        int[] ends = new int[4 * count];
        for (int i = 0; i < ends.length; i++) {
            ends[4 * (i % count) + i / count] = take(i / count < 3 ? mode.color : mode.alpha);
        }
        int extra = mode.ownLow + mode.sharedLow;
        int lowBit = 0;
        for (int end = 0; end < count; end++) {
            lowBit = mode.sharedLow == 1 && end % 2 == 1 ? lowBit : take(extra);
            for (int channel = 0; channel < 4; channel++) {
                int bits = (channel < 3 ? mode.color : mode.alpha) + extra;
                int value = (ends[4 * end + channel] << extra | lowBit) << (8 - bits);
                ends[4 * end + channel] = bits == extra ? 255 : value | value >> bits;
            }
        }
        return ends;
    }

    /** Returns each texel's share of the second end, in 64ths. */
    private int[] weights(int bits, int anchors) {
        int steps = (1 << bits) - 1;
        int[] weights = new int[16];
        for (int texel = 0; texel < 16; texel++) {
            weights[texel] = (64 * take(bits - (anchors >> texel & 1)) + steps / 2) / steps;
        }
        return weights;
    }
}
