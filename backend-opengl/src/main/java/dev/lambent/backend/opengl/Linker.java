package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

/** Has the driver compile and link shaders. */
@FunctionalInterface
interface Linker {

    /** Returns the name of the linked program, which is then in use. */
    int link(Driver driver, String vertex, String fragment);

    /** Does that with the current context. */
    static int compile(Driver driver, String vertex, String fragment) {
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
