package dev.lambent.kernels;

import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.Arrays;

/** Blends four texels, of one level or two, for each lane. Only the fetches are scalar. */
final class FilterStep extends TextureStep {

    private static final int TILE = 1 << EdgeScan.TILE_BITS;

    /** The rows of a narrower level spread over enough sets of the cache. */
    private static final int WIDE = 512;

    private final TieredRoutine locate;
    private final TieredRoutine blendFloats;
    private final Decoder linear;
    private final Decoder srgb;

    private record Decoder(TieredRoutine finer, TieredRoutine coarser) {
        static Decoder of(boolean srgb, TieredCompiler tiers) {
            return new Decoder(tiers.of(new DecodeSpec(srgb, false)), tiers.of(new DecodeSpec(srgb, true)));
        }
    }

    FilterStep(IrNode.Instruction read, TextureSlot slot, TieredCompiler tiers) {
        super(read);
        locate = tiers.of(new LocateSpec(slot.wrapX() == Wrap.REPEAT, slot.wrapY() == Wrap.REPEAT));
        blendFloats = tiers.of(new BlendSpec(Integer.SIZE - Integer.numberOfLeadingZeros(read.channels)));
        linear = Decoder.of(false, tiers);
        srgb = Decoder.of(true, tiers);
    }

    @Override
    public void run(LaneBatch batch, int lanes) {
        MipPyramid texture = batch.textures[source];
        BilinearTaps taps = aim(batch, texture);
        taps.ints[BilinearTaps.TOP] = BilinearTaps.LEVEL_BIAS_BITS + (texture.top << BilinearTaps.LEVEL_FRACTION_WIDTH);
        blend(batch, texture, lanes, false);
        if (texture.top > 0 && !Arrays.equals(taps.rows[BilinearTaps.SHARE], 0, lanes, RowLoops.ZEROS, 0, lanes)) {
            blend(batch, texture, lanes, true);
        }
    }

    /** Filters one mip level. The finer level's result is stored; the coarser one's is mixed in by each lane's level fraction. */
    private void blend(LaneBatch batch, MipPyramid texture, int lanes, boolean coarser) {
        BilinearTaps taps = batch.taps;
        taps.ints[BilinearTaps.RAISE] = coarser ? 1 << BilinearTaps.LEVEL_FRACTION_WIDTH : 0;
        locate.run(taps.rows, taps.ints, Routine.NO_FLOATS, lanes);
        if (texture.isBytes()) {
            fetch(texture, taps.ints, lanes);
        } else {
            blendFloats(texture, taps, lanes);
        }
        for (int channel = 0; channel < 4; channel++) {
            if (resultRows[channel] < 0) {
                continue;
            }
            float[] out = batch.rows[resultRows[channel]];
            if (texture.isBytes()) {
                Decoder decoder = texture.isSrgb(channel) ? srgb : linear;
                taps.ints[BilinearTaps.SHIFT] = MipPyramid.shift(channel);
                taps.rows[BilinearTaps.RESULT] = out;
                (coarser ? decoder.coarser : decoder.finer).run(taps.rows, taps.ints, Routine.NO_FLOATS, lanes);
            } else if (texture.gray && channel == 3) {
                Arrays.fill(out, 0, lanes, 1);
            } else {
                float[] picked = coarser ? taps.rows[BilinearTaps.COARSER] : out;
                pick(picked, taps.blended, texture.gray ? 0 : channel, lanes);
                if (coarser) {
                    RowLoops.mix(out, picked, taps.rows[BilinearTaps.SHARE], lanes);
                }
            }
        }
    }

    /** Replaces indices by texels. A short loop of its own lets the cache misses overlap. */
    private static void fetch(MipPyramid texture, int[] ints, int lanes) {
        int[][] levels = texture.bytes;
        if (BilinearTaps.isOneLevel(ints, lanes)) {
            int[] texels = levels[ints[BilinearTaps.LEVELS]];
            int width = texture.width >> ints[BilinearTaps.LEVELS];
            if (lanes > TILE
                    && width >= WIDE
                    && Math.abs(ints[BilinearTaps.UPPER_LEFT + 16] - ints[BilinearTaps.UPPER_LEFT]) > 6 * width) {
                fetchByColumns(texels, ints, lanes);
                return;
            }
            for (int lane = 0; lane < lanes; lane++) {
                fetch(texels, ints, lane);
            }
        } else {
            for (int lane = 0; lane < lanes; lane++) {
                fetch(levels[ints[BilinearTaps.LEVELS + lane]], ints, lane);
            }
        }
    }

    /**
     * Lanes that walk down a wide texture each read another cache line, and those lines compete for one set of the cache. The lanes
     * below each other in a tile share theirs.
     */
    private static void fetchByColumns(int[] texels, int[] ints, int lanes) {
        for (int column = 0; column < TILE; column++) {
            for (int lane = column; lane < lanes; lane += TILE) {
                fetch(texels, ints, lane);
            }
        }
    }

    private static void fetch(int[] texels, int[] ints, int lane) {
        ints[BilinearTaps.UPPER_LEFT + lane] = texels[ints[BilinearTaps.UPPER_LEFT + lane]];
        ints[BilinearTaps.UPPER_RIGHT + lane] = texels[ints[BilinearTaps.UPPER_RIGHT + lane]];
        ints[BilinearTaps.LOWER_LEFT + lane] = texels[ints[BilinearTaps.LOWER_LEFT + lane]];
        ints[BilinearTaps.LOWER_RIGHT + lane] = texels[ints[BilinearTaps.LOWER_RIGHT + lane]];
    }

    /** Takes the lanes in stretches that share a level. */
    private void blendFloats(MipPyramid texture, BilinearTaps taps, int lanes) {
        int[] ints = taps.ints;
        taps.rows[BilinearTaps.RESULT] = taps.blended;
        for (int start = 0, end; start < lanes; start = end) {
            int level = ints[BilinearTaps.LEVELS + start];
            end = texture.top == 0 ? lanes : BilinearTaps.endOfLevel(ints, start, lanes);
            if (texture.gray) {
                blendGray(texture.floats[level], taps, start, end);
            } else {
                ints[BilinearTaps.START] = start;
                blendFloats.run(taps.rows, ints, texture.floats[level], end);
            }
        }
    }

    private static void blendGray(float[] texels, BilinearTaps taps, int start, int end) {
        int[] ints = taps.ints;
        float[] across = taps.rows[BilinearTaps.ACROSS];
        float[] down = taps.rows[BilinearTaps.DOWN];
        for (int lane = start; lane < end; lane++) {
            taps.blended[BlendSpec.STRIDE * lane] = BlendSpec.blend(
                    texels[ints[BilinearTaps.UPPER_LEFT + lane]],
                    texels[ints[BilinearTaps.UPPER_RIGHT + lane]],
                    texels[ints[BilinearTaps.LOWER_LEFT + lane]],
                    texels[ints[BilinearTaps.LOWER_RIGHT + lane]],
                    across[lane],
                    down[lane]);
        }
    }

    private static void pick(float[] out, float[] blended, int channel, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            out[lane] = blended[BlendSpec.STRIDE * lane + channel];
        }
    }
}
