/** Draws with OpenGL 3.3 core through LWJGL. */
module dev.lambent.backend.opengl {
    requires dev.lambent.core;
    requires org.lwjgl;
    requires org.lwjgl.egl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.backend.opengl.OpenGlBackend;
}
