package dev.lambent.cli;

import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.surface.ReflectionModel;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins source}: prints reflection models as GLSL. */
final class PluginsSourceCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return PluginNames.command("source", "Print a reflection model as a GLSL function");
    }

    @Override
    public void run(Invocation invocation) {
        for (ReflectionModel model : PluginNames.models(invocation)) {
            invocation.shell().out().print(ModelProbe.glsl(model.name(), invocation.plugins()));
        }
    }
}
