package dev.lambent.kernels;

import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the live statements of a program into instructions. */
final class Lowering implements Statement.Visitor {
    final List<IrNode> body = new ArrayList<>();
    final Emitter emitter = new Emitter(body);
    final List<Variable> inputs = new ArrayList<>();
    final List<Variable> uniforms = new ArrayList<>();
    final List<Variable> outputs = new ArrayList<>();

    private final Transcendentals functions = new Transcendentals(emitter);
    private final Program program;
    private final RateAnalysis analysis;
    private final Variable[] values;

    /** The execution mask, which is 0 in the lanes that have left an enclosing loop. */
    private @Nullable Variable active;

    Lowering(Program program) {
        this.program = program;
        analysis = new RateAnalysis(program);
        values = new Variable[program.valueCount()];
        program.inputs().forEach(unused -> inputs.add(emitter.variable(Rate.LANE)));
        program.uniforms().forEach(unused -> uniforms.add(emitter.variable(Rate.BINDING)));
        program.body().forEach(statement -> statement.accept(this));
        program.outputs().forEach(id -> outputs.add(emitter.asRow(values[id])));
    }

    @Override
    public void constant(Statement.Constant constant) {
        values[constant.id()] = emitter.constant(constant.value());
    }

    @Override
    public void input(Statement.ReadInput read) {
        values[read.id()] = inputs.get(read.slot());
    }

    @Override
    public void uniform(Statement.ReadUniform read) {
        values[read.id()] = uniforms.get(read.slot());
    }

    @Override
    public void compute(Statement.Compute compute) {
        if (!analysis.isLive(compute.id())) {
            return;
        }
        Variable[] operands = operands(compute.operands());
        values[compute.id()] = switch (compute.op()) {
            case ADD -> emitter.apply(Opcode.ADD, operands);
            case SUB -> emitter.apply(Opcode.SUB, operands);
            case MUL -> emitter.apply(Opcode.MUL, operands);
            case DIV -> emitter.apply(Opcode.DIV, operands);
            case NEGATE -> emitter.apply(Opcode.NEGATE, operands);
            case ABS -> emitter.apply(Opcode.ABS, operands);
            case SQRT -> emitter.apply(Opcode.SQRT, operands);
            case IF_LESS -> emitter.apply(Opcode.IF_LESS, operands);
            case IF_AT_MOST -> emitter.apply(Opcode.IF_AT_MOST, operands);
            case IF_EQUAL -> emitter.apply(Opcode.IF_EQUAL, operands);
            case MIN -> emitter.min(operands[0], operands[1]);
            case MAX -> emitter.max(operands[0], operands[1]);
            case FLOOR -> functions.floor(operands[0]);
            case EXP2 -> functions.exp2(operands[0]);
            case LOG2 -> functions.log2(operands[0]);
            case SIN -> functions.sin(operands[0]);
            case COS -> functions.cos(operands[0]);
            case ATAN2 -> functions.atan2(operands[0], operands[1]);
        };
    }

    private Variable[] operands(List<Integer> ids) {
        Variable[] operands = new Variable[ids.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = values[ids.get(i)];
        }
        return operands;
    }

    @Override
    public void table(Statement.ReadTable read) {
        if (analysis.isLive(read.id())) {
            Variable index = values[read.index()];
            values[read.id()] = emitter.variable(index.rate);
            emitter.append(Opcode.TABLE, List.of(values[read.id()]), index).source = read.slot();
        }
    }

    @Override
    public void texture(Statement.ReadTexture read) {
        List<Variable> results = new ArrayList<>();
        for (int id = read.id(); id < read.id() + 4; id++) {
            if (analysis.isLive(id)) {
                values[id] = emitter.variable(Rate.LANE);
                results.add(values[id]);
            }
        }
        if (results.isEmpty()) {
            return;
        }
        Variable[] at = operands(read.operands());
        if (read.interpolated()) {
            TextureSlot slot = program.textures().get(read.slot());
            at[0] = functions.wrap(at[0], slot.wrapX());
            at[1] = functions.wrap(at[1], slot.wrapY());
            at[2] = emitter.add(emitter.max(at[2], emitter.constant(0)), BilinearTaps.LEVEL_BIAS);
        }
        Arrays.setAll(at, i -> emitter.asRow(at[i]));
        IrNode.Instruction gather = emitter.append(read.interpolated() ? Opcode.FILTER : Opcode.TEXEL, results, at);
        gather.source = read.slot();
        gather.channels = analysis.channels(read);
    }

    @Override
    public void repeat(Statement.Repeat loop) {
        List<Statement.Carried> carried = loop.carried().stream()
                .filter(value -> analysis.isLive(value.variable()))
                .toList();
        if (carried.isEmpty()) {
            return;
        }
        Variable enclosing = active;
        for (int i = 0; i < carried.size(); i++) {
            Statement.Carried value = carried.get(i);
            Rate rate = analysis.rate(value.variable());
            Variable initial = values[value.initial()];
            if (i == 0 && rate == Rate.LANE && enclosing != null) {
                initial = emitter.ifZero(enclosing, enclosing, initial);
            }
            values[value.variable()] = emitter.copy(initial, rate);
            values[value.result()] = values[value.variable()];
        }
        Variable proceed = values[carried.get(0).variable()];
        values[loop.counter()] = emitter.variable(Rate.TURN);
        IrNode.Cycle cycle = new IrNode.Cycle(
                values[loop.counter()], loop.limit(), proceed, new ArrayList<>(), new LinkedHashSet<>());

        List<IrNode> outer = emitter.block;
        outer.add(cycle);
        emitter.block = cycle.body();
        active = proceed.isRow() ? proceed : enclosing;
        loop.body().forEach(statement -> statement.accept(this));
        carry(carried, proceed);
        active = enclosing;
        emitter.block = outer;
    }

    /** Assigns all carried values at once, except in lanes that have finished. */
    private void carry(List<Statement.Carried> carried, Variable proceed) {
        List<Variable> variables =
                carried.stream().map(value -> values[value.variable()]).toList();
        List<Variable> following = new ArrayList<>();
        for (Statement.Carried value : carried) {
            Variable next = values[value.next()];
            if (proceed.isRow()) {
                next = emitter.ifZero(proceed, values[value.variable()], next);
            } else if (variables.contains(next)) {
                next = emitter.copy(next, next.rate);
            }
            following.add(next);
        }
        for (int i = 0; i < variables.size(); i++) {
            emitter.append(Opcode.COPY, List.of(variables.get(i)), following.get(i)).carries = true;
        }
    }
}
