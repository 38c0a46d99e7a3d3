package dev.lambent.testkit;

import dev.lambent.conformance.Check;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.plugin.Plugin;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each {@link Check} of a plugin as a test. They are those of {@code lambent plugins check}.
 *
 * @param <P> the plugin's interface
 */
@API(status = API.Status.STABLE)
public abstract class PluginContract<P extends Plugin> {
    /** Creates the contract. */
    protected PluginContract() {}

    /** Returns the plugin to check. It need not be listed as a service. */
    protected abstract P plugin();

    /** Returns the checks with sample values or files, such as {@code checks.withValue("end", 30)}. */
    protected Conformance configure(Conformance checks) {
        return checks;
    }

    /** Returns one test for each check. */
    @TestFactory
    public final Stream<DynamicTest> conforms() {
        return configure(Conformance.of(plugin())).checks().stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> report(check)));
    }

    private static void report(Check check) {
        Outcome outcome = check.run();
        String message = check.name() + ": " + outcome.detail();
        Assumptions.assumeFalse(outcome.status() == Outcome.Status.SKIPPED, message);
        if (outcome.status() == Outcome.Status.FAILED) {
            Assertions.fail(message, outcome.cause().orElse(null));
        }
    }
}
