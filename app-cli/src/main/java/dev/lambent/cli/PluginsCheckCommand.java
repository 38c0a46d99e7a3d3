package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.conformance.Check;
import dev.lambent.conformance.Conformance;
import dev.lambent.conformance.Outcome;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Log;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins check}: runs the test kit's checks. */
final class PluginsCheckCommand implements Command {
    private static final String SAMPLE = "--sample";

    @Override
    public CommandSpec syntax(Plugins plugins) {
        return PluginNames.settable(PluginNames.command("check", "Test a plugin against the contract of its kind"))
                .addOption(Syntax.file("A small, valid file for a reader", SAMPLE));
    }

    @Override
    public void run(Invocation invocation) {
        try (Renderer renderer = PluginNames.renderer(invocation)) {
            List<Plugin> plugins = PluginNames.plugins(invocation);
            check(plugins, new HeldValues(invocation, plugins, renderer), invocation);
        }
    }

    private static void check(List<Plugin> plugins, HeldValues held, Invocation invocation) {
        PrintStream out = invocation.shell().out();
        int failed = 0;
        for (Plugin plugin : plugins) {
            out.println(PluginNames.title(plugin));
            Conformance checks = held.applyTo(Conformance.of(plugin, invocation.plugins()), plugin)
                    .requiringBackends(
                            "true".equals(invocation.shell().variables().get("CI")));
            for (Check check :
                    invocation.file(SAMPLE).map(checks::withFile).orElse(checks).checks()) {
                Outcome outcome = check.run();
                String verdict = switch (outcome.status()) {
                    case PASSED -> "  ok    ";
                    case FAILED -> "  FAIL  ";
                    case SKIPPED -> "  skip  ";
                };
                out.println(verdict
                        + check.name()
                        + (outcome.detail().isEmpty() ? "" : ": " + Log.printable(outcome.detail())));
                failed += outcome.status() == Outcome.Status.FAILED ? 1 : 0;
            }
        }
        if (failed > 0) {
            throw new LambentException(failed + (failed == 1 ? " check" : " checks") + " failed");
        }
    }
}
