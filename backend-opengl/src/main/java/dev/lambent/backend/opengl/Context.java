package dev.lambent.backend.opengl;

import org.lwjgl.system.Platform;

/** An OpenGL 3.3 core context, current on the thread that opened it. Closing it frees every object made in it. */
interface Context extends AutoCloseable {
    static Context open() {
        return Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX
                ? new GlfwContext()
                : new EglContext();
    }

    @Override
    void close();
}
