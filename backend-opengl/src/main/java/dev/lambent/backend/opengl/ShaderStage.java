package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.opengl.TextureUnit.Form;
import dev.lambent.glsl.Glsl;
import dev.lambent.glsl.GlslNames;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where one shader stage finds what its program reads. One array of vec4 holds the uniforms, then the start and last
 * index of each table, then the size of each texture, then the place of each that is in an atlas.
 */
final class ShaderStage {
    /** Up to this many loops compile quickly on any driver. */
    private static final int FEW_LOOPS = 4;

    private final Program program;
    private final String prefix;
    private final List<TextureUnit> units;
    private final List<Integer> packedSlots;
    private final boolean guarded;

    /**
     * llvmpipe counts the turns of all loops in one variable, and LLVM traces its value from each loop through all earlier ones,
     * in exponential time. It gives up at a loop within a loop, so each gets an outer one that turns once.
     */
    private final boolean nestsLoops;

    /** The prefix starts each of this stage's names, which are shared with the other stage. */
    ShaderStage(StageProgram.Code code, String prefix, Driver driver) {
        program = code.program();
        units = code.units();
        this.prefix = prefix;
        packedSlots = units.stream()
                .filter(unit -> unit.form() == Form.ATLAS)
                .flatMap(unit -> unit.slots().stream())
                .toList();
        guarded = LoopGuard.isNeeded(program, driver);
        nestsLoops = driver.has(Trait.COMPILES_LOOPS_SLOWLY) && countLoops(program.body()) > FEW_LOOPS;
    }

    private static int countLoops(List<Statement> statements) {
        return statements.stream()
                .mapToInt(statement -> statement instanceof Statement.Repeat loop ? 1 + countLoops(loop.body()) : 0)
                .sum();
    }

    Program program() {
        return program;
    }

    /** Returns whether the stage reports to the {@link LoopGuard}. */
    boolean isGuarded() {
        return guarded;
    }

    List<TextureUnit> units() {
        return units;
    }

    /** Returns the samplers' names: one for each of {@link #units()}, then one for the tables if there are any. */
    List<String> samplerNames() {
        List<String> names = new ArrayList<>(units.stream().map(this::name).toList());
        if (!program.tables().isEmpty()) {
            names.add(prefix + "Tables");
        }
        return names;
    }

    private String name(TextureUnit unit) {
        return prefix + "Texture" + units.indexOf(unit);
    }

    private Optional<String> samplerName(int slot, Form form) {
        return units.stream()
                .filter(unit -> unit.form() == form && unit.slots().contains(slot))
                .findFirst()
                .map(this::name);
    }

    String valuesName() {
        return prefix + "Values";
    }

    private int tableVector(int slot) {
        return (program.uniforms().size() + 3) / 4 + slot;
    }

    private int textureVector(int slot) {
        return tableVector(program.tables().size()) + slot;
    }

    private int placeVector(int slot) {
        return textureVector(program.textures().size()) + packedSlots.indexOf(slot);
    }

    int vectorCount() {
        return textureVector(program.textures().size()) + packedSlots.size();
    }

    /** Fails unless the driver has room for this as a fragment shader that also takes some other texture units. */
    void requireFitsPixelShader(Driver driver, int otherUnits) {
        driver.requireAtMost(Limit.PIXEL_TEXTURES, otherUnits + samplerNames().size());
        driver.requireAtMost(Limit.PIXEL_UNIFORMS, 4L * vectorCount());
    }

    /** Returns the content of the array of vec4. */
    float[] values(BoundProgram bound, Textures textures) {
        float[] values = Arrays.copyOf(bound.uniforms(), 4 * vectorCount());
        int start = 0;
        for (int slot = 0; slot < program.tables().size(); slot++) {
            // In two parts, because a float counts exactly only up to 2^24.
            values[4 * tableVector(slot)] = (float) (start >> 16);
            values[4 * tableVector(slot) + 1] = (float) (start & 0xffff);
            values[4 * tableVector(slot) + 2] = (float) (bound.table(slot).length - 1);
            start += bound.table(slot).length;
        }
        for (int slot = 0; slot < program.textures().size(); slot++) {
            int[] size = textures.size(bound.texture(slot));
            values[4 * textureVector(slot)] = (float) size[0];
            values[4 * textureVector(slot) + 1] = (float) size[1];
            values[4 * textureVector(slot) + 2] =
                    (float) bound.texture(slot).levels().size();
        }
        units.stream().filter(unit -> unit.form() == Form.ATLAS).forEach(unit -> writePlaces(unit, bound, values));
        return values;
    }

    private void writePlaces(TextureUnit unit, BoundProgram bound, float[] values) {
        TextureAtlas atlas = new TextureAtlas(unit.textures(bound));
        for (int index = 0; index < unit.slots().size(); index++) {
            int at = 4 * placeVector(unit.slots().get(index));
            values[at] = (float) atlas.place(index).x();
            values[at + 1] = (float) atlas.place(index).y();
            values[at + 2] = (float) atlas.place(index).layer();
        }
    }

    String valuesDeclaration() {
        return vectorCount() > 0 ? "uniform vec4 " + valuesName() + "[" + vectorCount() + "];\n" : "";
    }

    /** Returns the start of the shader's source. */
    String header() {
        StringBuilder text = new StringBuilder("#version 330 core\n").append(guarded ? LoopGuard.DECLARATIONS : "");
        text.append(valuesDeclaration());
        // It stays false, which the compiler cannot know.
        text.append(nestsLoops ? "uniform bool again;\n" : "");
        units.forEach(unit ->
                text.append("uniform sampler2D" + (unit.form() == Form.ATLAS ? "Array " : " ") + name(unit) + ";\n"));
        if (!program.tables().isEmpty()) {
            text.append("uniform samplerBuffer " + prefix + "Tables;\n");
        }
        return text.append(packedSlots.isEmpty() ? "" : TextureAtlas.FUNCTIONS).toString();
    }

    /** Returns statements that leave the outputs in the floats {@code result0}, {@code result1} and so on. */
    String statements(Function<Input, String> inputs, FlatUniforms flatUniforms) {
        return Glsl.statements(program, new StageNames(inputs, flatUniforms)) + (guarded ? LoopGuard.REPORT : "");
    }

    private final class StageNames implements GlslNames {
        private final Function<Input, String> inputs;

        private final FlatUniforms flatUniforms;

        StageNames(Function<Input, String> inputs, FlatUniforms flatUniforms) {
            this.flatUniforms = flatUniforms;
            this.inputs = inputs;
        }

        private String vector(int index) {
            return (index < flatUniforms.vectors() ? FlatUniforms.NAME : valuesName()) + "[" + index + "]";
        }

        @Override
        public String input(int slot) {
            return inputs.apply(program.inputs().get(slot));
        }

        @Override
        public String uniform(int slot) {
            return vector(slot / 4) + "." + "xyzw".charAt(slot % 4);
        }

        @Override
        public String lastIndex(int slot) {
            return vector(tableVector(slot)) + ".z";
        }

        @Override
        public String entry(int slot, String index) {
            String start = vector(tableVector(slot));
            return "texelFetch(" + prefix + "Tables, (int(" + start + ".x) << 16) + int(" + start + ".y) + " + index
                    + ").r";
        }

        @Override
        public String sampler(int slot) {
            return samplerName(slot, Form.PYRAMID).orElseThrow();
        }

        @Override
        public String textureSize(int slot) {
            return vector(textureVector(slot)) + ".xyz";
        }

        @Override
        public String texel(int slot, String position, String level) {
            return atlasArguments(slot)
                    .map(atlas -> "atlasTexel(" + atlas + ", " + position + ", " + level + ")")
                    .orElseGet(() -> GlslNames.super.texel(slot, position, level));
        }

        @Override
        public String interpolated(int slot, String point, String level) {
            if (samplerName(slot, Form.PYRAMID).isPresent()) {
                return GlslNames.super.interpolated(slot, point, level);
            }
            TextureSlot wraps = program.textures().get(slot);
            return "atlasTrilinear(" + atlasArguments(slot).orElseThrow() + ", vec2("
                    + TextureAtlas.wrapped(wraps.wrapX(), point + ".x") + ", "
                    + TextureAtlas.wrapped(wraps.wrapY(), point + ".y") + "), " + level + ")";
        }

        private Optional<String> atlasArguments(int slot) {
            return samplerName(slot, Form.ATLAS)
                    .map(atlas -> atlas + ", " + textureSize(slot) + ", " + vector(placeVector(slot)) + ".xyz");
        }

        @Override
        public String anisotropic(int slot, String center, String dx, String dy) {
            return "textureGrad(" + samplerName(slot, Form.ANISOTROPIC).orElseThrow() + ", " + center + ", " + dx + ", "
                    + dy + ")";
        }

        @Override
        public String output(int index, String value) {
            return "float result" + index + " = " + value + ";";
        }

        @Override
        public String beforeLoop() {
            return nestsLoops ? "do {" : "";
        }

        @Override
        public String afterLoop(String unfinished) {
            return (nestsLoops ? "} while (again);" : "") + (guarded ? LoopGuard.note(unfinished) : "");
        }
    }
}
