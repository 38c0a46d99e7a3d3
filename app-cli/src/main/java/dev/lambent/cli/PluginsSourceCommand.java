package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.cli.sheet.Plotted;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins source}: prints reflection models as GLSL. */
final class PluginsSourceCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return PluginNames.settable(PluginNames.command("source", "Print a reflection model as a GLSL function"));
    }

    @Override
    public void run(Invocation invocation) {
        try (Renderer renderer = PluginNames.renderer(invocation)) {
            for (Plotted model : ModelArguments.read(invocation, renderer).materials()) {
                invocation.shell().out().print(ModelProbe.glsl(model.material(), renderer.plugins()));
            }
        }
    }
}
