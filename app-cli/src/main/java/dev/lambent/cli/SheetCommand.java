package dev.lambent.cli;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.cli.sheet.Grid;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lambent sheet}: draws one scene many times in a labelled grid. */
final class SheetCommand implements Command {
    private static final Setting<Integer> COLUMNS =
            Setting.integer("columns", 0, 0, 1000, "Cells in a row when one thing varies; 0 chooses");
    private static final int USUAL_WIDTH = 1600;
    private static final int NARROWEST_CELL = 240;
    private static final int WIDEST_CELL = 512;

    private record Cell(Settings settings, String label) {}

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("sheet", "Draw a labelled grid over one or two settings");
        SceneFiles.addArguments(command, "The picture (default: sheet.png)")
                .addOption(OptionSpec.builder(Variation.OPTION)
                        .type(String[].class)
                        .paramLabel("NAME[=A,B,C]")
                        .description(
                                "A setting or parameter that changes across the sheet; a second one changes down it")
                        .build())
                .addOption(Syntax.flag(COLUMNS));
        return Configuration.addOptions(command, plugins);
    }

    @Override
    public void run(Invocation invocation) {
        List<Variation> axes = axes(invocation);
        List<Cell> cells = cells(axes, invocation);
        int columns = columns(axes, invocation);
        Path output = SceneFiles.output(invocation, "sheet.png");
        Configuration configuration = Configuration.of(invocation);
        // Whatever its cells show, the sheet is a picture to look at.
        Settings saving = configuration.overrides().with(RenderSettings.PASS.name(), "color");
        try (Renderer renderer = configuration.newRenderer(invocation)) {
            renderer.checkOutput(output, saving);
            Scene loaded = renderer.load(invocation.input(), configuration.overrides());
            renderer.checkOutput(output, configuration.applyingTo(loaded).overriddenBy(saving), loaded.sources());
            Size size = cellSize(configuration, loaded, columns);
            Settings shared =
                    configuration.overrides().with(RenderSettings.SIZE.name(), size.width() + "x" + size.height());
            Scene scene = loaded.toBuilder()
                    .camera(renderer.complete(loaded, shared).camera().orElseThrow())
                    .build();
            Size room = room(size, cells, configuration.applyingTo(scene));
            Grid grid = axes.size() == 2
                    ? Grid.headed(room, axes.get(0).labels(), axes.get(1).labels())
                    : new Grid(room, columns, axes.get(0).labels());
            Map<Cell, LambentException> failures = new LinkedHashMap<>();
            for (Cell cell : cells) {
                try {
                    Frame frame = renderer.render(scene, shared.overriddenBy(cell.settings()));
                    grid.add(frame.image(), onlyPass(frame, invocation));
                } catch (LambentException failure) {
                    failures.put(cell, failure);
                    grid.addFailure();
                }
            }
            if (failures.keySet().containsAll(cells)) {
                throw failures.values().iterator().next();
            }
            renderer.save(grid.toImage(), output, saving);
            failures.forEach((cell, failure) -> invocation.shell().report(cell.label() + ": " + failure.getMessage()));
            if (!failures.isEmpty()) {
                throw Origin.of(output)
                        .error(failures.size() + " of " + cells.size() + " cells failed; the sheet holds the rest");
            }
        }
    }

    private static String onlyPass(Frame frame, Invocation invocation) {
        if (frame.passes().size() > 1) {
            throw invocation.badUsage("a cell shows one pass; for several, use " + Variation.OPTION + " pass="
                    + String.join(",", frame.passes()));
        }
        return frame.passes().get(0);
    }

    private static List<Variation> axes(Invocation invocation) {
        List<Variation> axes = Arrays.stream(invocation.arguments().matchedOptionValue(Variation.OPTION, new String[0]))
                .map(text -> Variation.parse(text, invocation))
                .toList();
        if (axes.isEmpty()
                || axes.size() > 2
                || (axes.size() == 2 && axes.get(0).name().equals(axes.get(1).name()))) {
            throw invocation.badUsage("give " + Variation.OPTION + " once, or twice with different names");
        }
        return axes;
    }

    /** Returns them row by row. */
    private static List<Cell> cells(List<Variation> axes, Invocation invocation) {
        Variation across = axes.get(0);
        List<Cell> row = across.values().stream()
                .map(value -> new Cell(across.setTo(value, invocation), across.label(value)))
                .toList();
        if (axes.size() == 1) {
            return row;
        }
        Variation down = axes.get(1);
        return down.values().stream()
                .flatMap(value -> row.stream()
                        .map(cell -> new Cell(
                                cell.settings().overriddenBy(down.setTo(value, invocation)),
                                cell.label() + ", " + down.label(value))))
                .toList();
    }

    private static int columns(List<Variation> axes, Invocation invocation) {
        int count = axes.get(0).values().size();
        int asked = invocation.flags(List.of(COLUMNS)).get(COLUMNS);
        if (asked > 0 && axes.size() == 2) {
            throw invocation.badUsage(
                    "--columns needs a single " + Variation.OPTION + "; with two, the first gives the columns");
        }
        if (asked > 0) {
            return Math.min(asked, count);
        }
        return axes.size() == 2 || count <= 3 ? count : (int) Math.ceil(Math.sqrt(count));
    }

    /** A side-by-side pair is twice as wide as its size says. */
    private static Size room(Size size, List<Cell> cells, Settings shared) {
        boolean pair = cells.stream()
                .anyMatch(cell -> shared.overriddenBy(cell.settings())
                        .get(RenderSettings.STEREO)
                        .equals("side-by-side"));
        return pair ? new Size(2 * size.width(), size.height()) : size;
    }

    /** Intrinsics are in pixels, so a calibrated camera's picture cannot shrink. */
    private static Size cellSize(Configuration configuration, Scene scene, int columns) {
        Size whole = configuration.applyingTo(scene).get(RenderSettings.SIZE);
        if (configuration.overrides().has(RenderSettings.SIZE)
                || scene.camera().flatMap(Camera::intrinsics).isPresent()) {
            return whole;
        }
        int width = Math.min(whole.width(), Math.max(NARROWEST_CELL, Math.min(WIDEST_CELL, USUAL_WIDTH / columns)));
        return new Size(width, Math.max(1, (int) Math.round(width / whole.aspect())));
    }
}
