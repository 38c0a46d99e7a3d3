package dev.lambent.cli;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent render}: draws one picture. */
final class RenderCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("render", "Draw a scene or a model into a picture");
        SceneFiles.addArguments(command, "The picture (default: INPUT's name with .png, in the working directory)");
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        Path input = invocation.input();
        Path output = invocation
                .file(SceneFiles.OUTPUT)
                .orElseGet(() -> invocation.shell().folder().resolve(SceneFiles.pictureName(input)));
        Configuration configuration = Configuration.of(invocation);
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            renderer.checkOutput(output, configuration.overrides());
            Scene scene = renderer.load(input, configuration.overrides());
            renderer.checkOutput(output, configuration.applyingTo(scene));
            SceneFiles.protect(scene.sources(), output);
            Settings precision = renderer.precisionFor(output, configuration.applyingTo(scene));
            Frame frame = renderer.render(scene, configuration.overrides().overriddenBy(precision));
            frame.save(output);
            invocation.log().debug("wrote " + output + " " + frame.details());
        }
    }
}
