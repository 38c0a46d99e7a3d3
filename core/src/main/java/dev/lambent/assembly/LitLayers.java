package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Lobe;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A layered material as one light sees it. Each model keeps its own quick ways, or gets a fit of its own. */
final class LitLayers {
    /** A dark material still gets some paths, since its albedo toward this eye is only an estimate. */
    private static final double LEAST_ALBEDO = 0.01;

    private final List<Term> terms;

    private record Term(LitSurface lit, Vec3 share) {}

    private LitLayers(List<Term> terms) {
        this.terms = terms;
    }

    /** Returns the layers of a material, if it is layered. */
    static Optional<LitLayers> of(LitSurface whole) {
        if (!(whole.model() instanceof LayeredModel layered)) {
            return Optional.empty();
        }
        return Optional.of(new LitLayers(Guard.call(layered, () -> layered.layers(whole.surface())).terms().stream()
                .map(term ->
                        new Term(new LitSurface(term.model(), whole.surface().of(term), whole.tints()), term.share()))
                .toList()));
    }

    /** Returns the models whose sum a material is, or else the material alone. */
    static List<LitSurface> split(LitSurface whole) {
        return of(whole)
                .map(layers -> layers.terms.stream().map(Term::lit).toList())
                .orElse(List.of(whole));
    }

    /** Returns the sum of what each model gives, times its share. */
    Vec3 sum(Function<LitSurface, Vec3> each) {
        return terms.stream().map(term -> each.apply(term.lit).mul(term.share)).reduce(Vec3.ZERO, Vec3::add);
    }

    Optional<Vec3> reflectEnvironment(Environment environment) {
        Optional<Vec3> sum = Optional.of(Vec3.ZERO);
        for (Term term : terms) {
            sum = sum.flatMap(
                    before -> term.lit.reflectEnvironment(environment).map(own -> before.add(own.mul(term.share))));
        }
        return sum;
    }

    /** Each model gets directions in proportion to the light that it reflects. */
    Optional<Lobe> lobe() {
        Lobe mixed = null;
        Scalar sum = Scalar.ZERO;
        for (Term term : terms) {
            Optional<Lobe> own = term.lit.lobe();
            if (own.isEmpty()) {
                return own;
            }
            Vec3 albedo = term.lit.reflectEnvironment(EvenLight.WHITE).orElse(Vec3.ONE);
            Scalar weight = albedo.map(value -> value.max(LEAST_ALBEDO))
                    .mul(term.share)
                    .reduce(Scalar::max)
                    .max(0);
            sum = sum.add(weight);
            mixed = mixed == null ? own.get() : mixed.mix(own.get(), weight.div(sum.max(1e-20)));
        }
        return Optional.ofNullable(mixed);
    }
}
