package dev.lambent.conformance;

import org.apiguardian.api.API;

/** One thing that a plugin must do. It is seeded, so each run tries the same cases. */
@API(status = API.Status.STABLE)
public final class Check {
    private final String name;
    private final Runnable body;

    Check(String name, Runnable body) {
        this.name = name;
        this.body = body;
    }

    /** Returns what is checked, in a few words. */
    public String name() {
        return name;
    }

    /** Runs the check. What the plugin throws becomes a failure. */
    public Outcome run() {
        try {
            body.run();
            return new Outcome(Outcome.Status.PASSED, "", null);
        } catch (Verdict verdict) {
            return new Outcome(verdict.status, String.valueOf(verdict.getMessage()), verdict.getCause());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            return new Outcome(Outcome.Status.FAILED, Verdict.describe(thrown), thrown);
        }
    }
}
