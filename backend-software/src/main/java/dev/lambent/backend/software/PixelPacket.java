package dev.lambent.backend.software;

import dev.lambent.kernels.LaneBatch;
import dev.lambent.kernels.Runs;

/** Runs of one material that fill a batch, and the pixels that they are for. For one thread. */
final class PixelPacket {

    final Runs runs = new Runs();

    // By span. Whole pixels that follow each other in a row are one span, whichever triangles they belong to.
    private final int[] starts = new int[LaneBatch.CAPACITY];
    private final int[] ends = new int[LaneBatch.CAPACITY];
    private final int[] masks = new int[LaneBatch.CAPACITY];

    private int spans;

    void clear() {
        runs.clear();
        spans = 0;
    }

    /** Adds as many of some consecutive runs as fit, and returns the first that does not. */
    int add(Fragments fragments, int first, int end, Planes planes, SampleGrid grid) {
        int span = spans - 1;
        int next = -1;
        int run = first;
        for (; run < end && runs.lanes() + fragments.lengths[run] <= LaneBatch.CAPACITY; run++) {
            int pixel = fragments.pixels[run];
            int mask = fragments.masks[run];
            int length = fragments.lengths[run];
            int visible = planes.indexOf(VisibilityBuffer.triangleOf(fragments.ids[run]));
            runs.add(
                    planes.offsets[visible],
                    grid.x(pixel, mask) - planes.originX[visible],
                    grid.y(pixel, mask) - planes.originY[visible],
                    length);
            if (pixel != next || mask != grid.allSamples) {
                starts[++span] = pixel;
                masks[span] = mask;
            }
            ends[span] = pixel + length;
            next = mask == grid.allSamples && ((pixel + length) & (SampleGrid.TILE - 1)) != 0 ? pixel + length : -1;
        }
        spans = span + 1;
        return run;
    }

    void deliver(BoundShader material, LaneBatch batch, FragmentSink sink) {
        for (int span = 0, lane = 0; span < spans; span++) {
            int length = ends[span] - starts[span];
            sink.accept(material, batch, lane, starts[span], length, masks[span]);
            lane += length;
        }
    }
}
