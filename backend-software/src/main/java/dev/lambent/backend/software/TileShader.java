package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.Runs;

/** Shades the runs of a tile, packed by material into full batches. For one thread. */
final class TileShader {
    private final PassState frame;

    private final TileBounds tile;
    private final TileTriangles triangles;
    private final Fragments fragments;
    private final Planes planes;
    private final LaneBatch batch;
    private final Runs runs;
    private final Buckets byMaterial;
    private final boolean depthOnly;

    TileShader(PassState frame, TileBounds tile, ThreadState.Scratch scratch, Fragments fragments) {
        this.frame = frame;

        this.tile = tile;
        triangles = scratch.triangles;
        this.fragments = fragments;
        planes = scratch.planes;
        batch = scratch.batch;
        runs = scratch.runs;
        byMaterial = scratch.byMaterial;
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
    }

    void shade(FragmentSink sink) {
        group();
        planes.solve(frame, triangles, tile, batch);
        for (int i = 0; i < byMaterial.keyCount; i++) {
            BoundShader material = frame.materials.get(byMaterial.keys[i]);
            BoundShader.Ready ready = material.ready();
            batch.load(ready.pixel());
            for (int run = byMaterial.first(material.index); run != Buckets.END; ) {
                int end = pack(run);
                ready.code().interpolator.fill(batch, runs, planes.coefficients);
                batch.run(runs.lanes());
                sink.shaded(material, batch, runs.lanes());
                deliver(material, run, end, sink);
                run = end;
            }
        }
    }

    private void group() {
        planes.clear(frame, triangles.count);
        byMaterial.clear(frame.materials.size(), fragments.ids.length);
        for (int run = 0; run < fragments.count; run++) {
            if (fragments.ids[run] == 0) {
                continue;
            }
            int triangle = VisibilityBuffer.triangleOf(fragments.ids[run]);
            int visible = planes.indexOf(triangle);
            if (visible < 0) {
                int surface = triangles.surfaceOf(triangle);
                BoundShader material = frame.surface(surface).material;
                if (depthOnly && material.opaque) {
                    continue;
                }
                visible = planes.add(triangle, surface, material, x(run), y(run));
            }
            byMaterial.add(planes.materials[visible], run);
        }
    }

    /** Lists as many runs as fit a batch, and returns the first that does not. */
    private int pack(int first) {
        runs.clear();
        int run = first;
        for (;
                run != Buckets.END && runs.lanes() + fragments.lengths[run] <= LaneBatch.CAPACITY;
                run = byMaterial.next(run)) {
            int visible = planes.indexOf(VisibilityBuffer.triangleOf(fragments.ids[run]));
            runs.add(
                    planes.offsets[visible],
                    x(run) - planes.originX[visible],
                    y(run) - planes.originY[visible],
                    fragments.lengths[run]);
        }
        return run;
    }

    /** Whole pixels that follow each other go as one run, whichever triangles they belong to. */
    private void deliver(BoundShader material, int first, int end, FragmentSink sink) {
        int whole = frame.grid.allSamples;
        int lane = 0;
        for (int run = first; run != end; ) {
            int pixel = fragments.pixels[run];
            int mask = fragments.masks[run];
            int length = 0;
            do {
                length += fragments.lengths[run];
                run = byMaterial.next(run);
            } while (run != end
                    && (mask & fragments.masks[run]) == whole
                    && fragments.pixels[run] == pixel + length
                    && ((pixel + length) & (SampleGrid.TILE - 1)) != 0);
            sink.accept(material, batch, lane, pixel, length, mask);
            lane += length;
        }
    }

    /** A pixel is shaded at the mean of the samples that show the triangle, which lies inside it. */
    private float x(int run) {
        return (float) (fragments.pixels[run] & (SampleGrid.TILE - 1)) + frame.grid.centroidX[fragments.masks[run]];
    }

    private float y(int run) {
        return (float) (fragments.pixels[run] >> SampleGrid.TILE_BITS) + frame.grid.centroidY[fragments.masks[run]];
    }
}
