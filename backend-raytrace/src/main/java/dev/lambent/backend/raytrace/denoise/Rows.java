package dev.lambent.backend.raytrace.denoise;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.WorkerPool;
import java.util.function.IntConsumer;

/** The rows of a strip of the picture, and the threads that share them. */
record Rows(int width, int height, WorkerPool pool, Monitor monitor) {
    void forEach(IntConsumer row) {
        pool.run(height, monitor, (thread, number) -> row.accept(number));
    }

    int pixels() {
        return width * height;
    }

    /** Replaces each pixel's value by the mean over the square that reaches some pixels from it. */
    void blur(float[] values, int reach) {
        float[] across = new float[values.length];
        forEach(row -> {
            for (int column = 0; column < width; column++) {
                int first = Math.max(0, column - reach);
                int count = Math.min(width, column + reach + 1) - first;
                across[row * width + column] = mean(values, row * width + first, 1, count);
            }
        });
        forEach(row -> {
            int first = Math.max(0, row - reach);
            int count = Math.min(height, row + reach + 1) - first;
            for (int column = 0; column < width; column++) {
                values[row * width + column] = mean(across, first * width + column, width, count);
            }
        });
    }

    private static float mean(float[] values, int first, int step, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[first + i * step];
        }
        return sum / count;
    }
}
