package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;

/** Composes a tile that has cut-out or blended surfaces, by depth peeling from the front (Everitt, 2001). */
final class LayerCompositor implements FragmentSink {
    /** A sample holds this many floats of light gathered so far, three for each target, and then its transmittance. */
    private final int colors;

    private final int stride;

    private final SampleAverager averager;
    private final ColorBuffer canvas;
    private final TileBounds tile;
    private final VisibilityBuffer visibility;
    private final Buffers buffers;
    private final boolean depthOnly;
    private final int size;

    /** A cut-out that covers more than this share of a pixel is solid there, and one that covers the rest of it or less is a hole. */
    private final float solidAbove;

    /** The rows of the last batch, in the order of a sample's floats. */
    private final float[][] rows;

    private boolean open;

    /** The buffers that a thread reuses from pass to pass. All are indexed like the keys of {@link VisibilityBuffer}. */
    static final class Buffers {
        /** The keys of the nearest solid surfaces. */
        private long[] floors = {};

        /** The keys of the layer peeled last, which the next must lie behind; 0 where a sample is finished. */
        private long[] ceilings = {};

        private long[] nextCeilings = {};
        private float[] light = {};
    }

    LayerCompositor(PassState frame, TileBounds tile, ThreadState.Scratch scratch) {
        this.tile = tile;
        visibility = scratch.visibility;
        buffers = scratch.layers;
        averager = new SampleAverager(frame, tile, scratch);
        canvas = frame.canvases[0];
        colors = 3 * frame.pass.targets();
        stride = colors + 3;
        rows = new float[stride][];
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
        size = frame.grid.samples * VisibilityBuffer.PLANE;
        solidAbove = frame.grid.samples == 1 ? 0.5f : 1 - 1f / 512;
    }

    /** Starts a tile whose opaque triangles have been drawn. */
    void begin() {
        if (buffers.floors.length < size) {
            buffers.floors = new long[size];
            buffers.ceilings = new long[size];
            buffers.nextCeilings = new long[size];
        }
        if (buffers.light.length < stride * size) {
            buffers.light = new float[stride * size];
        }
        System.arraycopy(visibility.keys, 0, buffers.floors, 0, size);
        Arrays.fill(buffers.ceilings, 0, size, Long.MAX_VALUE);
        Arrays.fill(buffers.nextCeilings, 0, size, 0);
        open = false;
        if (!depthOnly) {
            float[] light = buffers.light;
            Arrays.fill(light, 0, stride * size, 0);
            for (int at = colors; at < stride * size; at += stride) {
                light[at] = 1;
                light[at + 1] = 1;
                light[at + 2] = 1;
            }
        }
    }

    long[] ceilings() {
        return buffers.ceilings;
    }

    @Override
    public void shaded(BoundShader material, LaneBatch batch, int lanes) {
        Shader shader = material.shader;
        for (int row = 0; row < colors && !depthOnly; row++) {
            rows[row] = batch.output(shader.firstOutput(row / 3) + row % 3);
        }
        for (int channel = 0; channel < 3 && shader.coverage() == Shader.Coverage.BLENDED; channel++) {
            rows[colors + channel] = batch.output(3 + channel);
        }
    }

    @Override
    public void accept(BoundShader material, LaneBatch batch, int lane, int pixel, int length, int mask) {
        Shader.Coverage coverage = material.shader.coverage();
        for (int left = mask; left != 0; left &= left - 1) {
            int first = Integer.numberOfTrailingZeros(left) * VisibilityBuffer.PLANE + pixel;
            for (int i = 0; i < length; i++) {
                int sample = first + i;
                if (coverage == Shader.Coverage.BLENDED) {
                    blend(lane + i, sample);
                } else if (coverage == Shader.Coverage.CUTOUT && !(batch.output(3)[lane + i] > solidAbove)) {
                    coverPartly(lane + i, sample, batch.output(3)[lane + i]);
                } else if (depthOnly) {
                    buffers.floors[sample] = visibility.keys[sample];
                } else {
                    cover(lane + i, sample);
                }
            }
        }
    }

    /** Adds a surface's colours to a sample, and returns the index of the sample's transmittance. */
    private int add(int lane, int sample) {
        float[] light = buffers.light;
        int at = stride * sample;
        int through = at + colors;
        for (int red = 0; red < colors; red += 3) {
            light[at + red] += light[through] * rows[red][lane];
            light[at + red + 1] += light[through + 1] * rows[red + 1][lane];
            light[at + red + 2] += light[through + 2] * rows[red + 2][lane];
        }
        return through;
    }

    private void cover(int lane, int sample) {
        int through = add(lane, sample);
        for (int channel = 0; channel < 3; channel++) {
            buffers.light[through + channel] = 0;
        }
    }

    private void coverPartly(int lane, int sample, float share) {
        if (share > 1 - solidAbove) {
            float[] light = buffers.light;
            int at = stride * sample;
            int through = at + colors;
            for (int row = 0; row < colors; row++) {
                light[at + row] += share * light[through + row % 3] * rows[row][lane];
            }
            for (int channel = 0; channel < 3; channel++) {
                light[through + channel] *= 1 - share;
            }
        }
        goOn(sample);
    }

    private void blend(int lane, int sample) {
        float[] light = buffers.light;
        int through = add(lane, sample);
        boolean passes = false;
        for (int channel = 0; channel < 3; channel++) {
            light[through + channel] *= rows[colors + channel][lane];
            passes |= light[through + channel] != 0;
        }
        if (passes) {
            goOn(sample);
        }
    }

    private void goOn(int sample) {
        buffers.nextCeilings[sample] = visibility.keys[sample];
        open = true;
    }

    /** Prepares the next layer, and returns whether any sample needs one. */
    boolean advance() {
        if (!open) {
            return false;
        }
        open = false;
        long[] ceilings = buffers.nextCeilings;
        buffers.nextCeilings = buffers.ceilings;
        buffers.ceilings = ceilings;
        Arrays.fill(buffers.nextCeilings, 0, size, 0);
        long[] keys = visibility.keys;
        long[] floors = buffers.floors;
        for (int sample = 0; sample < size; sample++) {
            keys[sample] = floors[sample] & (-ceilings[sample] >> 63);
        }
        return true;
    }

    void finish() {
        if (depthOnly) {
            canvas.putDepths(tile, buffers.floors);
        } else {
            averager.finish(buffers.light);
        }
    }
}
