package dev.lambent.backend.raytrace.transport;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of one material.
 */
final class TracedMaterial {
    final int index;

    /** Whether it reflects light, rather than showing a colour. */
    final boolean lit;

    final boolean showsBack;

    /** Gives what passes the surface; absent if nothing does. */
    final @Nullable PathKernel cover;

    /** Gives the emission, or the colour of what is not lit, and the opacity. */
    final PathKernel emission;

    /** Reflects the light that was picked, and samples the BSDF. */
    final PathKernel scatter;

    /** Gives the albedo and the clear directions. */
    final PathKernel traits;

    final boolean emissive;

    TracedMaterial(int index, MaterialKernels programs) {
        this.index = index;
        lit = programs.isLit();
        showsBack = programs.showsBack();
        cover = programs.cover().orElse(null);
        emission = programs.emission();
        scatter = programs.scatter();
        traits = programs.traits();
        emissive = !lit || !emission.isAlwaysZero(Field.EMISSION);
    }

    boolean isOpaque() {
        return cover == null;
    }

    boolean reads(Field field) {
        return kernels().anyMatch(kernel -> kernel.reads.contains(field));
    }

    boolean readsSlopes(Field field) {
        return kernels().anyMatch(kernel -> kernel.slopes.contains(field));
    }

    private Stream<PathKernel> kernels() {
        return Stream.concat(Stream.ofNullable(cover), Stream.of(emission, scatter, traits));
    }
}
