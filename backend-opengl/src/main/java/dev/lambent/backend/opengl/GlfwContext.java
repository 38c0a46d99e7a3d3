package dev.lambent.backend.opengl;

import static org.lwjgl.glfw.GLFW.*;

import dev.lambent.diagnostics.LambentException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** The context of a hidden window. GLFW is never terminated, because the application may be using it too. */
final class GlfwContext implements Context {
    /** GLFW wants all windows made and destroyed by one thread; their contexts may be current on any. */
    private static final ConfinedThread WINDOWS = new ConfinedThread("lambent-glfw");

    private final long window = WINDOWS.call(GlfwContext::createWindow);

    GlfwContext() {
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
    }

    private static long createWindow() {
        if (Platform.get() == Platform.MACOSX) {
            useMainThreadOfMacOs();
        }
        if (!glfwInit()) {
            throw failure("GLFW did not start");
        }
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, GLFW_LOSE_CONTEXT_ON_RESET);
        long window = glfwCreateWindow(1, 1, "Lambent", MemoryUtil.NULL, MemoryUtil.NULL);
        if (window == MemoryUtil.NULL) {
            throw failure("GLFW made no window");
        }
        return window;
    }

    /**
     * Cocoa works only on the process's first thread. The JVM parks that in an event loop, to which LWJGL's
     * asynchronous build of GLFW posts its calls. If Java code runs there instead, they would wait for ever.
     */
    private static void useMainThreadOfMacOs() {
        if ("1"
                .equals(System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                        + ProcessHandle.current().pid()))) {
            throw new LambentException("the JVM must run without -XstartOnFirstThread");
        }
        Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        Configuration.GLFW_CHECK_THREAD0.set(false);
        glfwInitHint(GLFW_COCOA_MENUBAR, GLFW_FALSE);
        glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    }

    private static LambentException failure(String problem) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return new LambentException(problem + " (" + MemoryUtil.memUTF8Safe(description.get(0)) + ")");
        }
    }

    @Override
    public void close() {
        GL.setCapabilities(null);
        glfwMakeContextCurrent(MemoryUtil.NULL);
        WINDOWS.run(() -> glfwDestroyWindow(window));
    }
}
