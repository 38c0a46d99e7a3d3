package dev.lambent.cli.desugar;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the class of one lambda. It holds what is captured, and calls a bridge in the host. */
final class LambdaClass {

    /** The static method that stands for the call site. */
    static final String FACTORY = "of";

    private static final String ONLY = "ONLY";
    private static final Type OBJECT = Type.getType(Object.class);

    private final Type type;
    private final Lambda lambda;
    private final Method constructor;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    LambdaClass(Type type, Lambda lambda) {
        this.type = type;
        this.lambda = lambda;
        constructor = new Method("<init>", Type.VOID_TYPE, lambda.site().getArgumentTypes());
    }

    byte[] write(Type host, boolean inInterface, Method bridge) {
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                type.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {lambda.site().getReturnType().getInternalName()});
        writeConstructor();
        writeFactory();
        GeneratorAdapter code = method(
                Opcodes.ACC_PUBLIC,
                new Method(lambda.site().getName(), lambda.erased().getDescriptor()));
        for (int i = 0; i < lambda.captured().size(); i++) {
            code.loadThis();
            code.getField(type, field(i), lambda.captured().get(i));
        }
        code.loadArgs();
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, host.getInternalName(), bridge.getName(), bridge.getDescriptor(), inInterface);
        finish(code);
        return writer.toByteArray();
    }

    private void writeConstructor() {
        GeneratorAdapter code = method(Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < lambda.captured().size(); i++) {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
                    field(i),
                    lambda.captured().get(i).getDescriptor(),
                    null,
                    null);
            code.loadThis();
            code.loadArg(i);
            code.putField(type, field(i), lambda.captured().get(i));
        }
        finish(code);
    }

    /** As in the JVM, a lambda that captures nothing has one instance. Keys of caches may hold it. */
    private void writeFactory() {
        GeneratorAdapter code =
                method(Opcodes.ACC_STATIC, new Method(FACTORY, lambda.site().getDescriptor()));
        if (lambda.captured().isEmpty()) {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    ONLY,
                    type.getDescriptor(),
                    null,
                    null);
            GeneratorAdapter initializer = method(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(initializer);
            initializer.putStatic(type, ONLY, type);
            finish(initializer);
            code.getStatic(type, ONLY, type);
        } else {
            construct(code);
        }
        finish(code);
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(type);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(type, constructor);
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, writer);
    }

    private static void finish(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
