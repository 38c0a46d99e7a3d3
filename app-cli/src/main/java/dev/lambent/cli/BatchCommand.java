package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent batch}. */
final class BatchCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Syntax.command("batch", "Not built yet");
    }

    @Override
    public void run(Invocation invocation) {
        throw new LambentException("batch is not built yet");
    }
}
