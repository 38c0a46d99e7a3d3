package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.plugin.Plugins;
import java.io.PrintStream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent info}: tells what a file holds, without drawing it. */
final class InfoCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = SceneFiles.addInput(Syntax.command(
                        "info", "Show a file's counts, bounds, parts, animations, materials and textures"))
                .addOption(Syntax.toggle("Print one JSON object", Syntax.JSON).build());
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        Configuration configuration = Configuration.of(invocation);
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            InfoReport report = new InfoReport(renderer.inspect(invocation.input(), configuration.overrides()));
            PrintStream out = invocation.shell().out();
            if (invocation.has(Syntax.JSON)) {
                out.println(Json.of(report::write));
            } else {
                // A name from a file must neither drive the terminal nor forge a line.
                report.lines().forEach(line -> out.println(line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?")));
            }
        }
    }
}
