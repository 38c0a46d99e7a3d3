package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import java.util.function.Function;

/** A list of paths that can run a kernel of each one's own material. It grows, and then allocates nothing. */
final class PathQueue {
    PathState[] items = new PathState[Wave.SIZE];
    int size;

    private PathState[] sorted = {};
    private int[] ends = {};

    void add(PathState path) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = path;
    }

    void clear() {
        size = 0;
    }

    void run(LaneBatch batch, PathKernel kernel) {
        kernel.run(batch, items, 0, size);
    }

    /** Groups the paths by material, keeping this list's order, and runs a kernel of each material. */
    void run(LaneBatch batch, int materials, Function<TracedMaterial, PathKernel> kernel) {
        if (size == 0) {
            return;
        }
        if (sorted.length < size) {
            sorted = new PathState[items.length];
        }
        if (ends.length != materials) {
            ends = new int[materials];
        }
        Arrays.fill(ends, 0);
        for (int i = 0; i < size; i++) {
            ends[items[i].hit.material().index]++;
        }
        for (int material = 0, start = 0; material < materials; material++) {
            int count = ends[material];
            ends[material] = start;
            start += count;
        }
        for (int i = 0; i < size; i++) {
            sorted[ends[items[i].hit.material().index]++] = items[i];
        }
        for (int start = 0; start < size; ) {
            TracedMaterial material = sorted[start].hit.material();
            kernel.apply(material).run(batch, sorted, start, ends[material.index]);
            start = ends[material.index];
        }
    }
}
