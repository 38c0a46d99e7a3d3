package dev.lambent.conformance;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a check early. */
final class Verdict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Outcome.Status status;

    private Verdict(Outcome.Status status, String detail, @Nullable Throwable cause) {
        super(detail, cause);
        this.status = status;
    }

    static Verdict failed(String detail) {
        return new Verdict(Outcome.Status.FAILED, detail, null);
    }

    /** Returns the failure of a case in which something was thrown. */
    static Verdict failed(String context, Throwable thrown) {
        Throwable cause = thrown instanceof Verdict ? thrown.getCause() : thrown;
        return new Verdict(Outcome.Status.FAILED, describe(thrown) + " " + context, cause);
    }

    static Verdict skipped(String reason) {
        return new Verdict(Outcome.Status.SKIPPED, reason, null);
    }

    static void require(boolean condition, Supplier<String> otherwise) {
        if (!condition) {
            throw failed(otherwise.get());
        }
    }

    static String describe(Throwable thrown) {
        return thrown instanceof LambentException || thrown instanceof Verdict
                ? String.valueOf(thrown.getMessage())
                : "threw " + Plugins.explain(thrown);
    }
}
