package dev.lambent.backend.opengl;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.internal.LruCache;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Appends a pass's resolve program to its pixel programs. Where nothing is blended, a sample is what one shader wrote, so
 * the pass then needs no float targets and no second step. A fused program has a colour for each image, placed as {@link
 * Shader#firstOutput} says.
 */
final class ResolveFusion {
    private static final int CAPACITY = 256;

    /** Keeps the resolve program's names apart from a shader's. */
    private static final String PREFIX = "resolve:";

    private final LruCache<Key, Program> programs = new LruCache<>(CAPACITY);

    private record Key(Program pixel, Shader.Coverage coverage, Program resolve, int targets) {}

    /** Returns what gives the fused and bound pixel program of each of a pass's opaque and cut-out shaders. */
    Function<Shader, BoundProgram> fuser(Pass pass, BoundProgram resolve) {
        Bindings values = prefixedValues(resolve);
        return shader -> programs.get(
                        new Key(shader.pixel(), shader.coverage(), resolve.program(), pass.targets()),
                        key -> new Concatenation(shader, key.resolve(), key.targets()).program())
                .bind(shader.bindings(), pass.bindings(), values);
    }

    private static Bindings prefixedValues(BoundProgram resolve) {
        Program program = resolve.program();
        Bindings.Builder values = Bindings.builder();
        for (int slot = 0; slot < program.textures().size(); slot++) {
            values.texture(PREFIX + program.textures().get(slot).name(), resolve.texture(slot));
        }
        for (int slot = 0; slot < program.tables().size(); slot++) {
            values.table(PREFIX + program.tables().get(slot), resolve.table(slot));
        }
        for (int slot = 0; slot < program.uniforms().size(); slot++) {
            values.uniform(PREFIX + program.uniforms().get(slot), resolve.uniforms()[slot]);
        }
        return values.build();
    }

    /** Renumbers the resolve program's values and slots so that they follow the pixel program's. */
    private static final class Concatenation implements Statement.Visitor {
        private final Shader shader;
        private final Program pixel;
        private final Program resolve;
        private final int targets;

        /** The new id of each of the resolve program's values. */
        private final int[] ids;

        private List<Statement> block;

        Concatenation(Shader shader, Program resolve, int targets) {
            this.shader = shader;
            this.resolve = resolve;
            this.targets = targets;
            pixel = shader.pixel();
            ids = IntStream.range(0, resolve.valueCount())
                    .map(id -> pixel.valueCount() + id)
                    .toArray();
            block = new ArrayList<>(pixel.body());
        }

        Program program() {
            resolve.body().forEach(statement -> statement.accept(this));
            List<Integer> outputs = new ArrayList<>(renumbered(resolve.outputs()));
            if (shader.coverage() == Shader.Coverage.CUTOUT) {
                outputs.add(3, pixel.outputs().get(3));
            }
            Program.Builder fused = Program.builder();
            outputs.forEach(fused::output);
            return fused.body(block, pixel.valueCount() + resolve.valueCount())
                    .inputs(pixel.inputs())
                    .hints(pixel.hints())
                    .uniforms(joined(pixel.uniforms(), resolve.uniforms(), PREFIX::concat))
                    .tables(joined(pixel.tables(), resolve.tables(), PREFIX::concat))
                    .textures(joined(
                            pixel.textures(),
                            resolve.textures(),
                            slot -> new TextureSlot(PREFIX + slot.name(), slot.wrapX(), slot.wrapY())))
                    .build();
        }

        private static <T> List<T> joined(List<T> first, List<T> second, UnaryOperator<T> rename) {
            return Stream.concat(first.stream(), second.stream().map(rename)).toList();
        }

        private List<Integer> renumbered(List<Integer> old) {
            return old.stream().map(id -> ids[id]).toList();
        }

        @Override
        public void constant(Statement.Constant constant) {
            block.add(new Statement.Constant(ids[constant.id()], constant.value()));
        }

        @Override
        public void input(Statement.ReadInput read) {
            int component = resolve.inputs().get(read.slot()).component();
            boolean alpha = component == 3 * targets;
            if (alpha) {
                block.add(new Statement.Constant(ids[read.id()], 1));
            } else {
                ids[read.id()] = pixel.outputs().get(shader.firstOutput(component / 3) + component % 3);
            }
        }

        @Override
        public void uniform(Statement.ReadUniform read) {
            block.add(new Statement.ReadUniform(ids[read.id()], pixel.uniforms().size() + read.slot()));
        }

        @Override
        public void compute(Statement.Compute compute) {
            block.add(new Statement.Compute(ids[compute.id()], compute.op(), renumbered(compute.operands())));
        }

        @Override
        public void table(Statement.ReadTable read) {
            block.add(new Statement.ReadTable(ids[read.id()], pixel.tables().size() + read.slot(), ids[read.index()]));
        }

        @Override
        public void texture(Statement.ReadTexture read) {
            int slot = pixel.textures().size() + read.slot();
            block.add(
                    new Statement.ReadTexture(ids[read.id()], slot, read.interpolated(), renumbered(read.operands())));
        }

        @Override
        public void repeat(Statement.Repeat loop) {
            List<Statement> outer = block;
            block = new ArrayList<>();
            loop.body().forEach(statement -> statement.accept(this));
            List<Statement.Carried> carried = loop.carried().stream()
                    .map(old -> new Statement.Carried(
                            ids[old.variable()], ids[old.initial()], ids[old.next()], ids[old.result()]))
                    .toList();
            outer.add(new Statement.Repeat(ids[loop.counter()], loop.limit(), carried, block));
            block = outer;
        }
    }
}
