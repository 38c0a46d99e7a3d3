package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.kernels.LaneBatch;

/** Shades the runs of a tile, packed by material into full batches. For one thread. */
final class TileShader {
    private static final int UNSHADED = -1;

    private final PassState frame;

    private final TileBounds tile;
    private final TileTriangles triangles;
    private final Fragments fragments;
    private final Planes planes;
    private final LaneBatch batch;
    private final PixelPacket packet;

    /** The first run of each stretch of runs that have one material. */
    private final Buckets byMaterial;

    private final boolean depthOnly;

    TileShader(PassState frame, TileBounds tile, ThreadState.Scratch scratch, Fragments fragments) {
        this.frame = frame;

        this.tile = tile;
        triangles = scratch.triangles;
        this.fragments = fragments;
        planes = scratch.planes;
        batch = scratch.batch;
        packet = scratch.packet;
        byMaterial = scratch.byMaterial;
        depthOnly = frame.pass.output() == Pass.Output.DEPTH;
    }

    void shade(FragmentSink sink) {
        group();
        planes.solve(frame, triangles, tile, batch);
        for (int i = 0; i < byMaterial.keyCount; i++) {
            shade(frame.materials.get(byMaterial.keys[i]), sink);
        }
    }

    private void group() {
        planes.clear(frame, triangles.count);
        byMaterial.clear(frame.materials.size(), fragments.ids.length);
        int stretch = 0;
        int last = UNSHADED;
        for (int run = 0; run < fragments.count; run++) {
            int material = materialOf(run);
            if (material != last) {
                fragments.stretchEnds[stretch] = run;
                stretch = run;
                last = material;
                if (material != UNSHADED) {
                    byMaterial.add(material, run);
                }
            }
        }
        fragments.stretchEnds[stretch] = fragments.count;
    }

    /** Also adds the run's triangle to the planes, if it is new. */
    private int materialOf(int run) {
        if (fragments.ids[run] == 0) {
            return UNSHADED;
        }
        int triangle = VisibilityBuffer.triangleOf(fragments.ids[run]);
        int visible = planes.indexOf(triangle);
        if (visible >= 0) {
            return planes.materials[visible];
        }
        int surface = triangles.surfaceOf(triangle);
        BoundShader material = frame.surface(surface).material;
        if (depthOnly && material.opaque) {
            return UNSHADED;
        }
        int pixel = fragments.pixels[run];
        int mask = fragments.masks[run];
        planes.add(triangle, surface, material, frame.grid.x(pixel, mask), frame.grid.y(pixel, mask));
        return material.index;
    }

    private void shade(BoundShader material, FragmentSink sink) {
        batch.load(material.ready().pixel());
        packet.clear();
        for (int first = byMaterial.first(material.index); first != Buckets.END; first = byMaterial.next(first)) {
            int end = fragments.stretchEnds[first];
            for (int run = first; run < end; ) {
                run = packet.add(fragments, run, end, planes, frame.grid);
                if (run < end) {
                    flush(material, sink);
                }
            }
        }
        flush(material, sink);
    }

    private void flush(BoundShader material, FragmentSink sink) {
        material.ready().code().interpolator.fill(batch, packet.runs, planes.coefficients);
        batch.run(packet.runs.lanes());
        sink.shaded(material, batch, packet.runs.lanes());
        packet.deliver(material, batch, sink);
        packet.clear();
    }
}
