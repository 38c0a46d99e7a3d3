package dev.lambent.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build that spells out the records' {@code equals} and {@code hashCode} in the launcher's copies of
 * Lambent's jars. Otherwise the JVM generates them in every run, which no class-data archive spares, and which is a
 * twelfth of a short one.
 */
public final class PlainRecords {
    private PlainRecords() {}

    /** Rewrites the jars in the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "lambent-*.jar")) {
            for (Path jar : jars) {
                Path copy = folder.resolveSibling("rewritten.jar");
                rewrite(jar, copy);
                Files.move(copy, jar, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static void rewrite(Path from, Path to) throws IOException {
        try (ZipFile in = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] content = in.getInputStream(entry).readAllBytes();
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                out.write(entry.getName().endsWith(".class") ? rewrite(content) : content);
            }
        }
    }

    static byte[] rewrite(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        if (!"java/lang/Record".equals(reader.getSuperName())) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return new Method(
                                super.visitMethod(access, name, descriptor, signature, exceptions),
                                reader.getClassName());
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Replaces the one call that javac writes in these methods. */
    private static final class Method extends MethodVisitor {
        private final String owner;

        Method(MethodVisitor target, String owner) {
            super(Opcodes.ASM9, target);
            this.owner = owner;
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            if (!bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods") || name.equals("toString")) {
                super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
                return;
            }
            List<Handle> fields =
                    Arrays.stream(arguments).skip(2).map(Handle.class::cast).toList();
            if (name.equals("equals")) {
                compare(fields);
            } else {
                hash(fields);
            }
        }

        private void compare(List<Handle> fields) {
            Label different = new Label();
            visitInsn(Opcodes.POP2);
            visitVarInsn(Opcodes.ALOAD, 1);
            visitTypeInsn(Opcodes.INSTANCEOF, owner);
            visitJumpInsn(Opcodes.IFEQ, different);
            for (Handle field : fields) {
                push(0, field);
                push(1, field);
                call("java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z");
                visitJumpInsn(Opcodes.IFEQ, different);
            }
            visitInsn(Opcodes.ICONST_1);
            visitInsn(Opcodes.IRETURN);
            visitLabel(different);
            visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            visitInsn(Opcodes.ICONST_0);
        }

        private void hash(List<Handle> fields) {
            visitInsn(Opcodes.POP);
            visitInsn(Opcodes.ICONST_0);
            for (Handle field : fields) {
                visitIntInsn(Opcodes.BIPUSH, 31);
                visitInsn(Opcodes.IMUL);
                push(0, field);
                call("java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
                visitInsn(Opcodes.IADD);
            }
        }

        /** A record compares primitives as their boxes do. */
        private void push(int local, Handle field) {
            visitVarInsn(Opcodes.ALOAD, local);
            visitTypeInsn(Opcodes.CHECKCAST, owner);
            visitFieldInsn(Opcodes.GETFIELD, owner, field.getName(), field.getDesc());
            int primitive = "ZBCSIJFD".indexOf(field.getDesc());
            if (primitive >= 0) {
                String box = "java/lang/"
                        + List.of("Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double")
                                .get(primitive);
                call(box, "valueOf", "(" + field.getDesc() + ")L" + box + ";");
            }
        }

        private void call(String holder, String name, String descriptor) {
            visitMethodInsn(Opcodes.INVOKESTATIC, holder, name, descriptor, false);
        }
    }
}
