package dev.lambent.formats.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A canonical Huffman code, as section 3.7.2 of RFC 9649 stores it. */
final class WebpCode {
    private static final int LONGEST = 15;
    private static final int LONGEST_FOR_LENGTHS = 7;
    private static final int[] LENGTH_ORDER = {17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    /** Stands for 11 to 138 lengths of 0. */
    private static final int ZERO_RUN = 18;

    private final int[] lengths;
    private final int[] codes;

    private WebpCode(int[] lengths) {
        this.lengths = lengths;
        codes = new int[lengths.length];
        int next = 0;
        for (int length = 1; length <= LONGEST; length++, next <<= 1) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
                }
            }
        }
    }

    /** Writes the code for symbols that occur so many times each, and returns it. */
    static WebpCode declare(int[] counts, WebpBits out) {
        int[] used = IntStream.range(0, counts.length)
                .filter(symbol -> counts[symbol] > 0)
                .toArray();
        if (used.length <= 1) {
            // The simple form, with one symbol of 8 bits, which then takes none.
            out.put(1, 1).put(0, 1).put(1, 1).put(used.length == 0 ? 0 : used[0], 8);
            return new WebpCode(new int[counts.length]);
        }
        int[] lengths = lengths(counts, LONGEST);
        List<int[]> tokens = new ArrayList<>();
        // Two symbols are always there, so that this code is a whole tree.
        int[] tokenCounts = new int[LENGTH_ORDER.length];
        tokenCounts[0] = 1;
        for (int at = 0; at < lengths.length; ) {
            int zeros = 0;
            while (at + zeros < lengths.length && lengths[at + zeros] == 0 && zeros < 138) {
                zeros++;
            }
            int[] token = zeros >= 11 ? new int[] {ZERO_RUN, zeros - 11, 7} : new int[] {lengths[at], 0, 0};
            tokens.add(token);
            tokenCounts[token[0]]++;
            at += zeros >= 11 ? zeros : 1;
        }
        WebpCode ofLengths = new WebpCode(lengths(tokenCounts, LONGEST_FOR_LENGTHS));
        out.put(0, 1).put(LENGTH_ORDER.length - 4, 4);
        Arrays.stream(LENGTH_ORDER).forEach(symbol -> out.put(ofLengths.lengths[symbol], 3));
        out.put(0, 1);
        tokens.forEach(token -> ofLengths.put(token[0], out).put(token[1], token[2]));
        return new WebpCode(lengths);
    }

    /** Builds Huffman's tree, with the rarest symbols counted ever higher until it is shallow enough. */
    private static int[] lengths(int[] counts, int longest) {
        for (long floor = 1; ; floor *= 2) {
            long[] weights = new long[2 * counts.length];
            int[] parents = new int[2 * counts.length];
            PriorityQueue<Integer> roots = new PriorityQueue<>(
                    Comparator.<Integer>comparingLong(node -> weights[node]).thenComparingInt(node -> node));
            for (int symbol = 0; symbol < counts.length; symbol++) {
                weights[symbol] = Math.max(floor, counts[symbol]);
                if (counts[symbol] > 0) {
                    roots.add(symbol);
                }
            }
            for (int node = counts.length; roots.size() > 1; node++) {
                int first = roots.remove();
                int second = roots.remove();
                parents[first] = node;
                parents[second] = node;
                weights[node] = weights[first] + weights[second];
                roots.add(node);
            }
            int[] depths = new int[parents.length];
            for (int node = parents.length - 1; node >= 0; node--) {
                depths[node] = parents[node] == 0 ? 0 : depths[parents[node]] + 1;
            }
            if (Arrays.stream(depths).allMatch(depth -> depth <= longest)) {
                return Arrays.copyOf(depths, counts.length);
            }
        }
    }

    WebpBits put(int symbol, WebpBits out) {
        return out.put(codes[symbol], lengths[symbol]);
    }
}
