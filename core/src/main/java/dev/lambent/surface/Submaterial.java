package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.internal.Authorship;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A material that is nested in another, at one point, or a weighted sum of several. A model declares one with {@link
 * #parameter}, and reads it with {@link #of}. Immutable.
 */
@API(status = API.Status.STABLE)
public final class Submaterial {
    private final List<Term> terms;
    private final Vec3 emission;
    private final Scalar opacity;

    /**
     * One model of the sum.
     *
     * @param model none that is layered
     * @param surface what it reads
     * @param path the keys that lead to it, joined by dots; empty for the material itself
     * @param share how much of it shows toward the eye
     */
    public record Term(ReflectionModel model, Surface surface, String path, Vec3 share) {}

    private Submaterial(List<Term> terms, Vec3 emission, Scalar opacity) {
        this.terms = terms;
        this.emission = emission;
        this.opacity = opacity;
    }

    /** Declares a parameter of a reflection model that holds a material, given the model that it has by default. */
    public static Parameter<String> parameter(String name, String defaultModel, String description) {
        return Parameter.plugin(name, ReflectionModel.KIND, defaultModel, description);
    }

    /** Returns those of a model's parameters that hold materials. */
    @SuppressWarnings("unchecked") // Only a word can name a plugin.
    @API(status = API.Status.EXPERIMENTAL)
    public static List<Parameter<String>> parametersOf(ReflectionModel model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.kind().equals(Optional.of(ReflectionModel.KIND)))
                .map(parameter -> (Parameter<String>) parameter)
                .toList();
    }

    /** Returns the parameter that is the colour of a model's surface: its first colour, unless it holds materials. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Optional<Parameter<?>> colorParameter(ReflectionModel model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.COLOR)
                .findFirst()
                .filter(first -> parametersOf(model).isEmpty());
    }

    /** Returns the colour of a surface: as its model says, or its colour parameter, or that of its first part, or white. */
    public static Vec3 colorOf(ReflectionModel model, Surface surface) {
        return model.color(surface)
                .or(() -> colorParameter(model).map(color -> (Vec3) surface.get(color)))
                .or(() -> parametersOf(model).stream()
                        .findFirst()
                        .map(first -> of(surface, first).color()))
                .orElse(Vec3.ONE);
    }

    /** Returns the material that a parameter holds. One that is not lit gives off its colour. */
    public static Submaterial of(Surface outer, Parameter<String> name) {
        NestedSurface surface = NestedSurface.of(outer, name);
        ReflectionModel model = surface.model();
        Scalar opacity = surface.get(CommonParameters.OPACITY);
        if (model instanceof LayeredModel layered) {
            Submaterial inner = layered.layers(surface);
            return new Submaterial(
                    inner.terms.stream()
                            .map(term -> new Term(
                                    term.model,
                                    term.surface,
                                    name.name() + (term.path.isEmpty() ? "" : "." + term.path),
                                    term.share))
                            .toList(),
                    inner.emission.add(surface.get(CommonParameters.EMISSION)),
                    inner.opacity.mul(opacity));
        }
        return model.isLit()
                ? new Submaterial(
                        List.of(new Term(model, surface, name.name(), Vec3.ONE)), model.emit(surface), opacity)
                : new Submaterial(List.of(), model.emit(surface).add(surface.color()), opacity);
    }

    /** Returns the surface of the material that a parameter holds, for asking its model directly. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Surface surfaceOf(Surface outer, Parameter<String> name) {
        return NestedSurface.of(outer, name);
    }

    /** Returns a share of all that this reflects, emits and transmits. The share may depend on the eye, but not on a light. */
    public Submaterial times(Vec3 share) {
        return new Submaterial(
                terms.stream()
                        .map(term -> new Term(term.model, term.surface, term.path, term.share.mul(share)))
                        .toList(),
                emission.mul(share),
                opacity);
    }

    /** Returns this with what a model reflects added, such as the highlight of a coat. That model reads the given surface. */
    public Submaterial plus(ReflectionModel top, Surface surface) {
        return new Submaterial(join(terms, List.of(new Term(top, surface, "", Vec3.ONE))), emission, opacity);
    }

    /** Returns a surface of which another material covers a share, from 0 to 1. */
    public Submaterial mix(Submaterial other, Scalar amount) {
        boolean even = opacity.isConstant()
                && other.opacity.isConstant()
                && opacity.evaluate()[0] == other.opacity.evaluate()[0];
        Scalar both = even ? opacity : opacity.mix(other.opacity, amount);
        // Of what is there, each has its share of the area times its opacity.
        Scalar seen =
                even ? amount : amount.mul(other.opacity).div(both.max(1e-20)).min(1);
        Submaterial first = times(Vec3.all(seen.oneMinus()));
        Submaterial second = other.times(Vec3.all(seen));
        return new Submaterial(join(first.terms, second.terms), first.emission.add(second.emission), both);
    }

    private static List<Term> join(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Returns the models whose sum it is. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Term> terms() {
        return terms;
    }

    /** Returns the BRDF times N·L, which is zero for light below the horizon of a model that does not wrap. */
    public Vec3 reflect(Directions at) {
        return sum(term -> toward(term, at, term.model::reflect));
    }

    /** Returns the part of that which is a highlight. */
    public Vec3 specular(Directions at) {
        return sum(term -> toward(term, at, term.model::specular));
    }

    private static Vec3 toward(Term term, Directions at, BiFunction<Surface, Directions, Vec3> reflection) {
        Directions own = Directions.of(
                isTilted(term.surface) ? term.surface.point().normal() : at.normal(), at.light(), at.view());
        Vec3 value = Authorship.as(
                Authorship.Author.of(term.model.kind().name(), term.model.name(), term.model.getClass()),
                () -> reflection.apply(term.surface, own));
        return term.model.wraps() ? value : own.signedNDotL().greaterThan(0).select(value, Vec3.ZERO);
    }

    private static boolean isTilted(Surface surface) {
        return surface instanceof NestedSurface nested
                && (!nested.point().equals(nested.outer().point()) || isTilted(nested.outer()));
    }

    /** Returns the colours of its materials, each by its share. */
    public Vec3 color() {
        return sum(term ->
                term.surface instanceof NestedSurface nested && nested.model().equals(term.model)
                        ? nested.color()
                        : Vec3.ZERO);
    }

    /** Returns the radiance that it gives off toward the eye. */
    public Vec3 emit() {
        return emission;
    }

    /** Returns its share of the pixel. */
    public Scalar opacity() {
        return opacity;
    }

    /** Returns how what lies behind shows through it, if it does. */
    public Optional<Transmission> transmit() {
        return terms.stream()
                .flatMap(term -> term.model.transmit(term.surface).map(through -> through.times(term.share)).stream())
                .reduce(Transmission::plus);
    }

    /** Returns the sum of a value of each model, times its share. */
    public Vec3 sum(Function<Term, Vec3> value) {
        return terms.stream().map(term -> value.apply(term).mul(term.share)).reduce(Vec3.ZERO, Vec3::add);
    }
}
