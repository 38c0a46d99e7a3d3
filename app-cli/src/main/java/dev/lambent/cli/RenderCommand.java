package dev.lambent.cli;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.Names;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.ImageWriter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lambent render}: draws one picture. */
final class RenderCommand implements Command {
    private static final String FORMAT = "--format";

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("render", "Draw a scene or a model into a picture");
        SceneFiles.addArguments(command, "The picture, or - for standard output (default: INPUT's name with .png)");
        command.addOption(OptionSpec.builder(FORMAT)
                .type(String.class)
                .paramLabel("ENDING")
                .description("With -o -, the picture's format (default: png)")
                .build());
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        if (invocation.arguments().matchedOptionValue(SceneFiles.OUTPUT, "").equals("-")) {
            toStandardOutput(invocation);
        } else if (invocation.arguments().hasMatchedOption(FORMAT)) {
            throw invocation.badUsage(FORMAT + " goes with -o -; a file's name gives its format");
        } else {
            toFile(invocation);
        }
    }

    private static void toStandardOutput(Invocation invocation) {
        String format = invocation.arguments().matchedOptionValue(FORMAT, "png").toLowerCase(Locale.ROOT);
        List<String> known = invocation.plugins().all(ImageWriter.KIND).stream()
                .flatMap(writer -> writer.extensions().stream())
                .toList();
        if (!known.contains(format)) {
            throw Origin.of(FORMAT).error("cannot write \"" + format + "\"; " + Names.suggest(format, known));
        }
        Configuration configuration = Configuration.of(invocation);
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            Scene scene = renderer.load(invocation.input(), configuration.overrides());
            // Only the name's ending counts; no file is made.
            Settings precision = renderer.precisionFor(Path.of("-." + format), configuration.applyingTo(scene));
            Frame frame = render(
                    invocation, renderer, scene, configuration.overrides().overriddenBy(precision));
            invocation.shell().out().writeBytes(frame.encode(format));
        }
    }

    private static void toFile(Invocation invocation) {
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
            Frame frame = render(
                    invocation, renderer, scene, configuration.overrides().overriddenBy(precision));
            frame.save(output);
            invocation.log().debug("wrote " + output + " " + frame.details());
        }
    }

    private static Frame render(Invocation invocation, Renderer renderer, Scene scene, Settings settings) {
        try (ProgressBar bar = ProgressBar.of(invocation, "rendering")) {
            return renderer.render(scene, settings, bar);
        }
    }
}
