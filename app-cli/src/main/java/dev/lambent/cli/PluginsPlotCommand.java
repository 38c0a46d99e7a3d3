package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.cli.sheet.Canvas;
import dev.lambent.cli.sheet.ModelPlot;
import dev.lambent.plugin.Plugins;
import dev.lambent.surface.ReflectionModel;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins plot}: draws a sheet with one row for each reflection model. */
final class PluginsPlotCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return PluginNames.command("plot", "Draw a reflection model's spheres, lobe and albedo")
                .addOption(Syntax.file("The picture (default: sheet.png)", "-o", SceneFiles.OUTPUT));
    }

    @Override
    public void run(Invocation invocation) {
        List<ReflectionModel> models = PluginNames.models(invocation);
        Path output = SceneFiles.output(invocation, "sheet.png");
        try (Renderer renderer = Renderer.builder()
                .plugins(invocation.plugins())
                .diagnostics(invocation.log())
                .build()) {
            renderer.checkOutput(output);
            Canvas sheet = new Canvas(ModelPlot.WIDTH, ModelPlot.HEIGHT * models.size());
            for (int row = 0; row < models.size(); row++) {
                new ModelPlot(models.get(row), renderer, sheet, row * ModelPlot.HEIGHT).draw();
            }
            renderer.save(sheet.toImage(), output);
        }
    }
}
