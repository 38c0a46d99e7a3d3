package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import org.lwjgl.opengl.ARBRobustness;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.opengl.KHRRobustness;

/** An OpenGL 3.3 core context, current on the thread that opened it. Closing it frees every object made in it. */
interface Context extends AutoCloseable {
    /** Returns the name of the device. */
    default String renderer() {
        return String.valueOf(glGetString(GL_RENDERER));
    }

    /** Returns whether the device has been reset, or the like. Calls then do nothing, and what they return is worthless. */
    default boolean isLost() {
        GLCapabilities has = GL.getCapabilities();
        if (has.OpenGL45 || has.GL_KHR_robustness) {
            return KHRRobustness.glGetGraphicsResetStatus() != GL_NO_ERROR;
        }
        return has.GL_ARB_robustness && ARBRobustness.glGetGraphicsResetStatusARB() != GL_NO_ERROR;
    }

    @Override
    void close();
}
