package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.Origin;
import dev.lambent.fitting.Fit;
import dev.lambent.fitting.Fitter;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ReflectionModel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code lambent fit}: fits reflection models to a target, and ranks them. */
final class FitCommand implements Command {
    private static final String MODEL = "--model";
    private static final String SET = "--set";
    private static final String BOUND = "--bound";

    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("fit", "Fit reflection models to a measured material, and rank them")
                .addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("1")
                        .required(true)
                        .type(String.class)
                        .paramLabel("TARGET")
                        .description(
                                "A .bsdf or .binary file, a .csv of samples, or a scene or model file with a material")
                        .build())
                .addOption(repeatable(MODEL, "NAME[,NAME]", "The models to fit (default: all)")
                        .splitRegex(",")
                        .build())
                .addOption(repeatable(SET, "KEY=VALUE", "Fix a parameter, in the models that have it; repeatable")
                        .build())
                .addOption(repeatable(
                                BOUND,
                                "KEY=LOW:HIGH",
                                "Keep a parameter in a range; an end may be left out; repeatable")
                        .build())
                .addOption(Syntax.flag(FitTarget.OBJECT))
                .addOption(Syntax.file("Draw the target, each fit and their difference", "-o", SceneFiles.OUTPUT))
                .addOption(Syntax.toggle("Print one JSON object", Syntax.JSON).build())
                .addOption(Syntax.flag(RenderSettings.THREADS))
                .addOption(Syntax.flag(RenderSettings.ASSET_ROOT));
        return Configuration.addPluginOptions(command);
    }

    private static OptionSpec.Builder repeatable(String name, String label, String description) {
        return OptionSpec.builder(name).type(String[].class).paramLabel(label).description(description);
    }

    @Override
    public void run(Invocation invocation) {
        Configuration configuration = Configuration.of(invocation);
        Settings settings = configuration
                .file()
                .overriddenBy(configuration.overrides())
                .only(name -> Stream.of(RenderSettings.THREADS, RenderSettings.ASSET_ROOT)
                        .anyMatch(own -> own.name().equals(name)));
        Optional<Path> picture = invocation.file(SceneFiles.OUTPUT);
        try (Renderer renderer = new Configuration(settings, Settings.NONE).newRenderer(invocation)) {
            List<Fitter> fitters = fitters(invocation, renderer);
            FitTarget target = FitTarget.read(invocation, renderer);
            picture.ifPresent(file -> renderer.checkOutput(file, Settings.NONE, target.sources()));
            List<Fit> ranking = Parallel.within(
                    settings,
                    () -> fitters.stream()
                            .map(fitter -> fitter.fit(target.samples()))
                            .sorted(Comparator.comparingDouble(Fit::error))
                            .toList());
            FitReport report = new FitReport(ranking, target.samples().size(), invocation.assignments(SET));
            invocation.shell().out().println(invocation.has(Syntax.JSON) ? report.json() : report.yaml());
            picture.ifPresent(file -> renderer.save(new FitSheet(renderer).draw(target, ranking), file));
        }
    }

    private static List<Fitter> fitters(Invocation invocation, Renderer renderer) {
        Settings fixed = invocation.assignments(SET);
        for (String name : fixed.names()) {
            if (!name.startsWith("material.")) {
                throw invocation.badUsage(SET + " fixes a model's parameter here, which " + name + " is not");
            }
        }
        // A scene of one object for each model gives --set the meaning that it has in a picture.
        Scene.Builder scene = Scene.builder().lights(List.of());
        models(invocation).forEach(model -> scene.add(SceneObject.of(Shapes.plane(), Material.of(model))));
        List<Fitter> fitters = renderer.resolve(scene.build(), fixed).objects().stream()
                .map(object -> Fitter.of(object.material(), renderer.plugins()))
                .toList();
        for (String bound : invocation.arguments().matchedOptionValue(BOUND, new String[0])) {
            fitters = bounded(fitters, bound, invocation);
        }
        return fitters;
    }

    private static List<String> models(Invocation invocation) {
        List<String> named = Stream.of(invocation.arguments().matchedOptionValue(MODEL, new String[0]))
                .map(name -> invocation
                        .plugins()
                        .get(ReflectionModel.KIND, name.strip(), Origin.of(MODEL))
                        .name())
                .distinct()
                .toList();
        return !named.isEmpty()
                ? named
                : invocation.plugins().all(ReflectionModel.KIND).stream()
                        .filter(model ->
                                model.isLit() && model.parameters().stream().noneMatch(Parameter::isRequired))
                        .map(Plugin::name)
                        .toList();
    }

    private static List<Fitter> bounded(List<Fitter> fitters, String bound, Invocation invocation) {
        Matcher parts =
                Pattern.compile("(?:material\\.)?([^=]+)=([^:]*):([^:]*)").matcher(bound);
        Supplier<RuntimeException> malformed =
                () -> invocation.badUsage(BOUND + " takes KEY=LOW:HIGH, not \"" + bound + "\"");
        if (!parts.matches()) {
            throw malformed.get();
        }
        String name = parts.group(1);
        double low = end(parts.group(2), Double.NEGATIVE_INFINITY).orElseThrow(malformed);
        double high = end(parts.group(3), Double.POSITIVE_INFINITY).orElseThrow(malformed);
        List<String> free = fitters.stream()
                .flatMap(fitter -> fitter.unknowns().stream())
                .distinct()
                .toList();
        if (!free.contains(name)) {
            throw Origin.of(BOUND)
                    .error("no model has a free parameter \"" + name + "\"; " + Names.suggest(name, free));
        }
        return fitters.stream()
                .map(fitter -> fitter.unknowns().contains(name) ? fitter.within(name, low, high) : fitter)
                .toList();
    }

    private static Optional<Double> end(String text, double absent) {
        return text.isEmpty()
                ? Optional.of(absent)
                : Numbers.parseList(text).filter(numbers -> numbers.size() == 1).map(numbers -> numbers.get(0));
    }
}
