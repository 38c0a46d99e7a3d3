package dev.lambent.kernels;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a {@link Routine} on the Vector API. Only this bytecode names that API, so the build needs no incubator flag.
 * Methods work on the JVM's operand stack.
 */
final class VectorAssembler {
    // The locals that hold the arguments of Routine.run.
    static final int ROWS = 1;
    static final int INTS = 2;
    static final int FLOATS = 3;
    static final int LONGS = 4;
    static final int COUNT = 5;

    private static final String API = "jdk/incubator/vector/";
    private static final String FLOAT = API + "FloatVector";
    private static final String INT = API + "IntVector";
    private static final String LONG = API + "LongVector";
    private static final String OPERATORS = API + "VectorOperators";
    private static final String VECTOR = "L" + API + "Vector;";
    private static final String MASK = "L" + API + "VectorMask;";
    private static final String SPECIES = "L" + API + "VectorSpecies;";
    private static final String CLASS = "Ljava/lang/Class;";
    private static final String TO_FLOATS = ")L" + FLOAT + ";";
    private static final String TO_INTS = ")L" + INT + ";";

    /** What the lanes of a vector hold. */
    enum Lanes {
        FLOATS(FLOAT, 'F'),
        INTS(INT, 'I'),
        LONGS(LONG, 'J');

        private final String vector;
        private final char element;

        Lanes(String vector, char element) {
            this.vector = vector;
            this.element = element;
        }
    }

    private final MethodVisitor method;
    private final String owner;
    private final int bits;
    private int locals = COUNT + 1;

    private VectorAssembler(MethodVisitor method, String owner, int bits) {
        this.owner = owner;
        this.method = method;
        this.bits = bits;
    }

    /**
     * Returns the vector code of a spec, in a hidden class that is unloaded once nothing uses it.
     *
     * @param padding how many idle operations come first, which moves the place of any {@link Boxing}
     */
    static Routine generate(KernelSpec spec, int widest, int padding) {
        int bits = spec.bits(widest);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(Routine.class)};
        String name = Type.getInternalName(spec.getClass()) + "Vectors";
        writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", interfaces);

        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        finish(constructor);

        MethodVisitor initializer = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        initializer.visitCode();
        for (String type : List.of(FLOAT, INT, LONG)) {
            writer.visitField(ACC_STATIC | ACC_FINAL, field(type), CLASS, null, null);
            initializer.visitFieldInsn(GETSTATIC, type, "SPECIES_" + bits, SPECIES);
            initializer.visitMethodInsn(INVOKEINTERFACE, API + "VectorSpecies", "vectorType", "()" + CLASS, true);
            initializer.visitFieldInsn(PUTSTATIC, name, field(type), CLASS);
        }
        finish(initializer);

        MethodVisitor run = writer.visitMethod(ACC_PUBLIC, "run", "([[F[I[F[[JI)V", null, null);
        run.visitCode();
        VectorAssembler code = new VectorAssembler(run, name, bits);
        for (int i = 0; i < padding; i++) {
            code.species().constant(0f).broadcast().unary("abs").op(POP);
        }
        spec.write(code);
        finish(run);
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(Routine.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot load generated vector code", failure);
        }
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    int lanes() {
        return bits / Float.SIZE;
    }

    VectorAssembler op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    VectorAssembler constant(int value) {
        method.visitLdcInsn(value);
        return this;
    }

    VectorAssembler constant(float value) {
        method.visitLdcInsn(value);
        return this;
    }

    VectorAssembler constant(long value) {
        method.visitLdcInsn(value);
        return this;
    }

    /** Puts one of the routine's rows in a new local, and returns its number. */
    int fetchRow(int row) {
        return load(ALOAD, ROWS).constant(row).op(AALOAD).storeNew(ASTORE);
    }

    /** Puts one of the routine's arrays of longs in a new local, and returns its number. */
    int fetchLongs(int array) {
        return load(ALOAD, LONGS).constant(array).op(AALOAD).storeNew(ASTORE);
    }

    /** Puts one of the routine's ints in a new local, and returns its number. */
    int fetchInt(int index) {
        return load(ALOAD, INTS).constant(index).op(IALOAD).storeNew(ISTORE);
    }

    /** Writes a loop that takes one vector at a time through the routine's lanes. */
    void forEachVector(Consumer<VectorExpressions> body) {
        int lane = constant(0).storeNew(ISTORE);
        Label top = mark();
        body.accept(new VectorExpressions(this, lane));
        repeatWhileBelow(top, lane, lanes(), COUNT);
    }

    VectorAssembler load(int opcode, int local) {
        method.visitVarInsn(opcode, local);
        return this;
    }

    void store(int opcode, int local) {
        method.visitVarInsn(opcode, local);
    }

    /** Pops into a new local, and returns its number. */
    int storeNew(int opcode) {
        store(opcode, locals);
        return locals++;
    }

    /** Pushes {@code array[index + offset]}, where the first two are locals. */
    VectorAssembler element(int array, int index, int offset, int opcode) {
        return load(ALOAD, array).load(ILOAD, index).constant(offset).op(IADD).op(opcode);
    }

    VectorAssembler floatsOf(Class<?> holder, String field) {
        method.visitFieldInsn(GETSTATIC, Type.getInternalName(holder), field, "[F");
        return this;
    }

    VectorAssembler bitsToFloat() {
        return call(INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F");
    }

    Label mark() {
        Label label = new Label();
        method.visitLabel(label);
        return label;
    }

    /** Ends a loop: adds a step to the local counter, and jumps back while it is below the local limit. */
    void repeatWhileBelow(Label top, int counter, int step, int limit) {
        method.visitIincInsn(counter, step);
        load(ILOAD, counter).load(ILOAD, limit);
        method.visitJumpInsn(IF_ICMPLT, top);
    }

    VectorAssembler species() {
        return species(Lanes.FLOATS);
    }

    /** Takes the species and a float. */
    VectorAssembler broadcast() {
        return broadcast(Lanes.FLOATS);
    }

    /** Takes the species, an array and an index. */
    VectorAssembler fromArray() {
        return fromArray(Lanes.FLOATS);
    }

    void intoArray(int array, int index) {
        load(ALOAD, array).load(ILOAD, index).intoArray(Lanes.FLOATS);
    }

    VectorAssembler species(Lanes lanes) {
        method.visitFieldInsn(GETSTATIC, lanes.vector, "SPECIES_" + bits, SPECIES);
        return this;
    }

    /** Takes the species and a number. */
    VectorAssembler broadcast(Lanes lanes) {
        return call(INVOKESTATIC, lanes.vector, "broadcast", "(" + SPECIES + lanes.element + ")L" + lanes.vector + ";")
                .exactly(lanes.vector);
    }

    /** Takes the species, an array and an index. */
    VectorAssembler fromArray(Lanes lanes) {
        return call(
                        INVOKESTATIC,
                        lanes.vector,
                        "fromArray",
                        "(" + SPECIES + "[" + lanes.element + "I)L" + lanes.vector + ";")
                .exactly(lanes.vector);
    }

    /** Takes a vector, an array and an index. */
    void intoArray(Lanes lanes) {
        call(INVOKEVIRTUAL, lanes.vector, "intoArray", "([" + lanes.element + "I)V");
    }

    /** Applies an operator to the whole numbers on the stack and those in a local. */
    VectorAssembler lanewise(Lanes lanes, String name, int other) {
        operator(name, name.equals("SUB") ? "Binary" : "Associative");
        return load(ALOAD, other)
                .call(
                        INVOKEVIRTUAL,
                        lanes.vector,
                        "lanewise",
                        "(L" + OPERATORS + "$Binary;" + VECTOR + ")L" + lanes.vector + ";")
                .exactly(lanes.vector);
    }

    VectorAssembler shiftLongsLeft(int distance) {
        String type = operator("LSHL", "Binary");
        return constant((long) distance)
                .call(INVOKEVIRTUAL, LONG, "lanewise", "(" + type + "J)L" + LONG + ";")
                .exactly(LONG);
    }

    /** Combines the lanes of a vector of longs into one long. */
    VectorAssembler reduceLongs(String name) {
        return call(INVOKEVIRTUAL, LONG, "reduceLanes", "(" + operator(name, "Associative") + ")J");
    }

    VectorAssembler unary(String name) {
        return call(INVOKEVIRTUAL, FLOAT, name, "(" + TO_FLOATS).exactly(FLOAT);
    }

    VectorAssembler binary(String name) {
        return call(INVOKEVIRTUAL, FLOAT, name, "(" + VECTOR + TO_FLOATS).exactly(FLOAT);
    }

    /** Pushes one of four local vectors for each lane: the third where the first two compare so, else the fourth. */
    VectorAssembler select(String comparison, int[] operands) {
        load(ALOAD, operands[3]).load(ALOAD, operands[2]).load(ALOAD, operands[0]);
        String type = operator(comparison, "Comparison");
        load(ALOAD, operands[1]).call(INVOKEVIRTUAL, FLOAT, "compare", "(" + type + VECTOR + ")" + MASK);
        return call(INVOKEVIRTUAL, FLOAT, "blend", "(" + VECTOR + MASK + TO_FLOATS)
                .exactly(FLOAT);
    }

    VectorAssembler asInts() {
        return species(Lanes.INTS).reinterpret(FLOAT).exactly(INT);
    }

    VectorAssembler asFloats() {
        return species().reinterpret(INT).exactly(FLOAT);
    }

    /** Converts the values of integer lanes. */
    VectorAssembler toFloats() {
        String type = operator("I2F", "Conversion");
        return species()
                .constant(0)
                .call(INVOKEVIRTUAL, INT, "convertShape", "(" + type + SPECIES + "I)" + VECTOR)
                .exactly(FLOAT);
    }

    /** Takes the new species. In a long method HotSpot cannot tell which one the shorter calls mean, and boxes. */
    private VectorAssembler reinterpret(String from) {
        return constant(0).call(INVOKEVIRTUAL, from, "reinterpretShape", "(" + SPECIES + "I)" + VECTOR);
    }

    /** Applies {@code add} or {@code and} to integer lanes. */
    VectorAssembler ints(String name, int operand) {
        return constant(operand).call(INVOKEVIRTUAL, INT, name, "(I" + TO_INTS).exactly(INT);
    }

    VectorAssembler shift(String direction, int distance) {
        String type = operator(direction, "Binary");
        return constant(distance).callShift(type);
    }

    /** Takes the distance from a local. */
    VectorAssembler shiftBy(String direction, int local) {
        String type = operator(direction, "Binary");
        return load(ILOAD, local).callShift(type);
    }

    private VectorAssembler callShift(String type) {
        return call(INVOKEVIRTUAL, INT, "lanewise", "(" + type + "I" + TO_INTS).exactly(INT);
    }

    private String operator(String name, String kind) {
        String type = "L" + OPERATORS + "$" + kind + ";";
        method.visitFieldInsn(GETSTATIC, OPERATORS, name, type);
        return type;
    }

    private VectorAssembler call(int opcode, String holder, String name, String descriptor) {
        method.visitMethodInsn(opcode, holder, name, descriptor, false);
        return this;
    }

    /**
     * Casts to the vector's own class, which has no public name. Otherwise HotSpot learns that class from profiles
     * that all stages share, and boxes vectors for good if they have too few samples when it compiles.
     */
    private VectorAssembler exactly(String type) {
        method.visitFieldInsn(GETSTATIC, owner, field(type), CLASS);
        op(SWAP).call(INVOKEVIRTUAL, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;");
        method.visitTypeInsn(CHECKCAST, type);
        return this;
    }

    private static String field(String type) {
        return type.substring(API.length());
    }
}
