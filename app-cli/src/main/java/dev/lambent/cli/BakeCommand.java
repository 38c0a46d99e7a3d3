package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lambent bake}: stores a scene's lighting in light maps. */
final class BakeCommand implements Command {
    private static final String SCENE = "scene.yaml";
    private static final String BACKEND = "raytrace";

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("bake", "Store a scene's diffuse lighting in light maps");
        SceneFiles.addInput(command)
                .addOption(OptionSpec.builder("-o", SceneFiles.OUTPUT)
                        .type(String.class)
                        .paramLabel("DIR")
                        .required(true)
                        .description("The folder for " + SCENE + " and its meshes and images. The light is computed"
                                + " by the " + BACKEND + " backend unless --backend names another.")
                        .build());
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        Path output = invocation.file(SceneFiles.OUTPUT).orElseThrow().resolve(SCENE);
        Configuration configuration = Configuration.of(invocation);
        // The backend of a scene or a configuration file is the one for pictures.
        Settings settings = Settings.of(RenderSettings.BACKEND.name(), BACKEND).overriddenBy(configuration.overrides());
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            Scene scene = renderer.load(invocation.input(), configuration.overrides());
            renderer.checkSceneOutput(scene, output);
            try (ProgressBar bar = ProgressBar.of(invocation, "baking")) {
                Monitor monitor = ProgressBar.isWatched(invocation)
                        ? bar
                        : new ProgressLines(invocation.shell().err(), "baking", System::nanoTime);
                renderer.save(renderer.bake(scene, settings, monitor), output);
            }
        }
    }
}
