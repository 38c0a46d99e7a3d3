package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** What the current context's driver is and can do. */
final class Driver {
    private final String name = glGetString(GL_RENDERER) + ", OpenGL " + glGetString(GL_VERSION);
    private final GLCapabilities capabilities = GL.getCapabilities();
    private final int textureSide = glGetInteger(GL_MAX_TEXTURE_SIZE);

    String name() {
        return name;
    }

    /** Returns whether clip space can have depths from 0 to 1, which keeps a float's precision in the distance. */
    boolean hasClipControl() {
        return capabilities.glClipControl != 0;
    }

    /** Returns whether a pixel shader reads one mip level for each 2x2 pixels, whatever each of them asks for. */
    boolean sharesLevels() {
        return name.contains("llvmpipe");
    }

    /** Returns whether loops end early after {@link LoopGuard#MOST_TURNS}, and a shader can report that. */
    boolean capsLoops() {
        return name.contains("llvmpipe")
                && capabilities.GL_ARB_shader_atomic_counters
                && capabilities.GL_ARB_shader_image_load_store;
    }

    /** Returns whether it is worth a shader for each number of lights to read them from uniforms. */
    boolean readsTablesSlowly() {
        return name.contains("llvmpipe");
    }

    /** Returns whether a pixel shader reads a flat varying or a constant much faster than a uniform. */
    boolean readsUniformsSlowly() {
        return name.contains("llvmpipe");
    }

    /** Returns how many vec4 a vertex shader can hand on, besides its position. */
    int varyingVectors() {
        return Math.min(glGetInteger(GL_MAX_VERTEX_OUTPUT_COMPONENTS), glGetInteger(GL_MAX_FRAGMENT_INPUT_COMPONENTS))
                        / 4
                - 1;
    }

    int textureSide() {
        return textureSide;
    }

    /** Returns the longest side of a target that can be drawn into and read as a texture. */
    int targetSide() {
        int[] viewport = new int[2];
        glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
        return Math.min(
                Math.min(textureSide, glGetInteger(GL_MAX_RENDERBUFFER_SIZE)), Math.min(viewport[0], viewport[1]));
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

    /** Fails if more of something is needed than the limit that OpenGL gives under a name. */
    void requireAtMost(int limitName, long needed, String what) {
        int limit = glGetInteger(limitName);
        if (needed > limit) {
            throw refusal("allows " + limit + " " + what + ", but " + needed + " are needed");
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
