package dev.lambent.backend.opengl;

import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Rewrites a bound program so that short loops over tables, such as those over lights, read uniforms instead. llvmpipe
 * fetches a table's entry for each pixel on its own, but a uniform once for all. Whatever follows from uniforms alone
 * is computed here. The new program depends on how often the loops turn, and on no other value.
 */
final class Unroller implements Statement.Visitor {
    private static final int MOST_TURNS = 32;

    /** Compile time grows faster than a shader's length. */
    private static final int MOST_STATEMENTS = 4000;

    private final BoundProgram source;
    private final Value[] values;
    private final Bindings.Builder bindings = Bindings.builder();
    private final List<String> uniforms = new ArrayList<>();
    private final List<String> tables = new ArrayList<>();
    private final List<Statement> prologue = new ArrayList<>();
    private List<Statement> block = new ArrayList<>();
    private int ids;
    private int unrolled;

    /** While a loop's turns are counted, nothing is written. */
    private boolean rehearsing;

    private boolean readsKnownEntry;

    /** A value of the old program. One whose number is known gets its id when the new program first needs it. */
    private static final class Value {
        final boolean known;
        final float number;
        int id;

        Value(boolean known, float number, int id) {
            this.known = known;
            this.number = number;
            this.id = id;
        }

        static Value known(float number) {
            return new Value(true, number, -1);
        }
    }

    private Unroller(BoundProgram source) {
        this.source = source;
        values = new Value[source.program().valueCount()];
    }

    /** Returns a program with the same inputs and results; the same one, if it has no such loop. */
    static BoundProgram unroll(BoundProgram bound) {
        Program program = bound.program();
        return program.tables().isEmpty() || program.body().stream().noneMatch(Statement.Repeat.class::isInstance)
                ? bound
                : new Unroller(bound).rewrite();
    }

    private BoundProgram rewrite() {
        Program old = source.program();
        run(old.body());
        if (unrolled == 0) {
            return source;
        }
        Program.Builder program = Program.builder();
        old.outputs().forEach(output -> program.output(id(values[output])));
        for (int slot = 0; slot < old.textures().size(); slot++) {
            bindings.texture(old.textures().get(slot).name(), source.texture(slot));
        }
        prologue.addAll(block);
        return program.body(prologue, ids)
                .inputs(old.inputs())
                .uniforms(uniforms)
                .tables(tables)
                .textures(old.textures())
                .build()
                .bind(bindings.build());
    }

    private void run(List<Statement> statements) {
        for (Statement statement : statements) {
            statement.accept(this);
        }
    }

    private int id(Value value) {
        if (value.id < 0) {
            value.id = ids++;
            String name = Integer.toString(uniforms.size());
            prologue.add(new Statement.ReadUniform(value.id, uniforms.size()));
            uniforms.add(name);
            bindings.uniform(name, value.number);
        }
        return value.id;
    }

    private List<Integer> ids(List<Integer> old) {
        return old.stream().map(operand -> id(values[operand])).toList();
    }

    private Value unknown() {
        return new Value(false, 0, rehearsing ? 0 : ids++);
    }

    private void write(int oldId, int width, IntFunction<Statement> statement) {
        for (int i = 0; i < width; i++) {
            values[oldId + i] = unknown();
        }
        if (!rehearsing) {
            block.add(statement.apply(values[oldId].id));
        }
    }

    @Override
    public void constant(Statement.Constant constant) {
        values[constant.id()] = new Value(true, constant.value(), ids);
        prologue.add(new Statement.Constant(ids++, constant.value()));
    }

    @Override
    public void input(Statement.ReadInput read) {
        write(read.id(), 1, id -> new Statement.ReadInput(id, read.slot()));
    }

    @Override
    public void uniform(Statement.ReadUniform read) {
        values[read.id()] = Value.known(source.uniforms()[read.slot()]);
    }

    @Override
    public void compute(Statement.Compute compute) {
        float[] numbers = new float[compute.operands().size()];
        for (int i = 0; i < numbers.length; i++) {
            Value operand = values[compute.operands().get(i)];
            if (!operand.known) {
                write(compute.id(), 1, id -> new Statement.Compute(id, compute.op(), ids(compute.operands())));
                return;
            }
            numbers[i] = operand.number;
        }
        values[compute.id()] = Value.known(compute.op().apply(numbers));
    }

    @Override
    public void table(Statement.ReadTable read) {
        float[] table = source.table(read.slot());
        Value index = values[read.index()];
        if (index.known) {
            readsKnownEntry = true;
            values[read.id()] = Value.known(table[Wrap.CLAMP.apply((int) index.number, table.length)]);
        } else {
            write(read.id(), 1, id -> new Statement.ReadTable(id, keepTable(read.slot()), index.id));
        }
    }

    private int keepTable(int slot) {
        String name = source.program().tables().get(slot);
        if (!tables.contains(name)) {
            tables.add(name);
            bindings.table(name, source.table(slot));
        }
        return tables.indexOf(name);
    }

    @Override
    public void texture(Statement.ReadTexture read) {
        write(
                read.id(),
                4,
                id -> new Statement.ReadTexture(id, read.slot(), read.interpolated(), ids(read.operands())));
    }

    @Override
    public void repeat(Statement.Repeat loop) {
        if (rehearsing) {
            loop.carried().forEach(carried -> values[carried.result()] = unknown());
            return;
        }
        int length = length(loop.body());
        rehearsing = true;
        readsKnownEntry = false;
        int turns = turn(loop, Math.min(MOST_TURNS, (MOST_STATEMENTS - unrolled) / length));
        rehearsing = false;
        if (turns > 0 && readsKnownEntry) {
            unrolled += turns * length;
            turn(loop, turns);
        } else {
            keep(loop);
        }
    }

    private static int length(List<Statement> statements) {
        return 1
                + statements.stream()
                        .mapToInt(statement -> statement instanceof Statement.Repeat loop ? length(loop.body()) : 1)
                        .sum();
    }

    /** Runs a loop to its end and returns the number of turns; -1 if that is unknown, or more than allowed. */
    private int turn(Statement.Repeat loop, int allowed) {
        List<Statement.Carried> carried = loop.carried();
        List<Value> state = carried.stream().map(each -> values[each.initial()]).toList();
        int turns = 0;
        while (turns < loop.limit() && !(state.get(0).known && state.get(0).number == 0)) {
            if (!state.get(0).known || turns >= allowed) {
                return -1;
            }
            values[loop.counter()] = Value.known((float) turns++);
            for (int i = 0; i < carried.size(); i++) {
                values[carried.get(i).variable()] = state.get(i);
            }
            run(loop.body());
            state = carried.stream().map(each -> values[each.next()]).toList();
        }
        for (int i = 0; i < carried.size(); i++) {
            values[carried.get(i).result()] = state.get(i);
        }
        return turns;
    }

    private void keep(Statement.Repeat loop) {
        List<Statement> outer = block;
        block = new ArrayList<>();
        values[loop.counter()] = unknown();
        loop.carried().forEach(each -> values[each.variable()] = unknown());
        run(loop.body());
        List<Statement.Carried> carried = new ArrayList<>();
        for (Statement.Carried each : loop.carried()) {
            values[each.result()] = unknown();
            carried.add(new Statement.Carried(
                    values[each.variable()].id,
                    id(values[each.initial()]),
                    id(values[each.next()]),
                    values[each.result()].id));
        }
        outer.add(new Statement.Repeat(values[loop.counter()].id, loop.limit(), carried, block));
        block = outer;
    }
}
