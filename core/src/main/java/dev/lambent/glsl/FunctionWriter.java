package dev.lambent.glsl;

import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Wraps a program's statements in a function whose arguments are all that it reads. */
final class FunctionWriter implements GlslNames {
    private static final Pattern COMPONENT = Pattern.compile("(.*)\\.([0-9]{1,3})", Pattern.DOTALL);
    private static final int LONGEST_NAME = 64;

    private final Program program;
    private final Map<List<String>, Argument> arguments = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<Component> inputs = new ArrayList<>();
    private final List<Component> uniforms = new ArrayList<>();
    private final List<Argument> tables = new ArrayList<>();
    private final List<Argument> samplers = new ArrayList<>();
    private final List<Argument> sizes = new ArrayList<>();

    /** A sampler, or a row of floats that grows as its components are met. */
    private static final class Argument {
        final String name;
        String samplerType = "";
        int length;

        Argument(String name) {
            this.name = name;
        }

        String declaration() {
            return (samplerType.isEmpty() ? rowType(length) : samplerType) + " " + name;
        }
    }

    private record Component(Argument row, int index) {
        String text() {
            return component(row.name, row.length, index);
        }
    }

    FunctionWriter(Program program) {
        this.program = program;
        for (Input input : program.inputs()) {
            String prefix = switch (input.form()) {
                case VALUE -> "in";
                case DX -> "dx";
                case DY -> "dy";
            };
            inputs.add(grow(argument(prefix, input.name(), "row"), input.component()));
        }
        program.uniforms().forEach(name -> uniforms.add(uniformNamed(name)));
        program.tables().forEach(name -> tables.add(samplerNamed("table", name, "samplerBuffer", tables.size())));
        for (TextureSlot slot : program.textures()) {
            samplers.add(samplerNamed("map", slot.name(), "sampler2D", samplers.size()));
            sizes.add(uniformNamed(slot.levelsUniform()).row());
        }
    }

    private Component uniformNamed(String name) {
        Matcher row = COMPONENT.matcher(name);
        return row.matches()
                ? grow(argument("u", row.group(1), "row"), Integer.parseInt(row.group(2)))
                : grow(argument("u", name, "single"), 0);
    }

    private Argument samplerNamed(String prefix, String name, String type, int slot) {
        Argument argument = argument(prefix, name, Integer.toString(slot));
        argument.samplerType = type;
        return argument;
    }

    private static Component grow(Argument row, int index) {
        row.length = Math.max(row.length, index + 1);
        return new Component(row, index);
    }

    private Argument argument(String prefix, String name, String variant) {
        return arguments.computeIfAbsent(List.of(prefix, name, variant), key -> {
            String plain = identifier(prefix, name);
            String unique = plain;
            for (int n = 2; !taken.add(unique); n++) {
                unique = plain + "_" + n;
            }
            return new Argument(unique);
        });
    }

    /** The prefix keeps clear of keywords and built-in functions. GLSL also reserves two underscores in a row. */
    private static String identifier(String prefix, String name) {
        String words = name.substring(0, Math.min(name.length(), LONGEST_NAME))
                .replaceAll("[^A-Za-z0-9]+", " ")
                .strip();
        return prefix + "_" + (words.isEmpty() ? "unnamed" : words.replace(' ', '_'));
    }

    private static String rowType(int length) {
        if (length > 4) {
            return "float[" + length + "]";
        }
        return length == 1 ? "float" : "vec" + length;
    }

    private static String component(String row, int length, int index) {
        if (length > 4) {
            return row + "[" + index + "]";
        }
        return length == 1 ? row : row + "." + "xyzw".charAt(index);
    }

    String write(String name) {
        if (program.outputs().isEmpty()) {
            throw new IllegalArgumentException("a function needs at least one output");
        }
        String type = rowType(program.outputs().size());
        List<String> declarations = arguments.values().stream()
                .map(argument -> "\n        " + argument.declaration())
                .toList();
        return type + " " + identifier("lambent", name) + "(" + String.join(",", declarations) + ") {\n"
                + "    " + type + " result;\n"
                + Glsl.statements(program, this)
                + "    return result;\n}\n";
    }

    @Override
    public String input(int slot) {
        return inputs.get(slot).text();
    }

    @Override
    public String uniform(int slot) {
        return uniforms.get(slot).text();
    }

    @Override
    public String lastIndex(int slot) {
        return "float(textureSize(" + tables.get(slot).name + ") - 1)";
    }

    @Override
    public String entry(int slot, String index) {
        return "texelFetch(" + tables.get(slot).name + ", " + index + ").r";
    }

    @Override
    public String sampler(int slot) {
        return samplers.get(slot).name;
    }

    @Override
    public String textureSize(int slot) {
        return sizes.get(slot).name;
    }

    @Override
    public String output(int index, String value) {
        return component("result", program.outputs().size(), index) + " = " + value + ";";
    }
}
