package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;
import static org.lwjgl.opengl.GL42C.GL_ATOMIC_COUNTER_BUFFER;

import dev.lambent.program.Statement;
import java.util.List;

/** Turns llvmpipe's silent end of long loops into an error: shaders that could get there count their turns. */
final class LoopGuard {
    /** What llvmpipe allows all loops of one invocation together. The test that ends a loop counts as a turn. */
    static final int MOST_TURNS = 65535;

    static final String DECLARATIONS = """
            #extension GL_ARB_shader_atomic_counters : require
            #extension GL_ARB_shader_image_load_store : require
            layout(binding = 0) uniform atomic_uint overruns;
            int turns = 0;
            """;

    private final Driver driver;
    private final int counter;

    LoopGuard(Driver driver) {
        this.driver = driver;
        counter = driver.capsLoops() ? glGenBuffers() : 0;
    }

    /** Returns the most turns that the statements can make. */
    static double mostTurns(List<Statement> statements) {
        double turns = 0;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Repeat loop) {
                turns += 1 + loop.limit() * (1 + mostTurns(loop.body()));
            }
        }
        return turns;
    }

    /** Returns the statement that reports an overrun. It allows for the tests that end inner loops. */
    static String report() {
        return "    if (turns >= " + MOST_TURNS + ") atomicCounterIncrement(overruns);\n";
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
                throw driver.refusal("stops a shader's loops after " + MOST_TURNS + " turns, and this one needs more");
            }
        }
    }
}
