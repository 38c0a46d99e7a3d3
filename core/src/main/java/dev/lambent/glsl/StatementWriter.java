package dev.lambent.glsl;

import dev.lambent.image.Wrap;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.List;
import java.util.Locale;

/** Writes one line for each statement that computes something. Constants, inputs and uniforms are named in place. */
final class StatementWriter implements Statement.Visitor {
    private final Program program;
    private final GlslNames names;
    private final String[] values;
    private final StringBuilder text = new StringBuilder();
    private int depth = 1;

    StatementWriter(Program program, GlslNames names) {
        this.program = program;
        this.names = names;
        values = new String[program.valueCount()];
    }

    String write() {
        program.body().forEach(statement -> statement.accept(this));
        for (int i = 0; i < program.outputs().size(); i++) {
            line(names.output(i, values[program.outputs().get(i)]));
        }
        return text.toString();
    }

    private void line(String line) {
        if (!line.isEmpty()) {
            text.append("    ".repeat(depth)).append(line).append('\n');
        }
    }

    private void define(int id, String expression) {
        values[id] = "v" + id;
        line("float v" + id + " = " + expression + ";");
    }

    @Override
    public void constant(Statement.Constant constant) {
        float value = constant.value();
        int bits = Float.floatToIntBits(value);
        if (!Float.isFinite(value)) {
            values[constant.id()] = "uintBitsToFloat(0x" + Integer.toHexString(bits) + "u)";
        } else {
            values[constant.id()] = bits < 0 ? "(" + value + ")" : Float.toString(value);
        }
    }

    @Override
    public void input(Statement.ReadInput read) {
        values[read.id()] = names.input(read.slot());
    }

    @Override
    public void uniform(Statement.ReadUniform read) {
        values[read.id()] = names.uniform(read.slot());
    }

    @Override
    public void compute(Statement.Compute compute) {
        define(compute.id(), expression(compute.op(), operands(compute.operands())));
    }

    private List<String> operands(List<Integer> ids) {
        return ids.stream().map(id -> values[id]).toList();
    }

    private static String expression(Op op, List<String> operands) {
        String a = operands.get(0);
        String b = operands.size() > 1 ? operands.get(1) : "";
        String choice = operands.size() > 2 ? " ? " + operands.get(2) + " : " + operands.get(3) : "";
        return switch (op) {
            case ADD -> a + " + " + b;
            case SUB -> a + " - " + b;
            case MUL -> a + " * " + b;
            case DIV -> a + " / " + b;
            case NEGATE -> "-" + a;
            case MIN, MAX, ABS, SQRT, FLOOR, EXP2, LOG2, SIN, COS ->
                op.name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", operands) + ")";
            // GLSL leaves atan(0, 0) undefined, and may heed the sign of a zero.
            case ATAN2 -> a + " == 0.0 ? (" + b + " < 0.0 ? 3.14159265 : 0.0) : atan(" + a + ", " + b + ")";
            case IF_LESS -> a + " < " + b + choice;
            case IF_AT_MOST -> a + " <= " + b + choice;
            case IF_EQUAL -> a + " == " + b + choice;
        };
    }

    @Override
    public void table(Statement.ReadTable read) {
        define(read.id(), names.entry(read.slot(), index(values[read.index()], names.lastIndex(read.slot()))));
    }

    private static String index(String position, String last) {
        return "int(clamp(" + position + ", 0.0, " + last + "))";
    }

    @Override
    public void texture(Statement.ReadTexture read) {
        List<String> at = operands(read.operands());
        String color;
        if (!read.interpolated()) {
            color = texel(read, at);
        } else if (at.size() == 3) {
            color = names.interpolated(read.slot(), pair(at, 0), at.get(2));
        } else {
            color = names.anisotropic(read.slot(), pair(at, 0), pair(at, 2), pair(at, 4));
        }
        line("vec4 t" + read.id() + " = " + color + ";");
        for (int channel = 0; channel < 4; channel++) {
            values[read.id() + channel] = "t" + read.id() + "." + "rgba".charAt(channel);
        }
    }

    private static String pair(List<String> floats, int first) {
        return "vec2(" + floats.get(first) + ", " + floats.get(first + 1) + ")";
    }

    private String texel(Statement.ReadTexture read, List<String> at) {
        TextureSlot slot = program.textures().get(read.slot());
        String base = names.textureSize(read.slot());
        String level = "l" + read.id();
        String size = "s" + read.id();
        String position = "p" + read.id();
        line("int " + level + " = " + index(at.get(2), base + ".z - 1.0") + ";");
        line("vec2 " + size + " = vec2(max(ivec2(" + base + ".xy) >> " + level + ", 1));");
        line("ivec2 " + position + " = ivec2(" + wrapped(slot.wrapX(), at.get(0), size + ".x") + ", "
                + wrapped(slot.wrapY(), at.get(1), size + ".y") + ");");
        return names.texel(read.slot(), position, level);
    }

    /** Wraps the texel's centre, which an inexact division cannot push into a neighbour. */
    private static String wrapped(Wrap wrap, String position, String size) {
        String center = "floor(" + position + ") + 0.5";
        String inside = switch (wrap) {
            case CLAMP -> position;
            case REPEAT -> "mod(" + center + ", " + size + ")";
            case MIRROR -> size + " - abs(mod(" + center + ", 2.0 * " + size + ") - " + size + ")";
        };
        return index(inside, size + " - 1.0");
    }

    @Override
    public void repeat(Statement.Repeat loop) {
        for (Statement.Carried carried : loop.carried()) {
            define(carried.variable(), values[carried.initial()]);
            values[carried.result()] = values[carried.variable()];
        }
        String turn = "i" + loop.counter();
        String proceed = values[loop.carried().get(0).variable()];
        String unfinished = turn + " < " + loop.limit() + " && " + proceed + " != 0.0";
        line("int " + turn + " = 0;");
        line(names.beforeLoop());
        line("for (; " + unfinished + "; " + turn + "++) {");
        depth++;
        line(names.eachTurn());
        define(loop.counter(), "float(" + turn + ")");
        loop.body().forEach(statement -> statement.accept(this));
        // In two steps, because one carried value may become another.
        for (Statement.Carried carried : loop.carried()) {
            line("float n" + carried.variable() + " = " + values[carried.next()] + ";");
        }
        for (Statement.Carried carried : loop.carried()) {
            line(values[carried.variable()] + " = n" + carried.variable() + ";");
        }
        depth--;
        line("}");
        line(names.afterLoop(unfinished));
    }
}
