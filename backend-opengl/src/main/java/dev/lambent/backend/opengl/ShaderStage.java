package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.glsl.Glsl;
import dev.lambent.glsl.GlslNames;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Where one shader stage finds what its program reads. One array of vec4 holds the uniforms, then the start and last
 * index of each table, then the size of each texture.
 */
final class ShaderStage {
    private final Program program;
    private final String prefix;
    private final List<Unit> units = new ArrayList<>();
    private final boolean guarded;

    /** A texture unit's content. */
    record Unit(int slot, boolean atlas) {}

    /** The prefix starts each of this stage's names, which are shared with the other stage. */
    ShaderStage(Program program, String prefix, Driver driver) {
        this.program = program;
        this.prefix = prefix;
        guarded = driver.capsLoops() && LoopGuard.mostTurns(program.body()) >= LoopGuard.MOST_TURNS;
        findUnits(program.body(), new HashSet<>(), driver.sharesLevels());
    }

    private void findUnits(List<Statement> statements, Set<Integer> constants, boolean sharesLevels) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Constant constant) {
                constants.add(constant.id());
            } else if (statement instanceof Statement.Repeat loop) {
                findUnits(loop.body(), constants, sharesLevels);
            } else if (statement instanceof Statement.ReadTexture read) {
                boolean levelVaries = !constants.contains(read.operands().get(2));
                Unit unit = new Unit(read.slot(), sharesLevels && levelVaries && !read.interpolated());
                if (!units.contains(unit)) {
                    units.add(unit);
                }
            }
        }
    }

    Program program() {
        return program;
    }

    /** Returns whether the stage counts its turns for the {@link LoopGuard}. */
    boolean isGuarded() {
        return guarded;
    }

    List<Unit> units() {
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

    private String name(Unit unit) {
        return prefix + (unit.atlas() ? "Atlas" : "Texture") + unit.slot();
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

    int vectorCount() {
        return textureVector(program.textures().size());
    }

    /** Fails unless the driver has room for this as a fragment shader that also takes some other texture units. */
    void requireFitsPixelShader(Driver driver, int otherUnits) {
        driver.requireAtMost(
                GL_MAX_TEXTURE_IMAGE_UNITS, otherUnits + samplerNames().size(), "textures in a pixel shader");
        driver.requireAtMost(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 4L * vectorCount(), "uniforms in a pixel shader");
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
        return values;
    }

    String valuesDeclaration() {
        return vectorCount() > 0 ? "uniform vec4 " + valuesName() + "[" + vectorCount() + "];\n" : "";
    }

    /** Returns the start of the shader's source. */
    String header() {
        StringBuilder text = new StringBuilder("#version 330 core\n").append(guarded ? LoopGuard.DECLARATIONS : "");
        text.append(valuesDeclaration());
        units.forEach(unit -> text.append("uniform sampler2D " + name(unit) + ";\n"));
        if (!program.tables().isEmpty()) {
            text.append("uniform samplerBuffer " + prefix + "Tables;\n");
        }
        return text.append(units.stream().anyMatch(Unit::atlas) ? Textures.ATLAS_CORNER : "")
                .toString();
    }

    /** Returns statements that leave the outputs in the floats {@code result0}, {@code result1} and so on. */
    String statements(Function<Input, String> inputs, FlatUniforms flatUniforms) {
        return Glsl.statements(program, new StageNames(inputs, flatUniforms)) + (guarded ? LoopGuard.report() : "");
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
            return name(new Unit(slot, false));
        }

        @Override
        public String textureSize(int slot) {
            return vector(textureVector(slot)) + ".xyz";
        }

        @Override
        public String texel(int slot, String position, String level) {
            Unit atlas = new Unit(slot, true);
            if (!units.contains(atlas)) {
                return GlslNames.super.texel(slot, position, level);
            }
            String corner = "atlasCorner(ivec2(" + textureSize(slot) + "), " + level + ")";
            return "texelFetch(" + name(atlas) + ", " + corner + " + " + position + ", 0)";
        }

        @Override
        public String output(int index, String value) {
            return "float result" + index + " = " + value + ";";
        }

        @Override
        public String eachTurn() {
            return guarded ? "turns++;" : "";
        }
    }
}
