package dev.lambent.backend.raytrace.transport;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A material in one world: its {@link MaterialKernels} as plain fields for the inner loops, and its place in sorting. */
final class TracedMaterial {
    final int index;
    final boolean lit;
    final boolean translucent;
    final boolean disperses;
    final boolean showsBack;
    final boolean wraps;
    final boolean overlaid;
    final boolean emissive;

    /** Whether it may be glass. */
    final boolean transmits;

    /** Whether its kernel takes a direction from a guide. */
    final boolean guided;

    /** Whether that glass fills its mesh. */
    final boolean solid;

    final @Nullable PathKernel cover;
    final PathKernel emission;
    final PathKernel scatter;
    final PathKernel traits;
    final @Nullable PathKernel style;

    /** One for each output that is being drawn. Each gives {@link Field#OUTPUT}. */
    final List<PathKernel> outputs;

    private final List<PathKernel> all;

    TracedMaterial(int index, MaterialKernels kernels, List<PathKernel> outputs) {
        this.index = index;
        this.outputs = outputs;
        lit = kernels.lit();
        showsBack = kernels.showsBack();
        wraps = kernels.wraps();
        cover = kernels.cover().orElse(null);
        emission = kernels.emission();
        overlaid = emission.writes(Field.OVERLAY);
        scatter = kernels.scatter();
        translucent = scatter.writes(Field.TRANSLUCENCY);
        disperses = scatter.reads.contains(Field.SPECTRUM);
        traits = kernels.traits();
        style = kernels.style().orElse(null);
        emissive = !lit || !emission.isAlwaysZero(Field.EMISSION);
        transmits = cover != null && cover.writes(Field.GLASS_BLUR);
        guided = scatter.reads.contains(Field.GUIDED);
        solid = transmits && kernels.solid().isAboveOne(Field.INDEX);
        all = Stream.concat(kernels.all(), outputs.stream()).toList();
    }

    boolean isOpaque() {
        return cover == null;
    }

    boolean reads(Field field) {
        return any(kernel -> kernel.reads.contains(field));
    }

    boolean readsSlopes(Field field) {
        return any(kernel -> kernel.slopes.contains(field));
    }

    private boolean any(Predicate<PathKernel> test) {
        for (PathKernel kernel : all) {
            if (test.test(kernel)) {
                return true;
            }
        }
        return false;
    }
}
