package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Size;
import java.util.stream.Stream;

/**
 * The sums of every pixel, and the picture that they make. Each quarter of a pixel is tone mapped by itself, as a
 * rasteriser's edge samples are, so that the edges of bright things are smooth.
 */
final class Film {
    static final int QUARTERS = 4;

    private static final int PIXEL = QUARTERS * Sums.STRIDE;

    private final Size size;

    /** By row. */
    private final float[][] sums;

    Film(Size size) {
        this.size = size;
        sums = new float[size.height()][PIXEL * size.width()];
    }

    /** Adds the slots of a pixel's quarters. */
    void add(int column, int row, Sums found, int firstSlot) {
        for (int i = 0; i < PIXEL; i++) {
            sums[row][PIXEL * column + i] += found.values[Sums.STRIDE * firstSlot + i];
        }
    }

    /** Returns the picture. The background and unlit colours join after tone mapping, so that they stay as they are. */
    Image develop(TracedWorld world, int paths) {
        Assembly assembly = world.stage.assemble();
        Vec3 mapped = assembly.toneMapped(Field.EMISSION.vector());
        TrailKernel toneMapper = new Outputs(assembly)
                .put(Field.FILL, world.settings().get(RenderSettings.FLOAT_PIXELS) ? mapped : mapped.saturate())
                .finish(world.kernels);
        Trail[] quarters =
                Stream.generate(Trail::probe).limit(LaneBatch.CAPACITY).toArray(Trail[]::new);
        LaneBatch batch = new LaneBatch();
        float[] rgba = new float[4 * size.width() * size.height()];
        for (int row = 0; row < size.height(); row++) {
            float[] line = sums[row];
            for (int first = 0; first < line.length; first += Sums.STRIDE * quarters.length) {
                int count = Math.min(quarters.length, (line.length - first) / Sums.STRIDE);
                for (int i = 0, at = first; i < count; i++, at += Sums.STRIDE) {
                    float each = 1 / Math.max(1, line[at + Sums.LIT_PATHS]);
                    quarters[i].set(Field.EMISSION, each * line[at], each * line[at + 1], each * line[at + 2]);
                }
                toneMapper.run(batch, quarters, 0, count);
                for (int i = 0, at = first; i < count; i++, at += Sums.STRIDE) {
                    accumulate(line, at, quarters[i], rgba, 4 * (row * size.width() + at / PIXEL));
                }
            }
        }
        for (int at = 0; at < rgba.length; at += 4) {
            // Glass is followed at random, so it may seem to pass more than all of the background.
            float covered = Math.max(0, (float) paths - rgba[at + 3]);
            for (int channel = 0; channel < 3; channel++) {
                rgba[at + channel] /= Math.max(covered, 1);
            }
            rgba[at + 3] = covered / (float) paths;
        }
        return Image.ofLinear(size.width(), size.height(), rgba);
    }

    /** Adds a quarter's colour, and in the place of alpha how much of it is clear. */
    private static void accumulate(float[] sums, int at, Trail mapped, float[] rgba, int to) {
        float lit = sums[at + Sums.LIT_PATHS];
        for (int channel = 0; channel < 3; channel++) {
            rgba[to + channel] +=
                    (lit > 0 ? lit * mapped.get(Field.FILL, channel) : 0) + sums[at + Sums.PLAIN + channel];
        }
        rgba[to + 3] += sums[at + Sums.CLEAR];
    }
}
