package dev.lambent.program;

import java.util.List;
import org.apiguardian.api.API;

/** One step of a program. Values are floats known by a number, their id; each is defined once, before its uses. */
@API(status = API.Status.EXPERIMENTAL)
public sealed interface Statement {
    /** Calls the visitor's method for this kind of statement. */
    void accept(Visitor visitor);

    /** What a compiler or interpreter implements. The method for a kind that a later version adds will refuse it. */
    interface Visitor {
        /** Handles a constant. */
        void constant(Constant statement);

        /** Handles the reading of an input. */
        void input(ReadInput statement);

        /** Handles the reading of a uniform. */
        void uniform(ReadUniform statement);

        /** Handles arithmetic. */
        void compute(Compute statement);

        /** Handles the reading of a table. */
        void table(ReadTable statement);

        /** Handles the reading of a texture. */
        void texture(ReadTexture statement);

        /** Handles a loop; visiting its body is up to the visitor. */
        void repeat(Repeat statement);
    }

    /**
     * A fixed number.
     *
     * @param id the value defined
     * @param value the number
     */
    record Constant(int id, float value) implements Statement {
        @Override
        public void accept(Visitor visitor) {
            visitor.constant(this);
        }
    }

    /**
     * An input.
     *
     * @param id the value defined
     * @param slot an index into {@link Program#inputs()}
     */
    record ReadInput(int id, int slot) implements Statement {
        @Override
        public void accept(Visitor visitor) {
            visitor.input(this);
        }
    }

    /**
     * A uniform.
     *
     * @param id the value defined
     * @param slot an index into {@link Program#uniforms()}
     */
    record ReadUniform(int id, int slot) implements Statement {
        @Override
        public void accept(Visitor visitor) {
            visitor.uniform(this);
        }
    }

    /**
     * Arithmetic.
     *
     * @param id the value defined
     * @param op the operation
     * @param operands the ids of its operands
     */
    record Compute(int id, Op op, List<Integer> operands) implements Statement {
        /** Keeps its own copy of what it is given. */
        public Compute {
            operands = List.copyOf(operands);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.compute(this);
        }
    }

    /**
     * An entry of a table.
     *
     * @param id the value defined
     * @param slot an index into {@link Program#tables()}
     * @param index the id of the position, which is rounded down and clamped
     */
    record ReadTable(int id, int slot, int index) implements Statement {
        @Override
        public void accept(Visitor visitor) {
            visitor.table(this);
        }
    }

    /**
     * A texture read, which defines four values.
     *
     * @param id red; green, blue and alpha have the next three ids
     * @param slot an index into {@link Program#textures()}
     * @param interpolated a linear blend at coordinates from 0 to 1, rather than one texel at coordinates in texels
     * @param operands the ids of x, y and the level. Only where a backend has itself put a read in the place of an {@link
     *     AnisotropicHint}, they are the six of its footprint.
     */
    record ReadTexture(int id, int slot, boolean interpolated, List<Integer> operands) implements Statement {
        /** Keeps its own copy of what it is given. */
        public ReadTexture {
            operands = List.copyOf(operands);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.texture(this);
        }
    }

    /**
     * A loop. It turns while its first carried value is not 0.
     *
     * @param counter the id that holds 0, 1, 2 and so on inside the body
     * @param limit the most turns
     * @param carried the values that pass from one turn to the next, all at once
     * @param body one turn
     */
    record Repeat(int counter, int limit, List<Carried> carried, List<Statement> body) implements Statement {
        /** Keeps its own copy of what it is given. */
        public Repeat {
            carried = List.copyOf(carried);
            body = List.copyOf(body);
        }

        @Override
        public void accept(Visitor visitor) {
            visitor.repeat(this);
        }
    }

    /**
     * The ids of a value that a loop carries.
     *
     * @param variable its name inside the body
     * @param initial what it is before the first turn
     * @param next what it is after each turn
     * @param result its name after the loop
     */
    record Carried(int variable, int initial, int next, int result) {}
}
