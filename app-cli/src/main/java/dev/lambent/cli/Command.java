package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand. Its syntax is built in code, since flags come from plugins and annotations are slow to read. */
interface Command {
    /** Returns its name, help and options. */
    CommandSpec syntax(Plugins plugins);

    /**
     * Does the work.
     *
     * @throws LambentException on bad input or a failed render
     */
    void run(Invocation invocation);
}
