package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import org.jspecify.annotations.Nullable;

/** Draws tiles of one frame. For one thread. */
final class TileRenderer {
    private final PassState frame;
    private final SampleGrid grid;
    private final Bins[] bins;
    private final TileBounds tile;
    private final TileTriangles triangles;
    private final VisibilityBuffer visibility;
    private final Fragments fragments;
    private final TileShader shader;
    private final Resolver resolver;
    private final LayerCompositor layers;
    private final boolean depthOnly;
    private final boolean allOpaque;

    TileRenderer(PassState frame, Bins[] bins, ThreadState.Scratch scratch) {
        this.frame = frame;
        this.bins = bins;
        grid = frame.grid;
        tile = new TileBounds(grid);
        triangles = scratch.triangles;
        visibility = scratch.visibility;
        fragments = scratch.fragments;
        shader = new TileShader(frame, tile, scratch);
        resolver = new Resolver(frame, tile, scratch);
        layers = new LayerCompositor(frame, tile, scratch);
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
            fragments.fill(VisibilityBuffer.idOf(0), grid, tile);
            shader.shade(resolver);
            return;
        }
        visibility.clear(grid);
        if (rasterize(null) < triangles.count) {
            peel();
        } else if (depthOnly) {
            frame.canvases[0].putDepths(tile, visibility.keys);
        } else {
            fragments.scan(visibility.keys, grid, tile);
            shader.shade(resolver);
            resolver.finish(fragments);
        }
    }

    private boolean isOpaque(int triangle) {
        return allOpaque || frame.surface(triangles.surfaceOf(triangle)).material.opaque;
    }

    /** Draws the opaque triangles or, given the keys of the last layer as ceilings, the others. Returns how many it drew. */
    private int rasterize(long @Nullable [] ceilings) {
        int drawn = 0;
        for (int triangle = 0; triangle < triangles.count; triangle++) {
            if (isOpaque(triangle) == (ceilings == null)) {
                visibility.draw(triangles.records, Bins.RECORD * triangle, triangle, grid, tile, ceilings);
                drawn++;
            }
        }
        return drawn;
    }

    /** Shades surfaces from front to back, one layer at a time, until no sample lets more light through. */
    private void peel() {
        layers.begin();
        do {
            rasterize(layers.ceilings());
            fragments.scan(visibility.keys, grid, tile);
            shader.shade(layers);
        } while (layers.advance());
        layers.finish();
    }
}
