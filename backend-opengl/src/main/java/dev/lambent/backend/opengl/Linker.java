package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

/** Has the driver compile and link shaders. */
final class Linker {
    private Linker() {}

    /** Returns the name of the linked program, which is then in use. */
    static int link(Driver driver, String vertex, String fragment) {
        int program = glCreateProgram();
        String log = attach(program, GL_VERTEX_SHADER, vertex) + attach(program, GL_FRAGMENT_SHADER, fragment);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            String reason = (log + glGetProgramInfoLog(program)).strip();
            glDeleteProgram(program);
            throw driver.refusal("rejected a shader: " + reason);
        }
        glUseProgram(program);
        return program;
    }

    /** Returns the compiler's errors. */
    private static String attach(int program, int stage, String source) {
        int shader = glCreateShader(stage);
        glShaderSource(shader, source);
        glCompileShader(shader);
        String log = glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE ? glGetShaderInfoLog(shader) : "";
        glAttachShader(program, shader);
        // It now lives exactly as long as the program.
        glDeleteShader(shader);
        return log;
    }
}
