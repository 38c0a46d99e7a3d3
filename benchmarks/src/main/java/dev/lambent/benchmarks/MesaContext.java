package dev.lambent.benchmarks;

import static org.lwjgl.egl.EGL15.*;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.glGetString;

import dev.lambent.diagnostics.LambentException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libc.LibCStdlib;

/** An OpenGL 3.3 context on this thread, from Mesa and without a display. Closing it frees all that was made in it. */
final class MesaContext implements AutoCloseable {
    /** From EGL_MESA_platform_surfaceless. */
    private static final int SURFACELESS = 0x31DD;

    private static final String MISSING =
            "the comparison needs Mesa on Linux (on Debian and Ubuntu: libegl1 and libgl1-mesa-dri)";

    private final long display;
    private final long context;

    private MesaContext() {
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        if (GL.getFunctionProvider() == null) {
            GL.create(EGL.getFunctionProvider());
        }
        long getDisplay = EGL.getCapabilities().eglGetPlatformDisplayEXT;
        require(getDisplay != 0);
        display = JNI.callPPP(SURFACELESS, EGL_DEFAULT_DISPLAY, 0L, getDisplay);
        require(display != EGL_NO_DISPLAY && eglInitialize(display, new int[1], new int[1]));
        require(eglBindAPI(EGL_OPENGL_API));
        int[] version = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
        context = eglCreateContext(display, config(display), EGL_NO_CONTEXT, version);
        require(context != EGL_NO_CONTEXT && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
        GL.createCapabilities();
        // Having seen a large block freed, glibc keeps llvmpipe's bins between frames: see mallopt(3).
        LibCStdlib.nfree(LibCStdlib.nmalloc(31L << 20));
    }

    private static long config(long display) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int[] wanted = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
            PointerBuffer config = stack.mallocPointer(1);
            int[] count = {0};
            require(eglChooseConfig(display, wanted, config, count) && count[0] > 0);
            return config.get(0);
        }
    }

    static MesaContext open() {
        try {
            return new MesaContext();
        } catch (LinkageError | IllegalStateException failure) {
            throw new LambentException(MISSING, failure);
        }
    }

    private static void require(boolean success) {
        if (!success) {
            throw new LambentException(MISSING);
        }
    }

    String driver() {
        return String.valueOf(glGetString(GL_RENDERER));
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
    }
}
