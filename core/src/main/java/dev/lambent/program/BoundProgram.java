package dev.lambent.program;

import dev.lambent.image.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A program with the values that it reads, arranged by slot. Its arrays are shared and must not be changed. */
@API(status = API.Status.STABLE)
public final class BoundProgram {
    private final Program program;
    private final float[] uniforms;
    private final List<float[]> tables = new ArrayList<>();
    private final List<Texture> textures = new ArrayList<>();

    BoundProgram(Program program, Bindings[] layers) {
        this.program = program;
        uniforms = new float[program.uniforms().size()];
        for (int slot = 0; slot < uniforms.length; slot++) {
            uniforms[slot] =
                    find(layers, layer -> layer.uniforms, program.uniforms().get(slot));
        }
        for (String name : program.tables()) {
            tables.add(find(layers, layer -> layer.tables, name));
        }
        for (TextureSlot slot : program.textures()) {
            textures.add(find(layers, layer -> layer.textures, slot.name()));
        }
    }

    private BoundProgram(Program program, BoundProgram values) {
        this.program = program;
        uniforms = values.uniforms;
        tables.addAll(values.tables);
        textures.addAll(values.textures);
    }

    /**
     * Returns these values with a program that was rewritten.
     *
     * @throws IllegalArgumentException unless it reads the same names in the same slots
     */
    public BoundProgram withProgram(Program rewritten) {
        if (!rewritten.uniforms().equals(program.uniforms())
                || !rewritten.tables().equals(program.tables())
                || !rewritten.textures().equals(program.textures())) {
            throw new IllegalArgumentException("the program reads other values");
        }
        return new BoundProgram(rewritten, this);
    }

    private static <V> V find(Bindings[] layers, Function<Bindings, Map<String, V>> kind, String name) {
        for (Bindings layer : layers) {
            V value = kind.apply(layer).get(name);
            if (value != null) {
                return value;
            }
        }
        throw new IllegalStateException("nothing is bound to " + name);
    }

    /** Returns the program. */
    public Program program() {
        return program;
    }

    /** Returns the values that it reads by name, to bind a program that was derived from it. */
    @API(status = API.Status.EXPERIMENTAL)
    public Bindings bindings() {
        Bindings.Builder all = Bindings.builder();
        for (int slot = 0; slot < textures.size(); slot++) {
            all.texture(program.textures().get(slot).name(), textures.get(slot));
        }
        for (int slot = 0; slot < tables.size(); slot++) {
            all.table(program.tables().get(slot), tables.get(slot));
        }
        for (int slot = 0; slot < uniforms.length; slot++) {
            all.uniform(program.uniforms().get(slot), uniforms[slot]);
        }
        return all.build();
    }

    /** Returns the uniforms' values, by slot. */
    public float[] uniforms() {
        return uniforms;
    }

    /** Returns the table in a slot. */
    public float[] table(int slot) {
        return tables.get(slot);
    }

    /** Returns the texture in a slot. */
    public Texture texture(int slot) {
        return textures.get(slot);
    }
}
