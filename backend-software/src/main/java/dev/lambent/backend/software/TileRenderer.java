package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws tiles of one frame. For one thread. */
final class TileRenderer {
    /** Peeling is quickest for this many layers; any behind them are sorted. */
    private static final int PEELED = 8;

    private final PassState frame;
    private final Bins[] bins;
    private final TileBounds tile;
    private final TileTriangles triangles;
    private final TileMemory memory;
    private final VisibilityBuffer visibility;
    private final Fragments fragments;
    private final SharedPixel shared;
    private final TileShader shader;
    private final Resolver resolver;
    private final LaneBatch resolving;
    private final boolean depthOnly;
    private final boolean allOpaque;
    private @Nullable Layers layers;

    private record Layers(LayerSums sums, LayerCompositor compositor, SampleAverager averager) {}

    TileRenderer(PassState frame, Bins[] bins, ThreadState.Scratch scratch, TileMemory memory) {
        this.frame = frame;
        this.bins = bins;
        this.memory = memory;
        tile = new TileBounds(frame.grid);
        triangles = scratch.triangles;
        visibility = memory.visibility;
        fragments = memory.fragments;
        shared = new SharedPixel(frame, triangles, tile);
        shader = new TileShader(frame, tile, scratch, fragments);
        resolver = new Resolver(frame, tile, scratch);
        resolving = scratch.resolving;
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
        allOpaque = frame.materials.stream().allMatch(material -> material.opaque);
    }

    void draw(int index) {
        tile.moveTo(index);
        triangles.collect(bins, index);
        if (triangles.count == 0) {
            for (int row = 0; row < tile.height; row++) {
                for (ColorBuffer canvas : frame.canvases) {
                    canvas.putBackground(tile.inPicture(row << SampleGrid.TILE_BITS), tile.width);
                }
            }
            return;
        }
        if (triangles.count == 1 && !depthOnly && isOpaque(0) && triangles.covers(0, tile)) {
            fragments.fill(VisibilityBuffer.idOf(0), tile);
            shader.shade(resolver);
            return;
        }
        Arrays.fill(visibility.keys, 0);
        visibility.scan.into(visibility.keys);
        if (rasterize(true) < triangles.count) {
            composeLayers();
        } else if (depthOnly) {
            frame.canvases[0].putDepths(tile, visibility.keys);
        } else {
            shade(tile.rows(), resolver);
            resolver.finish(fragments);
        }
    }

    private boolean isOpaque(int triangle) {
        return allOpaque || frame.surface(triangles.surfaceOf(triangle)).material.opaque;
    }

    /** Scans the opaque triangles or the others, and returns how many those are. */
    private int rasterize(boolean opaque) {
        int drawn = 0;
        for (int triangle = 0; triangle < triangles.count; triangle++) {
            if (isOpaque(triangle) == opaque) {
                visibility.draw(triangles, triangle, tile);
                drawn++;
            }
        }
        visibility.scan.flush();
        return drawn;
    }

    private void shade(long rows, FragmentSink sink) {
        fragments.scan(visibility.keys, rows, tile, shared);
        shader.shade(sink);
    }

    /** Shades surfaces from front to back, one layer at a time, until no sample lets more light through. */
    private void composeLayers() {
        DepthPeeler peeler = memory.peeler();
        Layers own = layers();
        peeler.begin();
        own.sums.clear();
        long rows = tile.rows();
        for (int layer = 0; layer < PEELED && rows != 0; layer++) {
            rasterize(false);
            shade(rows, own.compositor);
            rows = peeler.advance(rows);
            visibility.scan.into(visibility.keys, peeler.ceilings);
        }
        if (rows != 0) {
            composeSorted(rows, own.compositor);
        }
        if (depthOnly) {
            frame.canvases[0].putDepths(tile, peeler.floors);
        } else {
            own.averager.finish();
        }
    }

    private void composeSorted(long open, LayerCompositor compositor) {
        FragmentLists lists = memory.lists();
        visibility.scan.into(lists.counter());
        rasterize(false);
        for (long left = open; left != 0; ) {
            long band = lists.nextBand(left);
            left &= ~band;
            visibility.scan.into(lists.collector());
            rasterize(false);
            lists.sort();
            for (long rows = band; rows != 0; rows = memory.peeler().advance(rows)) {
                lists.takeLayer(visibility.keys, rows);
                shade(rows, compositor);
            }
        }
    }

    private Layers layers() {
        if (layers == null) {
            LayerSums sums = memory.sums(frame.pass.targets());
            layers = new Layers(
                    sums,
                    new LayerCompositor(frame, memory.peeler(), sums),
                    new SampleAverager(frame, tile, sums, resolving));
        }
        return layers;
    }
}
