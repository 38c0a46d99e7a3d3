package dev.lambent.cli;

import dev.lambent.Animation;
import dev.lambent.Frame;
import dev.lambent.Motion;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Log;
import dev.lambent.internal.Names;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageWriter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lambent render}: draws one picture, or an animation. */
final class RenderCommand implements Command {
    private static final Log LOG = Log.of(RenderCommand.class);

    private static final String FORMAT = "--format";
    private static final String NAME = "render";

    /** Returns whether a command line starts with this command. */
    static boolean isNamedBy(List<String> arguments) {
        return arguments.indexOf(NAME) == 0;
    }

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command(NAME, "Draw a scene or a model into a picture or an animation");
        SceneFiles.addArguments(command, "The picture, or - for standard output (default: INPUT's name with .png)");
        command.addOption(OptionSpec.builder(FORMAT)
                .type(String.class)
                .paramLabel("ENDING")
                .description("With -o -, the picture's format (default: png)")
                .build());
        return Configuration.addOptions(MotionOptions.addTo(command), plugins);
    }

    @Override
    public void run(Invocation invocation) {
        if (invocation.arguments().matchedOptionValue(SceneFiles.OUTPUT, "").equals("-")) {
            String format = format(invocation);
            Configuration configuration = Configuration.of(invocation);
            MotionOptions.read(invocation, configuration, "-." + format)
                    .ifPresentOrElse(
                            motion -> animateToStandardOutput(invocation, configuration, motion, format),
                            () -> toStandardOutput(invocation, configuration, format));
        } else if (invocation.arguments().hasMatchedOption(FORMAT)) {
            throw invocation.badUsage(FORMAT + " goes with -o -; a file's name gives its format");
        } else {
            Configuration configuration = Configuration.of(invocation);
            String named = invocation
                    .file(SceneFiles.OUTPUT)
                    .map(file -> String.valueOf(file.getFileName()))
                    .orElse("");
            String name = SceneFiles.pictureName(invocation.input());
            MotionOptions.read(invocation, configuration, named)
                    .ifPresentOrElse(
                            motion -> animate(
                                    invocation, configuration, motion, SceneFiles.output(invocation, unnumbered(name))),
                            () -> toFile(invocation, configuration, SceneFiles.output(invocation, name)));
        }
    }

    /** A name that comes from the input's asks for no numbers. */
    private static String unnumbered(String name) {
        return name.replaceAll("#|%(?=[0-9]*d)", "_");
    }

    private static String format(Invocation invocation) {
        String format = invocation.arguments().matchedOptionValue(FORMAT, "png").toLowerCase(Locale.ROOT);
        List<String> known = invocation.plugins().all(ImageWriter.KIND).stream()
                .flatMap(writer -> writer.extensions().stream())
                .toList();
        if (!known.contains(format)) {
            throw Origin.of(FORMAT).error("cannot write \"" + format + "\"; " + Names.suggest(format, known));
        }
        return format;
    }

    private static void animate(Invocation invocation, Configuration configuration, Motion motion, Path output) {
        try (Renderer renderer = configuration.newRenderer(invocation);
                ProgressBar bar = ProgressBar.of(invocation, "rendering")) {
            Animation animation = renderer.animate(invocation.input(), motion, configuration.overrides());
            animation.save(output, bar);
            LOG.debug(() -> "wrote " + animation.frameCount() + " frames to " + output);
        }
    }

    /** Goes by way of a file, so that memory stays flat and a failure writes nothing. */
    private static void animateToStandardOutput(
            Invocation invocation, Configuration configuration, Motion motion, String format) {
        List<String> able = invocation.plugins().all(ImageWriter.KIND).stream()
                .filter(AnimationWriter.class::isInstance)
                .flatMap(writer -> writer.extensions().stream())
                .toList();
        if (!able.contains(format)) {
            throw Origin.of(FORMAT)
                    .error("cannot write an animation as \"" + format + "\"; use one of " + String.join(", ", able));
        }
        try {
            // The finished file is readable by all, so it goes in a folder that is not.
            Path folder = Files.createTempDirectory("lambent-");
            Path file = folder.resolve("animation." + format);
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            animate(invocation, configuration, motion, file);
            Files.copy(file, invocation.shell().out());
        } catch (IOException failure) {
            throw Origin.NONE.error("cannot use a temporary file: " + LambentException.reason(failure), failure);
        }
    }

    private static void toStandardOutput(Invocation invocation, Configuration configuration, String format) {
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            Scene scene = renderer.load(invocation.input(), configuration.overrides());
            Settings precision = renderer.precisionFor(format, configuration.applyingTo(scene));
            Frame frame = render(
                    invocation, renderer, scene, configuration.overrides().overriddenBy(precision));
            invocation.shell().out().writeBytes(frame.encode(format));
        }
    }

    private static void toFile(Invocation invocation, Configuration configuration, Path output) {
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            renderer.checkOutput(output, configuration.overrides());
            Scene scene = renderer.load(invocation.input(), configuration.overrides());
            renderer.checkOutput(output, configuration.applyingTo(scene), scene.sources());
            Settings precision = renderer.precisionFor(output.toString(), configuration.applyingTo(scene));
            Frame frame = render(
                    invocation, renderer, scene, configuration.overrides().overriddenBy(precision));
            frame.save(output);
        }
    }

    private static Frame render(Invocation invocation, Renderer renderer, Scene scene, Settings settings) {
        try (ProgressBar bar = ProgressBar.of(invocation, "rendering")) {
            return renderer.render(scene, settings, bar);
        }
    }
}
