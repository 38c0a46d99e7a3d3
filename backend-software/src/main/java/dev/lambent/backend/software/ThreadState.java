package dev.lambent.backend.software;

import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.SrgbEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The scratch memory of one thread, kept from frame to frame. */
final class ThreadState {
    final GeometryStage geometry = new GeometryStage();

    private final Kernels kernels;
    private final Scratch scratch;
    private final Map<Integer, TileMemory> bySamples = new HashMap<>();
    private @Nullable TileRenderer tiles;

    /** The buffers that drawing a tile needs. They refer to no frame. */
    static final class Scratch {
        final TileTriangles triangles = new TileTriangles();

        final Planes planes = new Planes();
        final Buckets byMaterial = new Buckets();
        final PixelPacket packet = new PixelPacket();

        final LaneBatch batch = new LaneBatch();
        final LaneBatch resolving = new LaneBatch();

        final SrgbEncoder encoder;
        private float[][] sums = {};

        private Scratch(Kernels kernels) {
            encoder = kernels.srgbEncoder();
        }

        /** Returns four zeros for each pixel of a tile, for each of some images. The caller must leave them zero again. */
        float[][] clearedSums(int images) {
            if (sums.length < images) {
                sums = new float[images][4 * SampleGrid.TILE_PIXELS];
            }
            for (int image = 0; image < images; image++) {
                Arrays.fill(sums[image], 0);
            }
            return sums;
        }
    }

    ThreadState(Kernels kernels) {
        this.kernels = kernels;
        scratch = new Scratch(kernels);
    }

    TileRenderer tiles(PassState frame, Bins[] bins) {
        if (tiles == null) {
            TileMemory memory =
                    bySamples.computeIfAbsent(frame.grid.samples, unused -> new TileMemory(frame.grid, kernels));
            tiles = new TileRenderer(frame, bins, scratch, memory);
        }
        return tiles;
    }

    /** Lets go of the frame's image, meshes and textures. */
    void forgetFrame() {
        tiles = null;
        scratch.batch.unload();
        scratch.resolving.unload();
    }
}
