package dev.lambent.fit;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Separation;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A reflection's graph, separated into what can be tabulated and what cannot. It evaluates nothing until it is fitted. */
public final class Analysis {
    /** A frame in no special place: the tangent, the bitangent and the normal. */
    private static final List<Vec3> TURNED = List.of(
            Vec3.of(2, 3, 6).div(7), Vec3.of(3, -6, 2).div(7), Vec3.of(6, 2, -3).div(7));

    private static final List<Vec3> UPRIGHT = List.of(Vec3.of(1, 0, 0), Vec3.of(0, 1, 0), Vec3.of(0, 0, 1));

    private final Surface surface;
    private final MarkedSurface marked;
    private final Vec3 light =
            Vec3.generate(i -> Programs.input(Bases.LIGHT, i)).withoutSlopes();
    private final Separation separation;
    private final List<Scalar> shaping;
    private final boolean wraps;
    private final BiFunction<Surface, Directions, Vec3> reflection;

    /** What a fit needs to know of one material's numbers. */
    public interface Numbers {
        /** Returns all that the surface's programs read. */
        Bindings bindings();

        /** Returns the least and the greatest that a mapped parameter can be, if that is known. */
        Optional<List<Double>> range(Parameter<?> parameter);
    }

    /**
     * Separates a reflection.
     *
     * @param wraps whether light from below the horizon counts
     */
    public Analysis(Surface surface, BiFunction<Surface, Directions, Vec3> reflection, boolean wraps) {
        this.surface = surface;
        this.wraps = wraps;
        this.reflection = reflection;
        marked = new MarkedSurface(surface);
        SurfacePoint point = marked.point();
        Vec3 value = reflection.apply(marked, Directions.of(point.normal(), light, point.view()));
        separation = new Separation(
                value,
                Tuple.of(light, point.view(), point.normal(), point.tangent(), point.bitangent())
                        .components(),
                List.copyOf(marked.mapped.keySet()));
        shaping = marked.mapped.keySet().stream().filter(separation::isRead).toList();
    }

    /** Returns the names of the uniforms that shape the reflection. Any others factor out. */
    public Set<String> shapingUniforms() {
        return separation.uniforms();
    }

    /** Returns the mapped parameters that shape it. */
    public List<Parameter<?>> shapingMaps() {
        return shaping.stream().<Parameter<?>>map(marked.mapped::get).toList();
    }

    /** Returns whether it reads the tangent or the bitangent. */
    public boolean isAnisotropic() {
        SurfacePoint point = marked.point();
        return Tuple.of(point.tangent(), point.bitangent()).components().stream()
                .anyMatch(separation::isRead);
    }

    /** Returns its albedo if it is matte whatever its numbers are. */
    public Optional<Vec3> asMatte(Numbers numbers) {
        boolean fixed = shaping.isEmpty() && separation.uniforms().isEmpty() && !separation.readsInputs();
        return Optional.of(List.<Axis>of())
                .filter(axes -> fixed)
                .map(axes -> survey(numbers.bindings(), axes))
                .filter(survey -> survey.turns() && survey.distinct().count() == 0)
                .map(survey -> coefficient(survey, Survey.MATTE));
    }

    /** Returns the fit, unless too much shapes the reflection for a table, or it depends on where the surface faces. */
    public Optional<FittedReflection> fit(Numbers numbers) {
        List<Axis> axes = shapingMaps().stream()
                .flatMap(parameter -> numbers.range(parameter).stream())
                .map(range -> new Axis(range.get(0), range.get(1)))
                .toList();
        Grid grid = new Grid(isAnisotropic(), axes);
        if (separation.readsInputs() || axes.size() < shaping.size() || grid.dimensions() > Grid.MOST_DIMENSIONS) {
            return Optional.empty();
        }
        Survey survey = survey(numbers.bindings(), axes);
        if (!survey.turns()) {
            return Optional.empty();
        }
        Vec3 matte = coefficient(survey, Survey.MATTE);
        int count = survey.distinct().count();
        if (count == 0) {
            return Optional.of(new FittedReflection(surface, this::exact, matte));
        }
        LobeTable table = surface.resources().derive(new LobeTable.Of(survey.distinct(), grid));
        List<Vec3> coefficients = IntStream.range(0, count)
                .mapToObj(basis -> coefficient(survey, basis))
                .toList();
        return Optional.of(new FittedReflection(
                surface,
                this::exact,
                matte,
                survey.distinct(),
                table,
                new TableReader(table, coefficients, shaping, surface.point(), surface.resources())));
    }

    private Vec3 exact(Vec3 toLight) {
        Directions at =
                Directions.of(surface.point().normal(), toLight, surface.point().view());
        Vec3 value = reflection.apply(surface, at);
        return wraps ? value : at.signedNDotL().greaterThan(0).select(value, Vec3.ZERO);
    }

    private Survey survey(Bindings bindings, List<Axis> axes) {
        return surface.resources().derive(new Survey.Of(bases(UPRIGHT, bindings), bases(TURNED, bindings), axes));
    }

    private Bases bases(List<Vec3> frame, Bindings bindings) {
        Function<String, Vec3> input = name -> frame.get(0)
                .mul(Programs.input(name, 0))
                .add(frame.get(1).mul(Programs.input(name, 1)))
                .add(frame.get(2).mul(Programs.input(name, 2)));
        SurfacePoint point = marked.point();
        List<Scalar> marks = Tuple.of(light, point.view(), point.tangent(), point.bitangent(), point.normal())
                .components();
        List<Scalar> values = Tuple.of(
                        input.apply(Bases.LIGHT), input.apply(Bases.VIEW), frame.get(0), frame.get(1), frame.get(2))
                .components();
        Map<Scalar, Scalar> replacements = new HashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            replacements.put(marks.get(i), values.get(i));
        }
        for (int i = 0; i < shaping.size(); i++) {
            replacements.put(shaping.get(i), Programs.input(Bases.PARAMETER, i));
        }
        return Bases.of(separation.bases(replacements, bindings::uniform), bindings, wraps);
    }

    /** Returns the colour that multiplies one of the distinct bases, or the matte albedo. */
    private Vec3 coefficient(Survey survey, int index) {
        Scalar[] channels = {Scalar.ZERO, Scalar.ZERO, Scalar.ZERO};
        for (int i = 0; i < separation.terms().size(); i++) {
            Separation.Term term = separation.terms().get(i);
            if (survey.indices().get(i) == index) {
                double factor = survey.factors().get(i);
                channels[term.channel()] = channels[term.channel()].add(
                        factor == 1
                                ? term.coefficient()
                                : term.coefficient().mul(surface.resources().uniform(factor)));
            }
        }
        return Vec3.generate(channel -> channels[channel]);
    }
}
