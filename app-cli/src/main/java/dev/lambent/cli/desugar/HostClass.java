package dev.lambent.cli.desugar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Replaces a class's dynamic call sites by calls of static methods. */
final class HostClass extends ClassVisitor {

    private final Type host;
    private final boolean isInterface;
    private final List<Runnable> additions = new ArrayList<>();
    private final Map<String, byte[]> classes = new HashMap<>();

    private HostClass(ClassReader reader, ClassWriter writer) {
        super(Opcodes.ASM9, writer);
        host = Type.getObjectType(reader.getClassName());
        isInterface = (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0;
    }

    /** Returns the class and those of its lambdas, by internal name. */
    static Map<String, byte[]> rewrite(byte[] code) {
        ClassReader reader = new ClassReader(code);
        // A call has the same effect on the stack as the site that it replaces, so the frames stay valid.
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        HostClass visitor = new HostClass(reader, writer);
        reader.accept(visitor, 0);
        visitor.classes.put(reader.getClassName(), writer.toByteArray());
        return visitor.classes;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, thrown)) {
            @Override
            public void visitInvokeDynamicInsn(String called, String type, Handle bootstrap, Object... constants) {
                Method site = new Method(called, type);
                if (bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods") && !called.equals("toString")) {
                    replaceRecordMethod(
                            mv,
                            site,
                            Stream.of(constants).skip(2).map(Handle.class::cast).toList());
                } else if (bootstrap.getName().equals("metafactory")) {
                    replaceLambda(
                            mv, new Lambda(site, (Type) constants[0], (Handle) constants[1], (Type) constants[2]));
                } else {
                    super.visitInvokeDynamicInsn(called, type, bootstrap, constants);
                }
            }
        };
    }

    private void replaceRecordMethod(MethodVisitor caller, Method site, List<Handle> fields) {
        Method plain = new Method(site.getName() + "$plain", site.getDescriptor());
        caller.visitMethodInsn(
                Opcodes.INVOKESTATIC, host.getInternalName(), plain.getName(), plain.getDescriptor(), false);
        additions.add(() -> {
            RecordMethods methods = new RecordMethods(host, fields, add(Opcodes.ACC_PRIVATE, plain));
            if (site.getName().equals("equals")) {
                methods.writeEquals();
            } else {
                methods.writeHashCode();
            }
        });
    }

    private void replaceLambda(MethodVisitor caller, Lambda lambda) {
        Type type = Type.getObjectType(host.getInternalName() + "$$Lambda" + additions.size());
        Method bridge = lambda.bridge("bridge$" + additions.size());
        caller.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                type.getInternalName(),
                LambdaClass.FACTORY,
                lambda.site().getDescriptor(),
                false);
        classes.put(type.getInternalName(), new LambdaClass(type, lambda).write(host, isInterface, bridge));
        additions.add(() -> lambda.writeBridge(add(isInterface ? Opcodes.ACC_PUBLIC : 0, bridge)));
    }

    private GeneratorAdapter add(int access, Method method) {
        return new GeneratorAdapter(access | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, method, null, null, cv);
    }

    @Override
    public void visitEnd() {
        additions.forEach(Runnable::run);
        super.visitEnd();
    }
}
