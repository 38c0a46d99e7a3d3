package dev.lambent.fitting;

import static java.util.Objects.requireNonNull;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Derivations;
import dev.lambent.assembly.MaterialKind;
import dev.lambent.assembly.NestedMaterials;
import dev.lambent.assembly.ProbePrograms;
import dev.lambent.assembly.Schema;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.expr.Gradients;
import dev.lambent.internal.Names;
import dev.lambent.internal.Numbers;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Material;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.surface.ReflectionModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Fits a reflection model's numbers and colours to samples, by least squares on exact derivatives of its {@code reflect}.
 * The result is the same on every run. Immutable.
 *
 * <pre>{@code
 * Fit fit = Fitter.of(Material.of(name), plugins).within("roughness", 0.1, 0.5).fit(samples);
 * }</pre>
 */
@API(status = API.Status.STABLE)
public final class Fitter {
    /** A simpler material is preferred unless its error is larger by this share, plus this much. */
    private static final double TOLERATED_SHARE = 0.005;

    private static final double TOLERATED_ERROR = 1e-4;

    private static final int TRIAL_GENERATIONS = 2;
    private static final int FURTHER_GENERATIONS = 4;

    private final Material fixed;
    /** Shared by all programs, so that the model derives its tables once. */
    private final CompileContext context;

    private final Map<Parameter<?>, List<Range>> unknowns;

    /** A material that sets its free parameters, and the search over those of them that matter. */
    private record Problem(Material open, List<Parameter<?>> searched, Search search) {}

    private Fitter(Material fixed, CompileContext context, Map<Parameter<?>, List<Range>> unknowns) {
        this.fixed = fixed;
        this.context = context;
        this.unknowns = unknowns;
    }

    /**
     * Starts a fit of a material's model, and of those nested in it. The values that the material sets stay fixed; so do flags, words, whole numbers,
     * and whatever would make it see-through. The rest keep to their declared ranges, and a physical model's colours to 1.
     *
     * @throws LambentException if the material has a bad name, key or value
     */
    public static Fitter of(Material fixed, Plugins plugins) {
        CompileContext context = new CompileContext(plugins, new Derivations(), message -> {});
        Schema schema = new Schema(plugins);
        Map<String, ReflectionModel> models = new LinkedHashMap<>(Map.of("", schema.check(fixed)));
        NestedMaterials.all(fixed, schema).forEach((path, part) -> models.put(path, schema.model(part)));
        boolean seeThrough = MaterialKind.isSeeThrough(fixed, false, context);
        Map<Parameter<?>, List<Range>> unknowns = new LinkedHashMap<>();
        models.forEach((path, model) -> model.parameters().stream()
                .map(parameter -> parameter.within(path))
                .filter(parameter ->
                        isContinuous(parameter) && !fixed.values().names().contains(parameter.name()))
                .filter(parameter ->
                        seeThrough || !MaterialKind.isSeeThrough(withDefault(fixed, parameter), false, context))
                .forEach(parameter ->
                        unknowns.put(parameter, ranges(parameter, parameter.min(), greatest(parameter, model)))));
        return new Fitter(fixed, context, unknowns);
    }

    private static boolean isContinuous(Parameter<?> parameter) {
        return (parameter.isMappable() || parameter.type() == Parameter.Type.NUMBERS)
                && !parameter.isWhole()
                && parameter.min() < parameter.max();
    }

    /** A physical model makes its claim for colours up to 1. */
    private static double greatest(Parameter<?> parameter, ReflectionModel model) {
        boolean reflectance = model.isPhysical()
                && parameter.type() == Parameter.Type.COLOR
                && Collections.max(defaults(parameter)) <= 1;
        return reflectance ? Math.min(1, parameter.max()) : parameter.max();
    }

    private static List<Double> defaults(Parameter<?> parameter) {
        return ((Value.Row) parameter.defaultValue()).values();
    }

    private static Material withDefault(Material material, Parameter<?> parameter) {
        return material.with(parameter.name(), parameter.defaultValue());
    }

    private static List<Range> ranges(Parameter<?> parameter, double low, double high) {
        return defaults(parameter).stream()
                .map(usual -> new Range(low, high, usual, parameter.type() == Parameter.Type.COLOR))
                .toList();
    }

    /** Returns the names of the parameters that are free. */
    public List<String> unknowns() {
        return unknowns.keySet().stream().map(Parameter::name).toList();
    }

    /**
     * Returns a copy that keeps each number of a free parameter between two ends, as well as in its declared range.
     *
     * @throws LambentException if the parameter is not free, or no room is left
     */
    public Fitter within(String name, double low, double high) {
        Parameter<?> parameter = unknowns.keySet().stream()
                .filter(unknown -> unknown.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new LambentException(
                        fixed.type() + " has no free parameter \"" + name + "\"; " + Names.suggest(name, unknowns())));
        double from = Math.max(low, parameter.min());
        double to = Math.min(high, parameter.max());
        if (!(from < to)) {
            throw new LambentException("the bounds leave no room for " + fixed.type() + "'s " + name
                    + ", which takes numbers" + Numbers.describeRange(parameter.min(), parameter.max()));
        }
        Map<Parameter<?>, List<Range>> bounded = new LinkedHashMap<>(unknowns);
        bounded.put(parameter, ranges(parameter, from, to));
        return new Fitter(fixed, context, bounded);
    }

    /**
     * Returns the closest material that the search finds.
     *
     * @throws LambentException if the model is not finite at the samples, whatever values are tried
     */
    public Fit fit(BrdfSamples target) {
        Run run = new Run(target);
        // Merely setting some parameters changes the formula, so that is tried both ways.
        double plain = run.judged(fixed).error();
        List<Parameter<?>> smooth = unknowns.keySet().stream()
                .filter(parameter -> !allowsDefault(parameter)
                        || !(Math.abs(run.judged(withDefault(fixed, parameter)).error() - plain) > 1e-6 * (1 + plain)))
                .toList();
        Problem leader = run.problem(smooth);
        leader.search.advance(TRIAL_GENERATIONS);
        if (smooth.size() < unknowns.size() && !leader.search.isExact()) {
            Problem rival = run.problem(List.copyOf(unknowns.keySet()));
            rival.search.advance(TRIAL_GENERATIONS);
            leader = leader.search.error() <= tolerated(rival.search.error()) ? leader : rival;
        }
        leader.search.advance(FURTHER_GENERATIONS);
        Fit best = run.judged(solution(leader));
        if (!Double.isFinite(best.error())) {
            throw new LambentException(fixed.type() + " is not finite at the samples, whatever values were tried");
        }
        return run.simplified(best);
    }

    private Material solution(Problem problem) {
        double[] point = problem.search.finish();
        Material material = problem.open;
        int index = 0;
        for (Parameter<?> parameter : problem.searched) {
            List<Double> numbers = new ArrayList<>();
            for (Range range : rangesOf(parameter)) {
                numbers.add(range.rounded(point[index++]));
            }
            material = material.with(parameter.name(), new Value.Row(numbers));
        }
        return material;
    }

    private static double tolerated(double error) {
        return error * (1 + TOLERATED_SHARE) + TOLERATED_ERROR;
    }

    private List<Range> rangesOf(Parameter<?> parameter) {
        return requireNonNull(unknowns.get(parameter));
    }

    private boolean allowsDefault(Parameter<?> parameter) {
        Range range = rangesOf(parameter).get(0);
        return defaults(parameter).stream().allMatch(usual -> usual >= range.low && usual <= range.high);
    }

    /** The work on one target. */
    private final class Run {

        private final BrdfSamples target;

        Run(BrdfSamples target) {
            this.target = target;
        }

        Fit judged(Material material) {
            return new Fit(material, target.errorOf(new ProbePrograms(context).reflection(material)));
        }

        Problem problem(List<Parameter<?>> free) {
            Material open = fixed;
            List<String> uniforms = new ArrayList<>();
            List<Range> ranges = new ArrayList<>();
            for (Parameter<?> parameter : free) {
                open = withDefault(open, parameter);
            }
            BoundProgram reflection = new ProbePrograms(context).reflection(open);
            List<Parameter<?>> read = new ArrayList<>();
            for (Parameter<?> parameter : free) {
                List<String> names = ProbePrograms.uniformsOf(parameter);
                if (!allowsDefault(parameter)
                        || names.stream().anyMatch(reflection.program().uniforms()::contains)) {
                    read.add(parameter);
                    uniforms.addAll(names);
                    ranges.addAll(rangesOf(parameter));
                }
            }
            BoundProgram derivatives = Gradients.of(reflection, uniforms);
            return new Problem(
                    open,
                    read,
                    new Search(
                            read.stream().map(Fitter.this::rangesOf).toList(),
                            target.size(),
                            () -> new Objective(target, reflection, derivatives, uniforms, ranges)));
        }

        /** Leaves out the values that make no difference, such as the roughness of a coat whose weight is 0. */
        Fit simplified(Fit fit) {
            Fit simplest = fit;
            for (int known = -1; known != simplest.material().values().names().size(); ) {
                known = simplest.material().values().names().size();
                for (Parameter<?> parameter : unknowns.keySet()) {
                    Values values = simplest.material().values();
                    if (allowsDefault(parameter) && values.names().contains(parameter.name())) {
                        Fit simpler = judged(fixed.withValues(values.without(parameter.name())));
                        simplest = simpler.error() <= tolerated(fit.error()) ? simpler : simplest;
                    }
                }
            }
            return simplest;
        }
    }
}
