package dev.lambent.backend.software;

import dev.lambent.backend.Device;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.kernels.ImageKernels;
import dev.lambent.kernels.Kernels;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Draws a pass in two parallel phases: triangles into bins, then tiles into pixels. */
final class SoftwareDevice implements Device, Rasterizer {
    /** More slices than threads, so that threads finish together although slices differ in cost. */
    private static final int SLICES_PER_THREAD = 8;

    private static final int MAX_SLICES = 256;

    /** The share of a pass's progress that binning stands for. */
    private static final double BINNING_SHARE = 0.2;

    private final Kernels kernels;
    private final RasterThreads workers;
    private final ShaderCache shaders;
    private final Map<Mesh, Meshlets> meshes = new WeakHashMap<>();
    private final List<Bins> slices = new ArrayList<>();

    SoftwareDevice(int threads, Kernels kernels) {
        this.kernels = kernels;
        workers = new RasterThreads(threads, kernels);
        shaders = new ShaderCache(kernels);
    }

    @Override
    public Image render(Job job) {
        return job.rasterize(this);
    }

    @Override
    public List<Image> drawAll(Pass pass, Monitor monitor) {
        PassState frame = new PassState(pass, shaders, meshes);
        int wanted = Math.min(MAX_SLICES, SLICES_PER_THREAD * workers.count());
        int count = (int) Math.min(wanted, 1 + frame.triangleCount() / Meshlets.TRIANGLES);
        while (slices.size() < count) {
            slices.add(new Bins());
        }
        Bins[] bins = slices.subList(0, count).toArray(Bins[]::new);
        try {
            // Clearing a new image's memory takes as long as a slice does, so it is a job beside them.
            workers.run(count + 1, monitor.part(0, BINNING_SHARE), (worker, job) -> {
                if (job == 0) {
                    Stream.of(frame.canvases).forEach(canvas -> canvas.allocate(pass));
                } else {
                    long first = frame.triangleCount() * (job - 1) / count;
                    worker.geometry.process(frame, first, frame.triangleCount() * job / count, bins[job - 1]);
                }
            });
            workers.run(
                    frame.grid.tiles(),
                    kernels.observing(monitor.part(BINNING_SHARE, 1)),
                    (worker, tile) -> worker.tiles(frame, bins).draw(tile));
        } finally {
            workers.forgetFrame();
        }
        return Stream.of(frame.canvases).map(ColorBuffer::image).toList();
    }

    @Override
    public Image process(List<ImagePass> chain, Monitor monitor) {
        return new ImageKernels(kernels, workers.pool).process(chain, monitor);
    }

    @Override
    public Map<String, String> details() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("simd", kernels.describeSimd());
        details.put("threads", Integer.toString(workers.count()));
        return details;
    }

    @Override
    public boolean warmUp() {
        return kernels.warmUp();
    }

    @Override
    public void close() {
        workers.close();
        kernels.close();
    }
}
