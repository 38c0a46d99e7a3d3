package dev.lambent.cli.desugar;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * A call of {@link java.lang.invoke.LambdaMetafactory#metafactory}.
 *
 * @param site has the name of the interface's method, takes what is captured, and returns the interface
 * @param erased the type of the interface's method
 * @param body what that calls
 * @param instantiated its type with the type variables filled in
 */
record Lambda(Method site, Type erased, Handle body, Type instantiated) {

    List<Type> captured() {
        return List.of(site.getArgumentTypes());
    }

    /** Returns a method that takes what is captured and then the arguments. Within the host it can reach a private body. */
    Method bridge(String name) {
        return new Method(name, erased.getReturnType(), joined(site.getArgumentTypes(), erased.getArgumentTypes()));
    }

    private static Type[] joined(Type[] first, Type[] second) {
        return Stream.concat(Stream.of(first), Stream.of(second)).toArray(Type[]::new);
    }

    void writeBridge(GeneratorAdapter code) {
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        boolean hasReceiver = !constructs && body.getTag() != Opcodes.H_INVOKESTATIC;
        Type[] wanted = joined(hasReceiver ? new Type[] {owner} : new Type[0], Type.getArgumentTypes(body.getDesc()));
        Type[] given = joined(site.getArgumentTypes(), instantiated.getArgumentTypes());
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, code.getArgumentTypes()[i], given[i]);
            if (isPrimitive(given[i]) || isPrimitive(wanted[i])) {
                convert(code, given[i], wanted[i]);
            }
        }
        code.visitMethodInsn(opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        Type result = constructs ? owner : Type.getReturnType(body.getDesc());
        // A return drops a result that is not wanted.
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, erased.getReturnType());
        }
        code.returnValue();
        code.endMethod();
    }

    private int opcode() {
        return switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
