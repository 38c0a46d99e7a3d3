package dev.lambent.cli.desugar;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes a static method that gives what {@link java.lang.runtime.ObjectMethods} would. Its first argument is the record. */
record RecordMethods(Type type, List<Handle> fields, GeneratorAdapter code) {

    private static final Type OBJECTS = Type.getType(Objects.class);

    void writeHashCode() {
        code.push(0);
        for (Handle field : fields) {
            Type kind = Type.getType(field.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            read(0, field);
            if (Lambda.isPrimitive(kind)) {
                code.invokeStatic(wrapper(kind), new Method("hashCode", Type.INT_TYPE, new Type[] {kind}));
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
        code.endMethod();
    }

    /** Like the JDK, it starts at the last field. */
    void writeEquals() {
        Label unequal = code.newLabel();
        code.loadArg(1);
        code.instanceOf(type);
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
        for (int i = fields.size() - 1; i >= 0; i--) {
            Type kind = Type.getType(fields.get(i).getDesc());
            read(0, fields.get(i));
            read(1, fields.get(i));
            if (Lambda.isPrimitive(kind)) {
                code.invokeStatic(wrapper(kind), new Method("compare", Type.INT_TYPE, new Type[] {kind, kind}));
                code.ifZCmp(GeneratorAdapter.NE, unequal);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, unequal);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(unequal);
        code.visitFrame(Opcodes.F_NEW, 2, new String[] {type.getInternalName(), "java/lang/Object"}, 0, new String[0]);
        code.push(false);
        code.returnValue();
        code.endMethod();
    }

    private void read(int argument, Handle field) {
        code.loadArg(argument);
        code.checkCast(type);
        code.getField(type, field.getName(), Type.getType(field.getDesc()));
    }

    private static Type wrapper(Type primitive) {
        return Type.getType(MethodType.fromMethodDescriptorString("()" + primitive, null)
                .wrap()
                .returnType());
    }
}
