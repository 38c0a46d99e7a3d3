package dev.lambent.backend.opengl;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What sets a driver apart from plain OpenGL 3.3. Every special case in this backend depends on one of these. */
enum Trait {
    /** Clip space can have depths from 0 to 1, which keeps a float's precision in the distance. */
    CLIP_CONTROL,
    /** It has an anisotropic filter, and that is to be used. */
    ANISOTROPIC_FILTER,
    /** A shader can report to the {@link LoopGuard}. */
    ATOMIC_COUNTERS,
    /** A pixel shader reads one mip level for each 2x2 pixels, whatever each of them asks for. */
    SHARES_LEVELS,
    /** A varying at the centroid is divided by the w of the pixel's centre. */
    MISPLACES_CENTROIDS,
    /** The time to compile a row of loops grows exponentially with their number. */
    COMPILES_LOOPS_SLOWLY,
    /** It is worth a shader for each number of lights to read them from uniforms. */
    READS_TABLES_SLOWLY,
    /** A pixel shader reads a flat varying or a constant much faster than a uniform. */
    READS_UNIFORMS_SLOWLY,
    /** It draws into this process's own memory. */
    SHARES_MEMORY;

    private static final Pattern SOFTWARE =
            Pattern.compile("llvmpipe|softpipe|swrast|swiftshader|software|basic render", Pattern.CASE_INSENSITIVE);

    /** Returns those that no query tells, from OpenGL's name of the renderer. */
    static Set<Trait> knownOf(String renderer) {
        return renderer.toLowerCase(Locale.ROOT).contains("llvmpipe")
                ? EnumSet.of(
                        SHARES_LEVELS,
                        MISPLACES_CENTROIDS,
                        COMPILES_LOOPS_SLOWLY,
                        READS_TABLES_SLOWLY,
                        READS_UNIFORMS_SLOWLY,
                        SHARES_MEMORY)
                : EnumSet.noneOf(Trait.class);
    }

    /** Returns whether the renderer of a name runs on the CPU. */
    static boolean isSoftware(String renderer) {
        return SOFTWARE.matcher(renderer).find();
    }
}
