package dev.lambent.backend.software;

import dev.lambent.kernels.Kernels;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The buffers of a thread that depend on the number of samples. Those for layers are made when a tile first has any. */
final class TileMemory {
    final VisibilityBuffer visibility;
    final Fragments fragments;

    private final int samples;
    private final Map<Integer, LayerSums> sums = new HashMap<>();
    private @Nullable DepthPeeler peeler;
    private @Nullable FragmentLists lists;

    TileMemory(SampleGrid grid, Kernels kernels) {
        samples = grid.samples;
        visibility = new VisibilityBuffer(grid, kernels);
        fragments = new Fragments(grid, kernels);
    }

    LayerSums sums(int targets) {
        return sums.computeIfAbsent(targets, unused -> new LayerSums(targets, samples));
    }

    DepthPeeler peeler() {
        if (peeler == null) {
            peeler = new DepthPeeler(visibility, samples);
        }
        return peeler;
    }

    FragmentLists lists() {
        if (lists == null) {
            lists = new FragmentLists(peeler(), samples);
        }
        return lists;
    }
}
