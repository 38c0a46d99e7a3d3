package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent compare}. */
final class CompareCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Syntax.command("compare", "Not built yet");
    }

    @Override
    public void run(Invocation invocation) {
        throw new LambentException("compare is not built yet");
    }
}
