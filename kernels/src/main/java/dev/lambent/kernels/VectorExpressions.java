package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;

import dev.lambent.kernels.VectorAssembler.Lanes;

/** Writes vector code as expressions: each value is a local of the generated method. */
final class VectorExpressions {

    private final VectorAssembler code;
    private final int lane;

    /**
     * Starts inside a loop.
     *
     * @param lane the local that holds the first lane of this turn
     */
    VectorExpressions(VectorAssembler code, int lane) {
        this.code = code;
        this.lane = lane;
    }

    Floats constant(float value) {
        return floats(code.species().constant(value).broadcast());
    }

    Ints constant(int value) {
        return ints(code.species(Lanes.INTS).constant(value).broadcast(Lanes.INTS));
    }

    /** Repeats the int in a local. */
    Ints spread(int local) {
        return ints(code.species(Lanes.INTS).load(ILOAD, local).broadcast(Lanes.INTS));
    }

    /** Repeats the float in a local. */
    Floats spreadFloat(int local) {
        return floats(code.species().load(FLOAD, local).broadcast());
    }

    /** Repeats one element of an array of floats. Both the array and the index are locals. */
    Floats spread(int array, int index) {
        return floats(code.species().element(array, index, 0, FALOAD).broadcast());
    }

    /** Reads the array in a local. */
    Floats row(int local) {
        return from(local, lane);
    }

    /** Reads an array from an index on. Both are locals. */
    Floats from(int array, int index) {
        return floats(code.species().load(ALOAD, array).load(ILOAD, index).fromArray());
    }

    /** Reads the routine's ints from an offset on. */
    Ints plane(int offset) {
        return ints(inPlane(code.species(Lanes.INTS), offset).fromArray(Lanes.INTS));
    }

    private VectorAssembler inPlane(VectorAssembler after, int offset) {
        return after.load(ALOAD, VectorAssembler.INTS)
                .load(ILOAD, lane)
                .constant(offset)
                .op(IADD);
    }

    private Floats floats(VectorAssembler pushed) {
        return new Floats(pushed.storeNew(ASTORE));
    }

    private Ints ints(VectorAssembler pushed) {
        return new Ints(pushed.storeNew(ASTORE));
    }

    /** A vector of floats. */
    final class Floats {
        private final int local;

        private Floats(int local) {
            this.local = local;
        }

        Floats add(Floats other) {
            return apply("add", other);
        }

        Floats sub(Floats other) {
            return apply("sub", other);
        }

        Floats mul(Floats other) {
            return apply("mul", other);
        }

        Floats div(Floats other) {
            return apply("div", other);
        }

        Floats sqrt() {
            return floats(code.load(ALOAD, local).unary("sqrt"));
        }

        Floats mix(Floats to, Floats share) {
            return add(to.sub(this).mul(share));
        }

        Floats ifLess(Floats other, Floats yes, Floats no) {
            return floats(code.select("LT", new int[] {local, other.local, yes.local, no.local}));
        }

        Ints bits() {
            return ints(code.load(ALOAD, local).asInts());
        }

        void intoRow(int row) {
            code.load(ALOAD, local).intoArray(row, lane);
        }

        private Floats apply(String name, Floats other) {
            return floats(code.load(ALOAD, local).load(ALOAD, other.local).binary(name));
        }
    }

    /** A vector of ints. */
    final class Ints {
        private final int local;

        private Ints(int local) {
            this.local = local;
        }

        Ints add(Ints other) {
            return apply("ADD", other);
        }

        Ints sub(Ints other) {
            return apply("SUB", other);
        }

        Ints mul(Ints other) {
            return apply("MUL", other);
        }

        Ints and(Ints other) {
            return apply("AND", other);
        }

        Ints or(Ints other) {
            return apply("OR", other);
        }

        Ints min(Ints other) {
            return apply("MIN", other);
        }

        Ints max(Ints other) {
            return apply("MAX", other);
        }

        /** Takes the distance from a local. Java 17 boxes the vectors of a shift that differs from lane to lane. */
        Ints shiftRightBy(int distance) {
            return ints(code.load(ALOAD, local).shiftBy("ASHR", distance));
        }

        Ints shiftRight(int distance) {
            return ints(code.load(ALOAD, local).shift("ASHR", distance));
        }

        Ints shiftLeft(int distance) {
            return ints(code.load(ALOAD, local).shift("LSHL", distance));
        }

        Floats toFloats() {
            return floats(code.load(ALOAD, local).toFloats());
        }

        Floats asBits() {
            return floats(code.load(ALOAD, local).asFloats());
        }

        void intoPlane(int offset) {
            inPlane(code.load(ALOAD, local), offset).intoArray(Lanes.INTS);
        }

        private Ints apply(String operator, Ints other) {
            return ints(code.load(ALOAD, local).lanewise(Lanes.INTS, operator, other.local));
        }
    }
}
