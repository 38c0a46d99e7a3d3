package dev.lambent.backend.opengl;

import static org.lwjgl.egl.EGL15.*;

import dev.lambent.diagnostics.LambentException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libc.LibCStdlib;

/** A context without a surface, which needs no display server. */
final class EglContext implements Context {
    /** From EGL_MESA_platform_surfaceless. */
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    /** Just under the largest block from which glibc learns. */
    private static final long LARGE_BLOCK_BYTES = 31L << 20;

    private final long display = initializeDisplay();
    private final long context;

    EglContext() {
        require(eglBindAPI(EGL_OPENGL_API), "EGL has no desktop OpenGL");
        int[] attributes = {
            EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL_NONE
        };
        context = eglCreateContext(display, chooseConfig(), EGL_NO_CONTEXT, attributes);
        require(context != EGL_NO_CONTEXT, "the driver made no core context");
        try {
            require(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context), "the driver needs a surface");
            GL.createCapabilities();
            keepFreedMemory();
        } catch (RuntimeException failure) {
            eglDestroyContext(display, context);
            throw failure;
        }
    }

    /** The display is one for the whole process, so it is never terminated: other devices may be using it. */
    private static synchronized long initializeDisplay() {
        // Left alone, LWJGL would look for OpenGL through GLX.
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        if (GL.getFunctionProvider() == null) {
            GL.create(EGL.getFunctionProvider());
        }
        String extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
        long display = extensions != null && extensions.contains("EGL_MESA_platform_surfaceless")
                ? surfacelessDisplay()
                : eglGetDisplay(EGL_DEFAULT_DISPLAY);
        require(display != EGL_NO_DISPLAY && eglInitialize(display, new int[1], new int[1]), "EGL found no driver");
        return display;
    }

    /** The extension demands a null native display, which LWJGL's own wrapper refuses. */
    private static long surfacelessDisplay() {
        return JNI.callPPP(
                PLATFORM_SURFACELESS, EGL_DEFAULT_DISPLAY, 0L, EGL.getCapabilities().eglGetPlatformDisplayEXT);
    }

    /**
     * llvmpipe allocates megabytes of bins for each frame. glibc hands them back to the system every time, unless it has
     * seen a larger block freed: see the dynamic mmap threshold in mallopt(3). The block's pages are never touched.
     */
    private static void keepFreedMemory() {
        LibCStdlib.nfree(LibCStdlib.nmalloc(LARGE_BLOCK_BYTES));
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
