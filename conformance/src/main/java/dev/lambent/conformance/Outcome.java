package dev.lambent.conformance;

import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a check found. */
@API(status = API.Status.STABLE)
public final class Outcome {
    /** How a check ended. */
    public enum Status {
        /** The plugin does what is asked. */
        PASSED,
        /** It does not. */
        FAILED,
        /** The check does not apply, or cannot run here. */
        SKIPPED
    }

    private final Status status;
    private final String detail;
    private final @Nullable Throwable cause;

    Outcome(Status status, String detail, @Nullable Throwable cause) {
        this.status = status;
        this.detail = detail;
        this.cause = cause;
    }

    /** Returns how the check ended. */
    public Status status() {
        return status;
    }

    /** Returns the failing case, the reason for skipping, or what a check that passed has measured, if anything. */
    public String detail() {
        return detail;
    }

    /** Returns what was thrown, if that is why the check failed. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }
}
