package dev.lambent.fit;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Sunlit;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A material's reflection at one point, as a matte part and a few round lobes. */
public final class FittedReflection {
    /** With a greater error to expect, the model itself is evaluated where the lobes point. */
    private static final double POOR_ERROR = 0.065;

    private static final int DIRECTIONS = 377;

    /** The deviation of the blur for each direction, over the distance between them. */
    private static final double BLUR = 0.45;

    private final Surface surface;
    private final Vec3 matte;
    private final Optional<Lobes> lobes;
    private final UnaryOperator<Vec3> exact;

    private record Lobes(Bases bases, LobeTable table, TableReader reader) {}

    FittedReflection(Surface surface, UnaryOperator<Vec3> exact, Vec3 matte) {
        this.exact = exact;
        this.surface = surface;
        this.matte = matte;
        lobes = Optional.empty();
    }

    FittedReflection(
            Surface surface, UnaryOperator<Vec3> exact, Vec3 matte, Bases bases, LobeTable table, TableReader reader) {
        this.exact = exact;
        this.surface = surface;
        this.matte = matte.add(reader.matte());
        lobes = Optional.of(new Lobes(bases, table, reader));
    }

    /** Returns the width in radians of a GGX lobe that needs as fine a sum as the narrowest lobe. A bell falls more steeply. */
    public Scalar leastWidth() {
        return lobes.map(fit -> fit.reader.narrowest().mul(fit.table.profile() == Profile.GGX ? 2 : 1.2))
                .orElse(Scalar.of(Math.PI));
    }

    /** Returns the width of the narrowest lobe that lies away from the mirror direction, in radians. */
    public double leastWidthOffMirror() {
        return lobes.map(fit -> fit.table.leastWidth()).orElse(Math.PI);
    }

    /** Returns the radiance toward the eye under an environment. */
    public Vec3 reflect(Environment environment) {
        if (lobes.isEmpty() || !(environment instanceof Sunlit split)) {
            return underBlurred(environment);
        }
        return split.suns().stream().map(sun -> under(sun, lobes.get())).reduce(underBlurred(split.sky()), Vec3::add);
    }

    private Vec3 underBlurred(Environment environment) {
        return lobes.isPresent() && lobes.get().table.error() > POOR_ERROR
                ? sampled(environment)
                : reflectLobes(environment);
    }

    /** Returns what the lobes alone reflect. Under even light that is right however poorly they fit. */
    public Vec3 reflectLobes(Environment environment) {
        Vec3 diffuse = matte.mul(environment.diffuse(surface.point().normal()));
        return lobes.map(fit -> sum(
                        fit,
                        diffuse,
                        lobe -> lobe.share().mul(fit.table.profile().read(environment, lobe.axis(), lobe.width()))))
                .orElse(diffuse);
    }

    /** Filtered importance sampling (Křivánek and Colbert, 2008), on a Fibonacci lattice. */
    private Vec3 sampled(Environment environment) {
        Lobe lobe = roundLobes();
        Vec3 normal = surface.point().normal();
        Vec3 rest = Loop.sum(Scalar.of(DIRECTIONS), DIRECTIONS, Vec3.ZERO, index -> {
            Vec3 toLight = lobe.sample(Vec2.of(
                    index.add(0.5).div(DIRECTIONS),
                    index.mul((Math.sqrt(5) - 1) / 2).fract()));
            Scalar solidAngle = lobe.density(toLight).mul(DIRECTIONS).reciprocal();
            return exact.apply(toLight)
                    .sub(matte.mul(normal.dot(toLight).max(0).div(Math.PI)))
                    .mul(solidAngle)
                    .mul(environment.bell(toLight, solidAngle.sqrt().mul(BLUR)));
        });
        return matte.mul(environment.diffuse(normal)).add(rest).map(value -> value.max(0));
    }

    /**
     * The model is exact for a point, and the lobes tell what the sun's size changes. Where they are narrower than the sun,
     * they stand alone.
     */
    private Vec3 under(Sunlit.Sun sun, Lobes fit) {
        Profile profile = fit.table.profile();
        Vec3 diffuse =
                matte.mul(surface.point().normal().dot(sun.direction()).max(0).div(Math.PI));
        Scalar narrowest = fit.reader.narrowest();
        Scalar trust = narrowest.div(sun.deviation()).smoothstep(Scalar.of(0.6), Scalar.of(1.5));
        Vec3 blend = diffuse.mix(exact.apply(sun.direction()), trust);
        return sum(fit, blend, lobe -> {
                    Scalar q = lobe.axis().sub(sun.direction()).lengthSquared();
                    Scalar widened = profile.widened(lobe.width(), sun.deviation());
                    return lobe.share()
                            .mul(profile.density(q, widened)
                                    .sub(profile.density(q, lobe.width()).mul(trust)));
                })
                .map(value -> value.max(0))
                .mul(sun.irradiance());
    }

    /** The count is a uniform, so that another roughness compiles nothing. */
    private Vec3 sum(Lobes fit, Vec3 start, Function<TableReader.RoundLobe, Vec3> term) {
        return Loop.sum(
                surface.resources().uniform(fit.table.lobes()),
                LobeFitter.MOST_LOBES,
                start,
                index -> term.apply(fit.reader.lobe(index)));
    }

    /** Returns a way to pick directions where it reflects most. */
    public Lobe lobe() {
        return lobes.flatMap(fit -> surface.resources()
                        .derive(new FacetFit.Of(fit.bases, fit.table.grid()))
                        .map(facets -> facetLobe(fit, facets)))
                .orElseGet(this::roundLobes);
    }

    private Lobe facetLobe(Lobes fit, FacetFit facets) {
        Vec3 normal = surface.point().normal();
        Vec3 view = surface.point().view();
        Vec3 glossy = IntStream.range(0, fit.table.lobes())
                .mapToObj(index -> fit.reader.lobe(Scalar.of(index)).share())
                .reduce(Vec3.ZERO, Vec3::add);
        // Where a shading normal leans away from the eye, models reflect in directions that no visible facet gives.
        Scalar diffuse = size(matte).max(normal.dot(view).greaterThan(0).select(1e-12, 0.25));
        return Lobe.ggx(normal, view, facets.alpha(fit.reader.parameterPlaces(), surface.resources()))
                .mix(Lobe.cosine(normal), diffuse.div(diffuse.add(size(glossy))));
    }

    private Lobe roundLobes() {
        Vec3 normal = surface.point().normal();
        if (lobes.isEmpty() || lobes.get().table.lobes() == 0) {
            return Lobe.cosine(normal);
        }
        LobeTable table = lobes.get().table;
        List<TableReader.RoundLobe> round = IntStream.range(0, table.lobes())
                .mapToObj(index -> lobes.get().reader.lobe(Scalar.of(index)))
                .toList();
        return new LobeMixture(
                normal,
                size(matte),
                round.stream()
                        .map(lobe -> new TailedLobe(
                                lobe.axis(),
                                lobe.width().square().mul(table.profile().tailScale(1))))
                        .toList(),
                round.stream().map(lobe -> size(lobe.share())).toList());
    }

    private static Scalar size(Vec3 share) {
        return share.reduce(Scalar::max).max(0);
    }
}
