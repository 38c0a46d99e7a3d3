package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.kernels.Batch;
import java.util.Arrays;

/** Composes a tile that has cut-out or blended surfaces, by depth peeling from the front (Everitt, 2001). */
final class Layers implements Sink {
    /** For each sample, the light gathered so far and then the transmittance, each as red, green and blue. */
    private static final int STRIDE = 6;

    private final Grid grid;
    private final Canvas canvas;
    private final Tile tile;
    private final Visibility visibility;
    private final Buffers buffers;
    private final boolean depthOnly;
    private final int size;

    private boolean open;

    /** What outlasts a frame; all are indexed like the keys of {@link Visibility}. */
    static final class Buffers {
        /** The keys of the nearest solid surfaces. */
        private long[] floors = {};

        /** This layer lies below these keys; 0 where a sample is finished. */
        private long[] ceilings = {};

        private long[] nextCeilings = {};
        private float[] light = {};
    }

    Layers(Frame frame, Tile tile, Visibility visibility, Buffers buffers) {
        this.tile = tile;
        this.visibility = visibility;
        this.buffers = buffers;
        grid = frame.grid;
        canvas = frame.canvas;
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
        size = grid.samples * Visibility.PLANE;
    }

    /** Starts a tile whose opaque triangles have been drawn. */
    void begin() {
        if (buffers.floors.length < size) {
            buffers.floors = new long[size];
            buffers.ceilings = new long[size];
            buffers.nextCeilings = new long[size];
            buffers.light = new float[STRIDE * size];
        }
        System.arraycopy(visibility.keys, 0, buffers.floors, 0, size);
        Arrays.fill(buffers.ceilings, 0, size, Long.MAX_VALUE);
        Arrays.fill(buffers.nextCeilings, 0, size, 0);
        open = false;
        if (!depthOnly) {
            float[] light = buffers.light;
            for (int at = 0; at < STRIDE * size; at += STRIDE) {
                for (int channel = 0; channel < 3; channel++) {
                    light[at + channel] = 0;
                    light[at + 3 + channel] = 1;
                }
            }
        }
    }

    long[] ceilings() {
        return buffers.ceilings;
    }

    @Override
    public void accept(Material material, Batch batch, int lane, int pixel, int length, int mask) {
        Shader.Coverage coverage = material.shader.coverage();
        for (int left = mask; left != 0; left &= left - 1) {
            int first = Integer.numberOfTrailingZeros(left) * Visibility.PLANE + pixel;
            for (int i = 0; i < length; i++) {
                int sample = first + i;
                if (coverage == Shader.Coverage.BLENDED) {
                    blend(batch, lane + i, sample);
                } else if (coverage == Shader.Coverage.CUTOUT && !(batch.output(3)[lane + i] > 0.5f)) {
                    goOn(sample, visibility.keys[sample]);
                } else if (depthOnly) {
                    buffers.floors[sample] = visibility.keys[sample];
                } else {
                    cover(batch, lane + i, sample);
                }
            }
        }
    }

    private void cover(Batch batch, int lane, int sample) {
        float[] light = buffers.light;
        for (int channel = 0; channel < 3; channel++) {
            int at = STRIDE * sample + channel;
            light[at] += light[at + 3] * batch.output(channel)[lane];
            light[at + 3] = 0;
        }
    }

    private void blend(Batch batch, int lane, int sample) {
        float[] light = buffers.light;
        boolean passes = false;
        for (int channel = 0; channel < 3; channel++) {
            int at = STRIDE * sample + channel;
            light[at] += light[at + 3] * batch.output(channel)[lane];
            light[at + 3] *= batch.output(3 + channel)[lane];
            passes |= light[at + 3] != 0;
        }
        if (passes) {
            // Dropping the triangle's number skips the other surfaces at exactly this depth.
            goOn(sample, visibility.keys[sample] & Visibility.DEPTH_MASK);
        }
    }

    private void goOn(int sample, long ceiling) {
        buffers.nextCeilings[sample] = ceiling;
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
            return;
        }
        for (int row = 0; row < tile.height; row++) {
            for (int column = 0; column < tile.width; column++) {
                resolve((row << Grid.TILE_BITS) + column);
            }
        }
    }

    private void resolve(int pixel) {
        float[] light = buffers.light;
        float[] behind = canvas.background;
        float red = 0;
        float green = 0;
        float blue = 0;
        float alpha = 0;
        for (int sample = 0; sample < grid.samples; sample++) {
            int at = STRIDE * (sample * Visibility.PLANE + pixel);
            red += canvas.limit(light[at] + light[at + 3] * behind[0]);
            green += canvas.limit(light[at + 1] + light[at + 4] * behind[1]);
            blue += canvas.limit(light[at + 2] + light[at + 5] * behind[2]);
            alpha += behind[3] == 1 ? 1 : canvas.limit(1 - (light[at + 3] + light[at + 4] + light[at + 5]) / 3);
        }
        float weight = 1f / grid.samples;
        canvas.put(tile.inPicture(pixel), red * weight, green * weight, blue * weight, alpha * weight);
    }
}
