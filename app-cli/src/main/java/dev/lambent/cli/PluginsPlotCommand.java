package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.cli.sheet.BrdfTable;
import dev.lambent.cli.sheet.Canvas;
import dev.lambent.cli.sheet.ModelPlot;
import dev.lambent.cli.sheet.OverlayPlot;
import dev.lambent.cli.sheet.Plotted;
import dev.lambent.cli.sheet.SlicePlot;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.files.AtomicWrites;
import dev.lambent.image.Image;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins plot}: draws or tabulates reflection models and measured files. */
final class PluginsPlotCommand implements Command {
    private static final int MOST_MATERIALS = 24;
    private static final int MOST_ANGLES = 12;
    private static final String SHEET = "sheet";
    private static final String SLICE = "slice";
    private static final String OVERLAY = "overlay";

    private static final Setting<String> CHART = Setting.choice(
            "chart",
            List.of("auto", SHEET, OVERLAY, SLICE),
            "sheet sweeps a parameter, overlay compares lobes, slice shows half angle by difference angle");
    private static final Setting<String> ANGLE = Setting.text(
            "angle", "45", "Degrees from the normal to the light; several, as in 0,45,80, give a row each");
    private static final Setting<Double> AZIMUTH = Setting.number(
            "azimuth", 0, -360, 360, "Degrees from the tangent to the light, or in a slice to the half vector");
    private static final Setting<Boolean> LOG = Setting.flag("log", "Use a logarithmic scale");
    private static final List<Setting<?>> OPTIONS = List.of(CHART, ANGLE, AZIMUTH, LOG);

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = PluginNames.settable(PluginNames.command(
                        "plot",
                        "Draw or tabulate reflection models and measured files",
                        "A model, one with values like metal:roughness=0.2, or a .bsdf or .binary file"))
                .addOption(Syntax.file(
                        "The picture, or a .csv of the numbers (default: sheet.png)", "-o", SceneFiles.OUTPUT));
        OPTIONS.forEach(option -> command.addOption(Syntax.flag(option)));
        return command;
    }

    @Override
    public void run(Invocation invocation) {
        Settings options = invocation.flags(OPTIONS);
        Path output = SceneFiles.output(invocation, "sheet.png");
        boolean table = output.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        String chart = chart(invocation, options, table);
        List<Double> angles = Numbers.parseList(options.get(ANGLE))
                .filter(all -> all.size() <= MOST_ANGLES && all.stream().allMatch(angle -> angle >= 0 && angle < 90))
                .orElseThrow(() ->
                        invocation.badUsage("--angle takes up to " + MOST_ANGLES + " numbers from 0 to under 90"));
        double azimuth = options.get(AZIMUTH);
        try (Renderer renderer = PluginNames.renderer(invocation)) {
            ModelArguments given = ModelArguments.read(invocation, renderer);
            List<Plotted> materials = given.materials();
            if (table) {
                BrdfTable numbers = new BrdfTable(materials, renderer.plugins());
                write(
                        chart.equals(SLICE) ? numbers.slice(azimuth) : numbers.lobes(angles, azimuth),
                        output,
                        given.sources());
                return;
            }
            renderer.checkOutput(output, Settings.NONE, given.sources());
            Image picture = switch (chart) {
                case SHEET -> sheet(materials, renderer);
                case SLICE -> SlicePlot.draw(materials, renderer.plugins(), azimuth, options.get(LOG));
                default -> new OverlayPlot(materials, renderer.plugins(), azimuth, options.get(LOG)).draw(angles);
            };
            renderer.save(picture, output);
        }
    }

    /** Chooses the chart, and refuses the options that it would ignore. */
    private static String chart(Invocation invocation, Settings options, boolean table) {
        List<String> names = PluginNames.given(invocation).toList();
        boolean suitsSheet = !table && !options.has(ANGLE) && !options.has(AZIMUTH) && !options.has(LOG);
        String chart = options.get(CHART);
        if (names.size() > MOST_MATERIALS && !chart.equals(SHEET)) {
            throw invocation.badUsage("a chart holds at most " + MOST_MATERIALS + " materials");
        }
        if (chart.equals(SHEET) && !suitsSheet) {
            throw invocation.badUsage("--angle, --azimuth, --log and CSV need --chart overlay or slice");
        }
        if (chart.equals(SLICE) && options.has(ANGLE)) {
            throw invocation.badUsage("a slice covers all angles, so it takes no --angle");
        }
        if (table && options.has(LOG)) {
            throw invocation.badUsage("a CSV holds the plain numbers, so it takes no --log");
        }
        if (!chart.equals(CHART.defaultText())) {
            return chart;
        }
        return suitsSheet && names.size() == 1 && !ModelArguments.isMeasured(names.get(0)) ? SHEET : OVERLAY;
    }

    private static Image sheet(List<Plotted> materials, Renderer renderer) {
        Canvas sheet = new Canvas(ModelPlot.WIDTH, ModelPlot.HEIGHT * materials.size());
        for (int row = 0; row < materials.size(); row++) {
            new ModelPlot(materials.get(row), renderer, sheet, row * ModelPlot.HEIGHT).draw();
        }
        return sheet.toImage();
    }

    private static void write(String text, Path file, List<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
                    throw Origin.of(file).error("this would overwrite an input");
                }
            }
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            new AtomicWrites().write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot write: " + LambentException.reason(failure), failure);
        }
    }
}
