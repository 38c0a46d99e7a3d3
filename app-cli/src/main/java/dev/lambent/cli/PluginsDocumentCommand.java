package dev.lambent.cli;

import dev.lambent.cli.reference.Reference;
import dev.lambent.cli.reference.SceneSchema;
import dev.lambent.plugin.Plugins;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins reference} and {@code schema}: print a document about all plugins. */
enum PluginsDocumentCommand implements Command {
    REFERENCE,
    SCHEMA;

    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Configuration.addPluginOptions(
                this == REFERENCE
                        ? Syntax.command("reference", "Print every setting, plugin and parameter as Markdown")
                        : Syntax.command("schema", "Print a JSON Schema for scene files"));
    }

    @Override
    public void run(Invocation invocation) {
        Plugins plugins = invocation.plugins();
        invocation.shell().out().print(this == REFERENCE ? Reference.of(plugins) : SceneSchema.of(plugins));
    }
}
