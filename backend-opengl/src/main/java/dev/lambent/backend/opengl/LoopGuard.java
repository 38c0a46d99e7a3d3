package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;
import static org.lwjgl.opengl.GL42C.GL_ATOMIC_COUNTER_BUFFER;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.settings.Size;
import java.util.List;

/**
 * Turns a driver's silent end of long loops into an error. llvmpipe allows 65,535 turns to all loops of a shader together, and
 * to neighbouring pixels together. A shader that could get there looks after each loop whether its condition still holds.
 */
final class LoopGuard {
    static final String DECLARATIONS = """
            #extension GL_ARB_shader_atomic_counters : require
            #extension GL_ARB_shader_image_load_store : require
            #extension GL_ARB_shading_language_420pack : enable
            layout(binding = 0) uniform atomic_uint overruns;
            bool cut = false;
            """;

    static final String REPORT = "    if (cut) atomicCounterIncrement(overruns);\n";

    /** Twice what a counter of 16 bits allows. */
    private static final int PROBED_TURNS = 1 << 17;

    /** The floor keeps a compiler from replacing the loop by a product. */
    private static final String PROBE = """
            #version 330 core
            uniform int turns;
            out vec4 color0;
            void main() {
                float count = 0.0;
                for (int i = 0; i < turns; i++) count = floor(count + 1.25);
                color0 = vec4(count);
            }
            """;

    private final Driver driver;
    private final int counter;

    LoopGuard(Driver driver) {
        this.driver = driver;
        counter = Double.isFinite(driver.mostTurns()) && driver.has(Trait.ATOMIC_COUNTERS) ? glGenBuffers() : 0;
    }

    /** Runs a long loop for one pixel, and returns the turns after which the driver ended it, or infinity. */
    static double probe(Driver driver) {
        Framebuffer pixel =
                new Framebuffer(new Framebuffer.Layout("probe", new Size(1, 1), 1, List.of(GL_RGBA32F)), driver);
        int program = driver.link(FullscreenShaders.ONE_TRIANGLE, PROBE);
        int noVertices = glGenVertexArrays();
        pixel.bind();
        glUniform1i(glGetUniformLocation(program, "turns"), PROBED_TURNS);
        glBindVertexArray(noVertices);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        float[] color = new float[4];
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, color);
        glDeleteVertexArrays(noVertices);
        glDeleteProgram(program);
        pixel.delete();
        driver.check();
        return color[0] < PROBED_TURNS ? color[0] : Double.POSITIVE_INFINITY;
    }

    /** Returns whether the driver could cut a program's loops short, and fails if no shader could report that. */
    static boolean isNeeded(Program program, Driver driver) {
        boolean needed = mostTurns(program.body()) > driver.mostTurns();
        if (needed && !driver.has(Trait.ATOMIC_COUNTERS)) {
            throw overrun(driver, "may need more");
        }
        return needed;
    }

    /** Allows each loop a turn for the test that ends it, and two for an outer loop that turns once. */
    private static double mostTurns(List<Statement> statements) {
        double turns = 0;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Repeat loop) {
                turns += 3 + loop.limit() * (1 + mostTurns(loop.body()));
            }
        }
        return turns;
    }

    /** Returns the statement that follows a loop. */
    static String note(String unfinished) {
        return "if (" + unfinished + ") cut = true;";
    }

    private static LambentException overrun(Driver driver, String need) {
        return driver.refusal(
                "stops a shader's loops after " + (long) driver.mostTurns() + " turns, and this one " + need);
    }

    void reset() {
        if (counter != 0) {
            glBindBufferBase(GL_ATOMIC_COUNTER_BUFFER, 0, counter);
            glBufferData(GL_ATOMIC_COUNTER_BUFFER, new int[1], GL_DYNAMIC_READ);
        }
    }

    void check() {
        if (counter != 0) {
            int[] overruns = {0};
            glGetBufferSubData(GL_ATOMIC_COUNTER_BUFFER, 0, overruns);
            if (overruns[0] != 0) {
                throw overrun(driver, "needs more");
            }
        }
    }
}
