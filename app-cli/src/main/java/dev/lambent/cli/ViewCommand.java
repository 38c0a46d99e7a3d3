package dev.lambent.cli;

import dev.lambent.cli.view.Viewer;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent view}: shows a scene in a window. */
final class ViewCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("view", "Show a scene or a model in a window, with live controls");
        return Configuration.addOptions(SceneFiles.addInput(command), plugins);
    }

    @Override
    public void run(Invocation invocation) {
        Configuration configuration = Configuration.of(invocation);
        Path input = invocation.input();
        // A file with a mistake in it gets a window, since it can be mended there. A wrong name cannot.
        if (!Files.isRegularFile(input)) {
            throw Origin.of(input).error("cannot read: " + (Files.exists(input) ? "not a file" : "no such file"));
        }
        Viewer.show(input, invocation.plugins(), new CommandViewerHost(invocation, configuration));
    }
}
