package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A list of paths that can run a kernel of each one's own material. It grows, and then allocates nothing. */
final class PathQueue {
    PathState[] items = new PathState[Wave.SIZE];
    int size;

    private PathState[] sorted = {};
    private int[] groups = new int[Wave.SIZE];
    private int[] ends = {};
    private int[] present = {};

    void add(PathState path) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            groups = new int[2 * size];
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
        for (int i = 0; i < size; i++) {
            groups[i] = items[i].hit.material().index;
        }
        runGroups(batch, materials, path -> kernel.apply(path.hit.material()));
    }

    /** Does the same by each path's {@link PathState#lamp}. */
    void runByLamp(LaneBatch batch, int lamps, IntFunction<PathKernel> kernel) {
        for (int i = 0; i < size; i++) {
            groups[i] = items[i].lamp;
        }
        runGroups(batch, lamps, path -> kernel.apply(path.lamp));
    }

    /** A counting sort that visits only the groups which are present. It leaves all counts zero. */
    private void runGroups(LaneBatch batch, int limit, Function<PathState, PathKernel> kernel) {
        if (size == 0) {
            return;
        }
        if (sorted.length < size) {
            sorted = new PathState[items.length];
        }
        if (ends.length < limit) {
            ends = new int[limit];
            present = new int[limit];
        }
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (ends[groups[i]]++ == 0) {
                present[count++] = groups[i];
            }
        }
        for (int group = 0, start = 0; group < count; group++) {
            int members = ends[present[group]];
            ends[present[group]] = start;
            start += members;
        }
        for (int i = 0; i < size; i++) {
            sorted[ends[groups[i]]++] = items[i];
        }
        for (int group = 0, start = 0; group < count; group++) {
            int end = ends[present[group]];
            ends[present[group]] = 0;
            kernel.apply(sorted[start]).run(batch, sorted, start, end);
            start = end;
        }
    }
}
