package dev.lambent.backend;

import dev.lambent.image.Image;
import java.util.Map;

/** An open backend, with its threads, contexts and caches. It gets one job at a time, though from any thread. */
public interface Device extends AutoCloseable {
    /** Returns the finished picture. A rasterising backend returns {@code job.rasterize(rasterizer)}. */
    Image render(Job job);

    /** Returns facts for people to read, such as {@code simd: 512-bit} or the name of the driver. */
    default Map<String, String> details() {
        return Map.of();
    }

    /** Returns whether faster code is being prepared, so that a benchmark should not start its clock yet. */
    default boolean isWarmingUp() {
        return false;
    }

    /** Releases threads and native objects. */
    @Override
    void close();
}
