package dev.lambent.backend.opengl;

import static org.lwjgl.egl.EGL15.*;

import dev.lambent.backend.opengl.Adapters.Adapter;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EXTDeviceEnumeration;
import org.lwjgl.egl.EXTDeviceQuery;
import org.lwjgl.egl.EXTPlatformDevice;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** Finds the devices that EGL offers without a display server. Their displays serve the whole process, so none is terminated. */
final class EglDisplays {
    /** From EGL_MESA_platform_surfaceless. */
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    private static final int MOST_DEVICES = 64;

    private EglDisplays() {}

    static synchronized Adapters adapters() {
        // Left alone, LWJGL would look for OpenGL through GLX.
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        if (GL.getFunctionProvider() == null) {
            GL.create(EGL.getFunctionProvider());
        }
        String extensions = String.valueOf(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS));
        Adapter usual = new Adapter(
                true,
                () -> new EglContext(
                        extensions.contains("EGL_MESA_platform_surfaceless")
                                ? display(PLATFORM_SURFACELESS, EGL_DEFAULT_DISPLAY)
                                : eglGetDisplay(EGL_DEFAULT_DISPLAY)));
        List<Adapter> devices = extensions.contains("EGL_EXT_platform_device") ? devices() : List.of();
        String software = System.getenv().getOrDefault("LIBGL_ALWAYS_SOFTWARE", "");
        return new Adapters(usual, devices.isEmpty() ? List.of(usual) : devices, software.matches("(?i)1|true|y|yes"));
    }

    private static List<Adapter> devices() {
        List<Adapter> adapters = new ArrayList<>();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer devices = stack.mallocPointer(MOST_DEVICES);
            IntBuffer count = stack.callocInt(1);
            EXTDeviceEnumeration.eglQueryDevicesEXT(devices, count);
            for (int i = 0; i < count.get(0); i++) {
                long device = devices.get(i);
                String extensions = String.valueOf(EXTDeviceQuery.eglQueryDeviceStringEXT(device, EGL_EXTENSIONS));
                adapters.add(new Adapter(
                        !extensions.contains("EGL_MESA_device_software"),
                        () -> new EglContext(display(EXTPlatformDevice.EGL_PLATFORM_DEVICE_EXT, device))));
            }
        }
        return adapters;
    }

    /** The surfaceless platform demands a null native display, which LWJGL's own wrapper refuses. */
    private static long display(int platform, long nativeDisplay) {
        return JNI.callPPP(platform, nativeDisplay, 0L, EGL.getCapabilities().eglGetPlatformDisplayEXT);
    }
}
