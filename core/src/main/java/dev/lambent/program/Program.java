package dev.lambent.program;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A pure function from inputs, uniforms, tables and textures to a row of floats. It holds no parameter values, so it
 * serves as the key under which a backend caches compiled code.
 */
@API(status = API.Status.STABLE)
public final class Program {
    private final List<Statement> body;
    private final int valueCount;
    private final List<Input> inputs;
    private final List<String> uniforms;
    private final List<String> tables;
    private final List<TextureSlot> textures;
    private final List<Integer> outputs;
    private final Map<Integer, String> authors;
    private final List<AnisotropicHint> hints;
    private final int hash;

    private Program(Builder builder) {
        body = builder.body;
        valueCount = builder.valueCount;
        inputs = builder.inputs;
        uniforms = builder.uniforms;
        tables = builder.tables;
        textures = builder.textures;
        outputs = List.copyOf(builder.outputs);
        authors = builder.authors;
        hints = builder.hints;
        hash = Objects.hash(valueCount, uniforms, tables, outputs);
    }

    /** Starts a program from raw statements. Most code makes one from an expression graph instead. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the statements, in order. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Statement> body() {
        return body;
    }

    /** Returns the number of value ids, which is also a measure of the program's size. */
    public int valueCount() {
        return valueCount;
    }

    /** Returns the inputs that are read, by slot. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Input> inputs() {
        return inputs;
    }

    /** Returns the names of the uniforms that are read, by slot. */
    public List<String> uniforms() {
        return uniforms;
    }

    /** Returns the names of the tables that are read, by slot. */
    public List<String> tables() {
        return tables;
    }

    /** Returns the textures that are read, by slot. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<TextureSlot> textures() {
        return textures;
    }

    /** Returns the plugin that recorded a value, in words, if that is known. It has no part in equality. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<String> author(int id) {
        return Optional.ofNullable(authors.get(id));
    }

    /** Returns the values that hardware could filter. A program that is rewritten may drop them, and means the same. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<AnisotropicHint> hints() {
        return hints;
    }

    /** Returns an equal program but for the names of its inputs, which are given by slot. */
    @API(status = API.Status.EXPERIMENTAL)
    public Program withInputs(List<Input> renamed) {
        Builder copy = builder()
                .body(body, valueCount)
                .inputs(renamed)
                .uniforms(uniforms)
                .tables(tables)
                .textures(textures)
                .hints(hints)
                .authors(authors);
        outputs.forEach(copy::output);
        return copy.build();
    }

    /** Returns the ids of the results. */
    public List<Integer> outputs() {
        return outputs;
    }

    /**
     * Returns this program with the values that it reads. Earlier bindings win over later ones.
     *
     * @throws IllegalStateException if a name is not bound
     */
    @API(status = API.Status.EXPERIMENTAL)
    public BoundProgram bind(Bindings... layers) {
        return new BoundProgram(this, layers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Program program
                        && hash == program.hash
                        && body.equals(program.body)
                        && inputs.equals(program.inputs)
                        && uniforms.equals(program.uniforms)
                        && tables.equals(program.tables)
                        && textures.equals(program.textures)
                        && hints.equals(program.hints)
                        && outputs.equals(program.outputs));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Collects the parts of a program. */
    public static final class Builder {
        private final List<Integer> outputs = new ArrayList<>();
        private List<Statement> body = List.of();
        private int valueCount;
        private List<Input> inputs = List.of();
        private List<String> uniforms = List.of();
        private List<String> tables = List.of();
        private List<TextureSlot> textures = List.of();

        private Map<Integer, String> authors = Map.of();
        private List<AnisotropicHint> hints = List.of();

        private Builder() {}

        /** Sets the statements and the number of ids that they define. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder body(List<Statement> body, int valueCount) {
            this.body = List.copyOf(body);
            this.valueCount = valueCount;
            return this;
        }

        /** Sets the inputs, by slot. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder inputs(Collection<Input> inputs) {
            this.inputs = List.copyOf(inputs);
            return this;
        }

        /** Sets the uniforms, by slot. */
        public Builder uniforms(Collection<String> uniforms) {
            this.uniforms = List.copyOf(uniforms);
            return this;
        }

        /** Sets the tables, by slot. */
        public Builder tables(Collection<String> tables) {
            this.tables = List.copyOf(tables);
            return this;
        }

        /** Sets the textures, by slot. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder textures(Collection<TextureSlot> textures) {
            this.textures = List.copyOf(textures);
            return this;
        }

        /** Sets who recorded the values, by id. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder authors(Map<Integer, String> authors) {
            this.authors = Map.copyOf(authors);
            return this;
        }

        /** Sets the values that hardware could filter. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder hints(Collection<AnisotropicHint> hints) {
            this.hints = List.copyOf(hints);
            return this;
        }

        /** Adds a result. */
        public Builder output(int id) {
            outputs.add(id);
            return this;
        }

        /** Returns the program. */
        public Program build() {
            return new Program(this);
        }
    }
}
