package dev.lambent;

import dev.lambent.plugin.Plugin;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;

/** Tells whether a plugin waits for anything from Guice. */
final class Injection {
    private Injection() {}

    /** Returns whether a plugin has a field or method that is marked for injection. */
    static boolean isWantedBy(Plugin plugin) {
        for (Class<?> type = plugin.getClass(); type != Object.class; type = type.getSuperclass()) {
            if (mayInject(type)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayInject(Class<?> type) {
        try {
            return anyMarked(type.getDeclaredFields()) || anyMarked(type.getDeclaredMethods());
        } catch (LinkageError unreadable) {
            // Guice meets the same obstacle, and reports it.
            return true;
        }
    }

    private static boolean anyMarked(AccessibleObject[] members) {
        for (AccessibleObject member : members) {
            for (Annotation annotation : member.getDeclaredAnnotations()) {
                if (annotation instanceof jakarta.inject.Inject || annotation instanceof com.google.inject.Inject) {
                    return true;
                }
            }
        }
        return false;
    }
}
