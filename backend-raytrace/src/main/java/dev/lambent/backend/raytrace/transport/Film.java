package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.kernels.Batch;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Size;
import java.util.stream.Stream;

/** The sums of every pixel, and the picture that they make. */
final class Film {
    private final Size size;

    /** By row. */
    private final float[][] sums;

    Film(Size size) {
        this.size = size;
        sums = new float[size.height()][Sums.STRIDE * size.width()];
    }

    void add(int column, int row, Sums found, int slot) {
        for (int i = 0; i < Sums.STRIDE; i++) {
            sums[row][Sums.STRIDE * column + i] += found.values[Sums.STRIDE * slot + i];
        }
    }

    /**
     * Returns the picture. A pixel's lit paths are averaged, tone mapped, and only then mixed with the background and
     * with unlit colours, so that those stay as they are.
     */
    Image develop(TracedWorld world, int paths) {
        Assembly assembly = world.stage.assemble();
        Vec3 mapped = assembly.toneMapped(Field.EMISSION.vector());
        TrailKernel toneMapper = new Outputs(assembly)
                .put(Field.FILL, world.settings().get(RenderSettings.FLOAT_PIXELS) ? mapped : mapped.saturate())
                .finish(world.kernels);
        Trail[] pixels = Stream.generate(Trail::probe).limit(Batch.CAPACITY).toArray(Trail[]::new);
        Batch batch = new Batch();
        float[] rgba = new float[4 * size.width() * size.height()];
        for (int row = 0; row < size.height(); row++) {
            for (int first = 0; first < size.width(); first += Batch.CAPACITY) {
                int count = Math.min(Batch.CAPACITY, size.width() - first);
                for (int i = 0; i < count; i++) {
                    int at = Sums.STRIDE * (first + i);
                    float each = 1 / Math.max(1, sums[row][at + Sums.LIT_PATHS]);
                    pixels[i].set(
                            Field.EMISSION, each * sums[row][at], each * sums[row][at + 1], each * sums[row][at + 2]);
                }
                toneMapper.run(batch, pixels, 0, count);
                for (int i = 0; i < count; i++) {
                    mix(
                            sums[row],
                            Sums.STRIDE * (first + i),
                            pixels[i],
                            paths,
                            rgba,
                            4 * (row * size.width() + first + i));
                }
            }
        }
        return Image.ofLinear(size.width(), size.height(), rgba);
    }

    private static void mix(float[] sums, int at, Trail mapped, int paths, float[] rgba, int to) {
        float covered = Math.max(0, (float) paths - sums[at + Sums.CLEAR]);
        // Glass is followed at random, so it may seem to pass more than all of the background.
        float divisor = Math.max(covered, 1);
        float lit = sums[at + Sums.LIT_PATHS];
        for (int channel = 0; channel < 3; channel++) {
            float shown = lit > 0 ? lit * mapped.get(Field.FILL, channel) : 0;
            rgba[to + channel] = (shown + sums[at + Sums.PLAIN + channel]) / divisor;
        }
        rgba[to + 3] = covered / (float) paths;
    }
}
