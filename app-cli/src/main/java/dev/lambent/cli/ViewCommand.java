package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent view}. */
final class ViewCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Syntax.command("view", "Not built yet");
    }

    @Override
    public void run(Invocation invocation) {
        throw new LambentException("view is not built yet");
    }
}
