package dev.lambent.glsl;

import dev.lambent.program.Program;
import org.apiguardian.api.API;

/** Writes a {@link Program} as GLSL 3.30. */
@API(status = API.Status.STABLE)
public final class Glsl {
    private Glsl() {}

    /** Returns statements that compute the program's outputs, to stand in the body of a function. */
    public static String statements(Program program, GlslNames names) {
        return new StatementWriter(program, names).write();
    }

    /**
     * Returns one function that needs nothing but its arguments.
     *
     * <p>It is called {@code lambent_} followed by the name. Its arguments are the inputs ({@code in_normal}), the
     * uniforms ({@code u_diffuse}), the tables as one-channel buffer textures ({@code table_lights}) and the textures
     * ({@code map_diffuse}, with width, height and levels in {@code u_diffuse_size}). Components of one name form a
     * vector, as long as the last one that is read. Characters that GLSL does not allow in a name become underscores.
     * Up to four outputs are returned as a float or a vector, and more as an array.
     *
     * @throws IllegalArgumentException if the program has no output
     */
    public static String function(Program program, String name) {
        return new FunctionWriter(program).write(name);
    }
}
