package dev.lambent.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows which plugin a thread is running, so that what it records or reads can be blamed on it later. */
public final class Authorship {
    private static final ThreadLocal<@Nullable Author> CURRENT = new ThreadLocal<>();

    /**
     * A plugin.
     *
     * @param title its kind and name, in words
     * @param type its class
     */
    public record Author(String title, Class<?> type) {
        /** Returns the author of some kind and name. */
        public static Author of(String kind, String name, Class<?> type) {
            return new Author("the " + kind + " \"" + name + "\"", type);
        }

        /** Returns the title, and the line that is running if the plugin is not built in. That takes microseconds. */
        public String site() {
            if (isOurs(type.getName())) {
                return title;
            }
            return title
                    + StackWalker.getInstance()
                            .walk(frames -> frames.filter(frame -> !isOurs(frame.getClassName()))
                                    .findFirst())
                            .filter(frame -> frame.getFileName() != null)
                            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                            .orElse("");
        }
    }

    private Authorship() {}

    private static boolean isOurs(String className) {
        return className.startsWith("dev.lambent.") || className.startsWith("java.");
    }

    /** Returns the result of some work that an author does, or that none does. */
    public static <T> T as(@Nullable Author author, Supplier<T> work) {
        Author outer = CURRENT.get();
        CURRENT.set(author);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Returns the plugin that was entered last. */
    public static Optional<Author> current() {
        return Optional.ofNullable(CURRENT.get());
    }
}
