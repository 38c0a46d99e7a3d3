package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import java.util.function.Function;

/** A list of trails that can run a kernel of each one's own material. It grows, and then allocates nothing. */
final class Trails {
    Trail[] items = new Trail[Wave.SIZE];
    int size;

    private Trail[] sorted = {};
    private int[] ends = {};

    void add(Trail trail) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = trail;
    }

    void clear() {
        size = 0;
    }

    void run(LaneBatch batch, TrailKernel kernel) {
        kernel.run(batch, items, 0, size);
    }

    /** Groups the trails by material, keeping this list's order, and runs a kernel of each material. */
    void run(LaneBatch batch, int finishes, Function<Finish, TrailKernel> kernel) {
        if (size == 0) {
            return;
        }
        if (sorted.length < size) {
            sorted = new Trail[items.length];
        }
        if (ends.length != finishes) {
            ends = new int[finishes];
        }
        Arrays.fill(ends, 0);
        for (int i = 0; i < size; i++) {
            ends[items[i].hit.finish().index]++;
        }
        for (int finish = 0, start = 0; finish < finishes; finish++) {
            int count = ends[finish];
            ends[finish] = start;
            start += count;
        }
        for (int i = 0; i < size; i++) {
            sorted[ends[items[i].hit.finish().index]++] = items[i];
        }
        for (int start = 0; start < size; ) {
            Finish finish = sorted[start].hit.finish();
            kernel.apply(finish).run(batch, sorted, start, ends[finish.index]);
            start = ends[finish.index];
        }
    }
}
