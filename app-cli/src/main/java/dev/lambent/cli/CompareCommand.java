package dev.lambent.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.Renderer;
import dev.lambent.conformance.Difference;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.internal.Numbers;
import dev.lambent.io.ImageReader;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code lambent compare}: measures how two pictures differ, and fails if it is by too much. */
final class CompareCommand implements Command {
    private static final Setting<Double> TOLERANCE = Setting.number(
            "tolerance",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "Levels, of 255, by which a pixel may be off and still count as equal");
    private static final Setting<Double> THRESHOLD =
            Setting.number("threshold", 0, 0, 100, "Percentage of pixels that may differ; past it the status is 1");
    private static final List<String> PICTURES = List.of("A", "B");

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("compare", "Measure how two pictures differ");
        for (String label : PICTURES) {
            command.addPositional(PositionalParamSpec.builder()
                    .index(Integer.toString(PICTURES.indexOf(label)))
                    .arity("1")
                    .required(true)
                    .type(String.class)
                    .paramLabel(label)
                    .description(label.equals("A") ? "A picture, such as the expected one" : "The other picture")
                    .build());
        }
        command.addOption(Syntax.file("Where to write a heat map", "-o", "--heat-map", SceneFiles.OUTPUT))
                .addOption(Syntax.flag(TOLERANCE))
                .addOption(Syntax.flag(THRESHOLD))
                .addOption(Syntax.toggle("Print one JSON object", Syntax.JSON).build());
        ofReaders(plugins).forEach(setting -> command.addOption(Syntax.flag(setting)));
        return Configuration.addPluginOptions(command);
    }

    private static List<Setting<?>> ofReaders(Plugins plugins) {
        return plugins.all(ImageReader.KIND).stream()
                .flatMap(reader -> reader.settings().stream())
                .distinct()
                .toList();
    }

    @Override
    public void run(Invocation invocation) {
        Settings limits = invocation.flags(List.of(TOLERANCE, THRESHOLD));
        List<Path> files = List.of(picture(invocation, 0), picture(invocation, 1));
        Optional<Path> heatMap = invocation.file(SceneFiles.OUTPUT);
        try (Renderer renderer = newRenderer(invocation)) {
            heatMap.ifPresent(file -> renderer.checkOutput(file, Settings.NONE, files));
            List<Image> images = files.stream().map(renderer::readImage).toList();
            String both = files.get(0) + " and " + files.get(1);
            if (!size(images.get(0)).equals(size(images.get(1)))) {
                if (invocation.has(Syntax.JSON)) {
                    invocation.shell().out().println(json(images, false, Optional.empty()));
                }
                throw new LambentException(
                        both + " differ in size: " + size(images.get(0)) + " and " + size(images.get(1)));
            }
            Difference difference =
                    Difference.between(images.get(0), images.get(1)).withTolerance(limits.get(TOLERANCE));
            boolean match = difference.differingPercent() <= limits.get(THRESHOLD);
            heatMap.ifPresent(file -> renderer.save(difference.heatMap(), file));
            invocation
                    .shell()
                    .out()
                    .println(invocation.has(Syntax.JSON) ? json(images, match, Optional.of(difference)) : difference);
            if (!match) {
                throw new LambentException(both + " differ by more than the threshold of "
                        + Numbers.format(limits.get(THRESHOLD)) + "% of pixels");
            }
        }
    }

    /** Settings that shape a render, such as a depth pass, must not shape the heat map. */
    private static Renderer newRenderer(Invocation invocation) {
        Configuration configuration = Configuration.of(invocation);
        Settings all = configuration.file().overriddenBy(configuration.overrides());
        List<String> wanted =
                ofReaders(invocation.plugins()).stream().map(Setting::name).toList();
        Settings kept = all;
        for (String name : all.names()) {
            kept = wanted.contains(name) ? kept : kept.without(name);
        }
        return Renderer.builder()
                .plugins(invocation.plugins())
                .settings(kept)
                .diagnostics(invocation.log())
                .build();
    }

    private static Path picture(Invocation invocation, int index) {
        String name = invocation.arguments().matchedPositionalValue(index, "");
        if (name.isEmpty()) {
            throw invocation.badUsage(PICTURES.get(index) + " must name a file");
        }
        try {
            return invocation.shell().folder().resolve(name);
        } catch (InvalidPathException invalid) {
            throw invocation.badUsage("\"" + name + "\" is not a path in this locale: " + invalid.getReason());
        }
    }

    private static String size(Image image) {
        return image.width() + "x" + image.height();
    }

    private static String json(List<Image> images, boolean match, Optional<Difference> difference) {
        return Json.of(json -> {
            json.writeStartObject();
            json.writeBooleanField("match", match);
            Json.writeTexts("sizes", images.stream().map(CompareCommand::size).toList(), json);
            if (difference.isPresent()) {
                writeFigures(difference.get(), json);
            }
            json.writeEndObject();
        });
    }

    private static void writeFigures(Difference difference, JsonGenerator json) throws IOException {
        json.writeNumberField("differingPixels", difference.differingPixels());
        json.writeNumberField("differingPercent", difference.differingPercent());
        json.writeNumberField("max", difference.max());
        json.writeNumberField("mean", difference.mean());
        json.writeNumberField("rms", difference.rms());
        if (Double.isFinite(difference.psnr())) {
            json.writeNumberField("psnr", difference.psnr());
        } else {
            json.writeNullField("psnr");
        }
    }
}
