package dev.lambent.backend.raytrace.transport;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of one material.
 */
final class Finish {
    final int index;

    /** Whether it reflects light, rather than showing a colour. */
    final boolean lit;

    final boolean showsBack;

    /** Gives what passes the surface; absent if nothing does. */
    final @Nullable TrailKernel cover;

    /** Gives the emission, or the colour of what is not lit, and the opacity. */
    final TrailKernel glow;

    /** Reflects the light that was picked, and picks the way on. */
    final TrailKernel scatter;

    /** Gives the albedo and the clear directions. */
    final TrailKernel traits;

    final boolean glows;

    Finish(int index, Programming programs) {
        this.index = index;
        lit = programs.isLit();
        showsBack = programs.showsBack();
        cover = programs.cover().orElse(null);
        glow = programs.glow();
        scatter = programs.scatter();
        traits = programs.traits();
        glows = !lit || !glow.isAlwaysZero(Field.EMISSION);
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

    private Stream<TrailKernel> kernels() {
        return Stream.concat(Stream.ofNullable(cover), Stream.of(glow, scatter, traits));
    }
}
