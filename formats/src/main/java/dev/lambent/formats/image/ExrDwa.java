package dev.lambent.formats.image;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.DataFormatException;

/** OpenEXR's DWAA and DWAB: colours go through a cosine transform, alpha is run-length coded, and the rest is deflated. */
final class ExrDwa {
    // The numbers at the start of a block.
    private static final int VERSION = 0;
    private static final int OTHER_SIZE = 1;
    private static final int OTHER_PACKED = 2;
    private static final int AC_PACKED = 3;
    private static final int DC_PACKED = 4;
    private static final int RUNS_PACKED = 5;
    private static final int RUNS_SIZE = 6;
    private static final int RUNS_EXPANDED = 7;
    private static final int AC_COUNT = 8;
    private static final int DC_COUNT = 9;
    private static final int AC_DEFLATED = 10;

    // How a channel is stored.
    private static final int DEFLATED = 0;
    private static final int LOSSY = 1;
    private static final int RUNS = 2;

    /** Says how channels of some last name and type are stored, and which of red, green and blue they are, or -1. */
    private record Rule(String suffix, boolean anyCase, int type, int scheme, int primary) {}

    private static final Rule OTHER = new Rule("", false, 0, DEFLATED, -1);

    private final List<ExrHeader.Channel> channels;
    private final int columns;
    private final int rows;
    private final ByteBuffer out;

    /** Where each channel starts within a row of the result. */
    private final int[] starts;

    ExrDwa(List<ExrHeader.Channel> channels, int columns, int rows, int size) {
        this.channels = channels;
        this.columns = columns;
        this.rows = rows;
        out = ExrBlocks.littleEndian(new byte[size]);
        starts = new int[channels.size() + 1];
        for (int i = 0; i < channels.size(); i++) {
            starts[i + 1] = starts[i] + columns * channels.get(i).bytes();
        }
    }

    ByteBuffer unpack(ByteBuffer packed) throws DataFormatException {
        int[] sizes = new int[AC_DEFLATED + 1];
        // Blocks are padded to 8 x 8, and runs can take more than what they stand for.
        long most = 2L * (columns + 7) * (rows + 7) * (starts[channels.size()] / columns);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.toIntExact(packed.getLong());
            ExrBlocks.require(sizes[i] >= 0 && sizes[i] <= most + packed.limit());
        }
        ExrBlocks.require(sizes[VERSION] == 2);
        List<Rule> rules = rules(ExrBlocks.take(packed, packed.getChar() - 2));
        ByteBuffer other =
                ByteBuffer.wrap(ExrBlocks.inflate(ExrBlocks.take(packed, sizes[OTHER_PACKED]), sizes[OTHER_SIZE]));
        ByteBuffer acPacked = ExrBlocks.take(packed, sizes[AC_PACKED]);
        CharBuffer ac = sizes[AC_DEFLATED] == 0
                ? CharBuffer.wrap(ExrHuffman.decode(acPacked, sizes[AC_COUNT]))
                : ExrBlocks.littleEndian(ExrBlocks.inflate(acPacked, Math.multiplyExact(2, sizes[AC_COUNT])))
                        .asCharBuffer();
        CharBuffer dc = ExrBlocks.undoDifferences(ExrBlocks.inflate(
                        ExrBlocks.take(packed, sizes[DC_PACKED]), Math.multiplyExact(2, sizes[DC_COUNT])))
                .asCharBuffer();
        ByteBuffer runs = ByteBuffer.wrap(ExrBlocks.expand(
                ByteBuffer.wrap(ExrBlocks.inflate(ExrBlocks.take(packed, sizes[RUNS_PACKED]), sizes[RUNS_SIZE])),
                sizes[RUNS_EXPANDED]));
        Set<Integer> done = new HashSet<>();
        for (int[] primaries : colorSets(rules)) {
            lossy(primaries, ac, dc);
            Arrays.stream(primaries).forEach(done::add);
        }
        for (int i = 0; i < channels.size(); i++) {
            int scheme = rules.get(i).scheme;
            if (scheme == RUNS) {
                bytePlanes(i, runs);
            } else if (scheme == DEFLATED) {
                for (int y = 0; y < rows; y++) {
                    out.slice(offset(i, y), starts[i + 1] - starts[i])
                            .put(ExrBlocks.take(other, starts[i + 1] - starts[i]));
                }
            } else if (!done.contains(i)) {
                lossy(new int[] {i}, ac, dc);
            }
        }
        return out;
    }

    /** Returns the rule of each channel: the last that matches. */
    private List<Rule> rules(ByteBuffer list) throws DataFormatException {
        List<Rule> all = new ArrayList<>();
        while (list.hasRemaining()) {
            String suffix = ExrHeader.text(list);
            int bits = list.get() & 0xff;
            Rule rule = new Rule(suffix, (bits & 1) != 0, list.get(), bits >> 2 & 3, (bits >> 4) - 1);
            ExrBlocks.require(rule.scheme <= RUNS && rule.primary < 3 && all.size() < 256);
            all.add(rule);
        }
        return channels.stream()
                .map(channel -> {
                    String suffix = channel.name().substring(channel.name().lastIndexOf('.') + 1);
                    return all.stream()
                            .filter(rule -> rule.type == channel.type()
                                    && (rule.anyCase
                                            ? rule.suffix.equalsIgnoreCase(suffix)
                                            : rule.suffix.equals(suffix)))
                            .reduce(OTHER, (earlier, later) -> later);
                })
                .toList();
    }

    /** Returns the red, green and blue of each layer that has all three, in the order of the layers' names. */
    private List<int[]> colorSets(List<Rule> rules) {
        Map<String, int[]> layers = new TreeMap<>();
        for (int i = 0; i < channels.size(); i++) {
            String name = channels.get(i).name();
            if (rules.get(i).scheme == LOSSY && rules.get(i).primary >= 0) {
                layers.computeIfAbsent(
                                name.substring(0, Math.max(0, name.lastIndexOf('.'))), layer -> new int[] {-1, -1, -1})[
                        rules.get(i).primary] = i;
            }
        }
        return layers.values().stream()
                .filter(set -> Arrays.stream(set).allMatch(i -> i >= 0))
                .toList();
    }

    private int offset(int channel, int y) {
        return y * starts[channels.size()] + starts[channel];
    }

    private void bytePlanes(int channel, ByteBuffer planes) {
        int bytes = channels.get(channel).bytes();
        for (int plane = 0; plane < bytes; plane++) {
            for (int y = 0; y < rows; y++) {
                for (int x = 0; x < columns; x++) {
                    out.put(offset(channel, y) + bytes * x + plane, planes.get());
                }
            }
        }
    }

    /** Decodes one channel, or three as Y'CbCr. The means of the blocks come channel by channel, and the rest block by block. */
    private void lossy(int[] set, CharBuffer ac, CharBuffer dc) {
        int across = (columns + 7) / 8;
        int blocks = across * ((rows + 7) / 8);
        char[] means = new char[set.length * blocks];
        dc.get(means);
        float[][] values = new float[set.length][64];
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < set.length; i++) {
                DwaBlock.decode(means[i * blocks + block], ac, values[i]);
            }
            if (set.length == 3) {
                DwaBlock.toRgb(values[0], values[1], values[2]);
            }
            for (int i = 0; i < set.length; i++) {
                store(
                        values[i],
                        set[i],
                        block % across * 8,
                        block / across * 8,
                        set.length == 3 || !channels.get(set[i]).linear());
            }
        }
    }

    private void store(float[] block, int channel, int left, int top, boolean curved) {
        int bytes = channels.get(channel).bytes();
        for (int y = top; y < Math.min(rows, top + 8); y++) {
            for (int x = left; x < Math.min(columns, left + 8); x++) {
                int half = Halves.of(block[8 * (y - top) + x - left]);
                half = curved ? DwaBlock.toLinear(half) : half;
                if (bytes == 2) {
                    out.putChar(offset(channel, y) + 2 * x, (char) half);
                } else {
                    out.putFloat(offset(channel, y) + 4 * x, Halves.toFloat(half));
                }
            }
        }
    }
}
