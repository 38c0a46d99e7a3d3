package dev.lambent.backend;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import java.util.Map;
import org.apiguardian.api.API;

/** An open backend, with its threads, contexts and caches. It gets one job at a time, though from any thread. */
@API(status = API.Status.EXPERIMENTAL)
public interface Device extends AutoCloseable {
    /** Returns the finished picture. A rasterising backend returns {@code job.rasterize(rasterizer)}. */
    Image render(Job job);

    /**
     * Returns the job's scene with its lighting stored in its objects, so that it needs no lights. They are the objects
     * as they are drawn, after overrides and displacement.
     *
     * @throws LambentException unless the backend can do that
     */
    default Scene bake(Job job) {
        throw job.settings()
                .origin(RenderSettings.BACKEND.name())
                .error("the " + job.settings().get(RenderSettings.BACKEND) + " backend cannot bake light into a scene");
    }

    /** Returns facts for people to read, such as {@code simd: 512-bit} or the name of the driver. */
    default Map<String, String> details() {
        return Map.of();
    }

    /** Goes on preparing the fastest code for all that it has drawn, without waiting, and returns whether any is left. */
    default boolean warmUp() {
        return false;
    }

    /** Releases threads and native objects. */
    @Override
    void close();
}
