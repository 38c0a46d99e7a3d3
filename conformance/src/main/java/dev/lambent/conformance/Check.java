package dev.lambent.conformance;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** One thing that a plugin must do. It is seeded, so each run tries the same cases. */
@API(status = API.Status.STABLE)
public final class Check {
    private final String name;
    private final Supplier<String> body;

    Check(String name, Runnable body) {
        this.name = name;
        this.body = () -> {
            body.run();
            return "";
        };
    }

    private Check(Supplier<String> body, String name) {
        this.name = name;
        this.body = body;
    }

    /** Returns a check that says what it measured when it passes. */
    static Check measuring(String name, Supplier<String> body) {
        return new Check(body, name);
    }

    /** Returns this check with its body run by something that checks more. */
    Check within(Consumer<Runnable> runner) {
        return measuring(name, () -> {
            StringBuilder measured = new StringBuilder();
            runner.accept(() -> measured.append(body.get()));
            return measured.toString();
        });
    }

    /** Returns what is checked, in a few words. */
    public String name() {
        return name;
    }

    /** Runs the check. What the plugin throws becomes a failure. */
    public Outcome run() {
        try {
            return new Outcome(Outcome.Status.PASSED, body.get(), null);
        } catch (Verdict verdict) {
            return new Outcome(verdict.status, String.valueOf(verdict.getMessage()), verdict.getCause());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            return new Outcome(Outcome.Status.FAILED, Verdict.describe(thrown), thrown);
        }
    }
}
