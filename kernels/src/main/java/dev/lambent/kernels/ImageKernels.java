package dev.lambent.kernels;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.ImagePass;
import dev.lambent.backend.ImageProcessor;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.program.Input;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the steps of effects with kernels, on a pool's threads. */
public final class ImageKernels implements ImageProcessor {
    /** A job is this many batches of consecutive pixels. */
    private static final int JOB_PIXELS = 32 * LaneBatch.CAPACITY;

    private final Kernels kernels;
    private final WorkerPool pool;

    /** Creates a processor, which closes neither the kernels nor the pool. */
    public ImageKernels(Kernels kernels, WorkerPool pool) {
        this.kernels = kernels;
        this.pool = pool;
    }

    @Override
    public Image process(List<ImagePass> chain, Monitor monitor) {
        LaneBatch[] batches = Stream.generate(LaneBatch::new).limit(pool.size()).toArray(LaneBatch[]::new);
        Map<String, Image> buffers = new HashMap<>();
        for (int step = 0; step < chain.size(); step++) {
            ImagePass pass = chain.get(step);
            BoundKernel kernel = kernels.compile(pass.program()).bind(pass.bind(buffers));
            Size size = pass.size();
            int pixels = size.width() * size.height();
            float[][] written = new float[pass.writes().size()][4 * pixels];
            pool.run(
                    (pixels - 1) / JOB_PIXELS + 1,
                    kernels.observing(monitor.step(step, chain.size())),
                    (thread, job) -> {
                        batches[thread].load(kernel);
                        int end = Math.min(pixels, (job + 1) * JOB_PIXELS);
                        for (int first = job * JOB_PIXELS; first < end; first += LaneBatch.CAPACITY) {
                            run(pass, batches[thread], first, Math.min(LaneBatch.CAPACITY, end - first), written);
                        }
                    });
            for (int buffer = 0; buffer < written.length; buffer++) {
                buffers.put(pass.writes().get(buffer), Image.ofLinear(size.width(), size.height(), written[buffer]));
            }
            dropUnread(buffers, chain.subList(step + 1, chain.size()));
        }
        return requireNonNull(buffers.get(chain.get(chain.size() - 1).writes().get(0)));
    }

    private static void dropUnread(Map<String, Image> buffers, List<ImagePass> later) {
        if (!later.isEmpty()) {
            buffers.keySet()
                    .retainAll(later.stream()
                            .flatMap(pass -> pass.program().textures().stream())
                            .map(TextureSlot::name)
                            .toList());
        }
    }

    private static void run(ImagePass pass, LaneBatch batch, int first, int lanes, float[][] written) {
        int width = pass.size().width();
        List<Input> inputs = pass.program().inputs();
        for (int slot = 0; slot < inputs.size(); slot++) {
            float[] row = batch.input(slot);
            boolean across = inputs.get(slot).component() == 0;
            for (int lane = 0, x = first % width, y = first / width; lane < lanes; lane++) {
                row[lane] = (float) (across ? x : y) + 0.5f;
                if (++x == width) {
                    x = 0;
                    y++;
                }
            }
        }
        batch.run(lanes);
        for (int buffer = 0; buffer < written.length; buffer++) {
            float[] into = written[buffer];
            for (int channel = 0; channel < 4; channel++) {
                float[] row = batch.output(4 * buffer + channel);
                for (int lane = 0; lane < lanes; lane++) {
                    into[4 * (first + lane) + channel] = row[lane];
                }
            }
        }
    }
}
