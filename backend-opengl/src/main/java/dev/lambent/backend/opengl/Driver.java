package dev.lambent.backend.opengl;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * What a driver is and can do.
 *
 * @param name its renderer and version
 * @param traits how it differs from plain OpenGL 3.3
 * @param limits a value for each
 * @param mostTurns after how many turns it ends a shader's loops, or infinity
 * @param linker its compiler
 */
record Driver(String name, Set<Trait> traits, Map<Limit, Integer> limits, double mostTurns, Linker linker) {
    /** Examines the current context's driver. */
    static Driver current(Anisotropy anisotropy) {
        String renderer = String.valueOf(glGetString(GL_RENDERER));
        GLCapabilities has = GL.getCapabilities();
        Set<Trait> traits = Trait.knownOf(renderer);
        if (has.OpenGL45 || has.GL_ARB_clip_control) {
            traits.add(Trait.CLIP_CONTROL);
        }
        if (has.GL_ARB_shader_atomic_counters && has.GL_ARB_shader_image_load_store) {
            traits.add(Trait.ATOMIC_COUNTERS);
        }
        if (anisotropy.usesDriver(
                renderer, has.GL_EXT_texture_filter_anisotropic || has.GL_ARB_texture_filter_anisotropic)) {
            traits.add(Trait.ANISOTROPIC_FILTER);
        }
        Map<Limit, Integer> limits = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
            limits.put(limit, limit.query());
        }
        String name = renderer + ", OpenGL " + glGetString(GL_VERSION);
        Driver unprobed = new Driver(name, traits, limits, Double.POSITIVE_INFINITY, Linker::compile);
        return new Driver(name, traits, limits, LoopGuard.probe(unprobed), Linker::compile);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    int limit(Limit limit) {
        return requireNonNull(limits.get(limit));
    }

    /** Returns how many vec4 a vertex shader can hand on, besides its position. */
    int varyingVectors() {
        return Math.min(limit(Limit.VERTEX_OUTPUTS), limit(Limit.PIXEL_INPUTS)) / 4 - 1;
    }

    /** Returns the name of a linked program, which is then in use. */
    int link(String vertex, String fragment) {
        return linker.link(this, vertex, fragment);
    }

    /** Returns the longest side of a target that can be drawn into and read as a texture. */
    int targetSide() {
        int[] viewport = new int[2];
        glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
        return Math.min(
                Math.min(limit(Limit.TEXTURE_SIDE), glGetInteger(GL_MAX_RENDERBUFFER_SIZE)),
                Math.min(viewport[0], viewport[1]));
    }

    /** Returns the numbers of samples that the driver gives exactly; asked for another, it would round up. */
    List<Integer> sampleCounts(int format) {
        List<Integer> counts = new ArrayList<>(List.of(1));
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        for (int samples = 2; samples <= glGetInteger(GL_MAX_SAMPLES); samples++) {
            glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, 1, 1);
            if (glGetError() == GL_NO_ERROR
                    && glGetRenderbufferParameteri(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES) == samples) {
                counts.add(samples);
            }
        }
        glDeleteRenderbuffers(buffer);
        return counts;
    }

    /** Fails if more of something is needed than there is. */
    void requireAtMost(Limit limit, long needed) {
        if (needed > limit(limit)) {
            throw refusal("allows " + limit(limit) + " " + limit.unit() + ", but " + needed + " are needed");
        }
    }

    /** Fails if a call went wrong since the last check. */
    void check() {
        int error = glGetError();
        if (error != GL_NO_ERROR) {
            throw refusal(
                    error == GL_OUT_OF_MEMORY ? "ran out of memory" : "reported error 0x" + Integer.toHexString(error));
        }
    }

    LambentException refusal(String problem) {
        return new LambentException("the OpenGL driver (" + name + ") " + problem + "; try --backend software");
    }
}
