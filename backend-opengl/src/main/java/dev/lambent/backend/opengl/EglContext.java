package dev.lambent.backend.opengl;

import static org.lwjgl.egl.EGL15.*;

import dev.lambent.diagnostics.LambentException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;

/** A context without a surface, which needs no display server. */
final class EglContext implements Context {
    private final long display;
    private final long context;

    EglContext(long display) {
        this.display = display;
        require(display != EGL_NO_DISPLAY && eglInitialize(display, new int[1], new int[1]), "EGL found no driver");
        require(eglBindAPI(EGL_OPENGL_API), "EGL has no desktop OpenGL");
        long config = chooseConfig();
        // A driver tells of a reset only if it is asked to, and may refuse that.
        long robust = create(config, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET);
        context = robust != EGL_NO_CONTEXT ? robust : create(config, EGL_NONE, EGL_NONE);
        require(context != EGL_NO_CONTEXT, "the driver made no core context");
        try {
            require(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context), "the driver needs a surface");
            GL.createCapabilities();
        } catch (RuntimeException failure) {
            eglDestroyContext(display, context);
            throw failure;
        }
    }

    private long create(long config, int lastAttribute, int lastValue) {
        int[] attributes = {
            EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            lastAttribute,
            lastValue,
            EGL_NONE
        };
        return eglCreateContext(display, config, EGL_NO_CONTEXT, attributes);
    }

    @Override
    public boolean isLost() {
        return eglGetCurrentContext() != context || Context.super.isLost();
    }

    private long chooseConfig() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int[] wanted = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
            PointerBuffer config = stack.mallocPointer(1);
            int[] count = {0};
            require(eglChooseConfig(display, wanted, config, count) && count[0] > 0, "EGL has no OpenGL configuration");
            return config.get(0);
        }
    }

    private static void require(boolean success, String problem) {
        if (!success) {
            throw new LambentException(problem + " (EGL status 0x" + Integer.toHexString(eglGetError()) + ")");
        }
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
        eglReleaseThread();
    }
}
