package dev.lambent;

import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;

/** Tells whether plugins need Guice, which takes a tenth of a second to start. */
final class Injection {
    private Injection() {}

    /** Returns whether any plugin has a field or method that is marked for injection. */
    static boolean isWantedBy(Plugins plugins) {
        for (Plugin plugin : plugins.all()) {
            for (Class<?> type = plugin.getClass(); type != Object.class; type = type.getSuperclass()) {
                if (mayInject(type)) {
                    return true;
                }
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
