package dev.lambent.cli;

import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import java.io.PrintStream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent devices}: names the hardware that backends can choose from. */
final class DevicesCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Configuration.addPluginOptions(
                Syntax.command("devices", "List the graphics devices that backends can draw on"));
    }

    @Override
    public void run(Invocation invocation) {
        PrintStream out = invocation.shell().out();
        for (Backend backend : invocation.plugins().all(Backend.KIND)) {
            try {
                backend.devices().forEach(device -> out.println(backend.name() + " " + device));
            } catch (LambentException absent) {
                invocation.log().warn(String.valueOf(absent.getMessage()));
            }
        }
    }
}
