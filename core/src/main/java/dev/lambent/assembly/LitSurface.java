package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.fit.Analysis;
import dev.lambent.fit.FittedReflection;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.LayeredModel;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;
import java.util.function.Function;

/**
 * A material at a point, as one light sees it.
 *
 * @param model the material's model
 * @param surface the material at the point
 * @param tints factors on the terms, if they differ
 */
record LitSurface(ReflectionModel model, MappedSurface surface, Optional<Tints> tints) implements Receiver {
    /** In radians, of the lobes of a model that cannot be fitted. */
    private static final double UNKNOWN_WIDTH = 0.1;

    record Tints(Vec3 ambient, Vec3 diffuse, Vec3 specular) {}

    LitSurface(ReflectionModel model, MappedSurface surface) {
        this(model, surface, Optional.empty());
    }

    LitSurface tinted(Tints factors) {
        return new LitSurface(model, surface, Optional.of(factors));
    }

    @Override
    public SurfacePoint point() {
        return surface.point();
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        Directions at = Directions.of(point().normal(), toLight, point().view());
        Vec3 total = Guard.call(model, () -> model.reflect(surface, at));
        if (tints.isPresent()) {
            Vec3 specular = Guard.call(model, () -> model.specular(surface, at));
            total = total.sub(specular)
                    .map(value -> value.max(0))
                    .mul(tints.get().diffuse)
                    .add(specular.mul(tints.get().specular));
        }
        return model.wraps() ? total : at.signedNDotL().greaterThan(0).select(total, Vec3.ZERO);
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        Optional<LitLayers> layers = LitLayers.of(this);
        if (layers.isPresent()) {
            return layers.get().reflectEnvironment(environment);
        }
        Environment seen = tints.<Environment>map(factors -> new TintedEnvironment(environment, factors))
                .orElse(environment);
        return Guard.call(model, () -> model.reflectEnvironment(surface, seen)).or(() -> fitted(environment));
    }

    private Optional<Vec3> fitted(Environment environment) {
        Function<Boolean, Optional<Vec3>> part =
                highlight -> analysis(highlight).fit(numbers()).map(fit -> fit.reflect(environment));

        if (tints.isEmpty()) {
            return part.apply(false);
        }
        Tints factors = tints.get();
        return part.apply(false)
                .flatMap(total -> part.apply(true)
                        .map(highlight -> total.sub(highlight)
                                .map(value -> value.max(0))
                                .mul(factors.diffuse)
                                .add(highlight.mul(factors.specular))));
    }

    /** Returns what the fitted lobes alone reflect, if the model has no way of its own to an environment. */
    Optional<Vec3> reflectFitted(Environment environment) {
        return Guard.call(model, () -> model.reflectEnvironment(surface, environment))
                        .isPresent()
                ? Optional.empty()
                : analysis(false).fit(numbers()).map(fit -> fit.reflectLobes(environment));
    }

    /** A model that knows its lobe is trusted to have no sharp one away from the mirror direction. */
    @Override
    public Smoothness smoothness() {
        Analysis analysis = analysis(false);
        Optional<Vec3> matte = analysis.asMatte(numbers()).filter(albedo -> tints.isEmpty());
        Scalar highlight = HighlightWidth.of(this, analysis.isAnisotropic());
        if (Guard.call(model, () -> model.lobe(surface)).isPresent()) {
            return new Smoothness(matte, highlight, Scalar.of(Math.PI));
        }
        // A lobe with a flat top, as a table gives, would be measured as wide.
        return analysis.fit(numbers())
                .map(fit -> new Smoothness(
                        matte,
                        highlight.min(fit.leastWidth()),
                        surface.resources().uniform(fit.leastWidthOffMirror())))
                .orElseGet(() -> new Smoothness(matte, highlight, Scalar.of(UNKNOWN_WIDTH)));
    }

    /** Returns where the model reflects most: as it says, or else as the fit finds. */
    Optional<Lobe> lobe() {
        if (model instanceof LayeredModel) {
            return LitLayers.of(this).flatMap(LitLayers::lobe);
        }
        return Guard.call(model, () -> model.lobe(surface))
                .or(() -> analysis(false).fit(numbers()).map(FittedReflection::lobe));
    }

    /** Returns whether the model leaves its environment or its lobe to a fit. */
    boolean needsFit() {
        return model.isLit()
                && Guard.call(
                        model,
                        () -> model.reflectEnvironment(surface, EvenLight.WHITE).isEmpty()
                                || model.lobe(surface).isEmpty());
    }

    /** Returns the analysis of all that the model reflects, or of its highlight alone. */
    Analysis analysis(boolean highlight) {
        return Guard.call(
                model, () -> new Analysis(surface, highlight ? model::specular : model::reflect, model.wraps()));
    }

    private Analysis.Numbers numbers() {
        return new MaterialNumbers(surface.material, surface.path());
    }

    @Override
    public boolean wraps() {
        return model.wraps();
    }

    @Override
    public Vec3 ambient() {
        Vec3 share = surface.has(CommonParameters.AMBIENT) ? surface.get(CommonParameters.AMBIENT) : scattered();
        return share.mul(tints.map(Tints::ambient).orElse(Vec3.ONE));
    }

    /** Returns the share of the light from behind that it scatters toward the eye, if it is translucent. */
    Optional<Vec3> diffuseTransmission() {
        return Guard.call(model, () -> model.transmitDiffusely(surface));
    }

    /** The colour of glass is that of the light which passes, so glass gives back only what it reflects of even light. */
    private Vec3 scattered() {
        Optional<Vec3> translucent = diffuseTransmission();
        if (translucent.isPresent()) {
            return translucent.get().add(reflectEnvironment(EvenLight.WHITE).orElseGet(surface::color));
        }
        return Guard.call(
                        model,
                        () -> model.transmit(surface).map(glass -> {
                            Vec3 albedo = model.reflectEnvironment(surface, EvenLight.WHITE)
                                    .orElseGet(() -> surface.color()
                                            .mul(glass.entering()
                                                    .reduce(Scalar::max)
                                                    .oneMinus()
                                                    .max(0)));
                            return glass.entering()
                                    .reduce(Scalar::max)
                                    .greaterThan(0)
                                    .select(albedo, surface.color());
                        }))
                .orElseGet(surface::color);
    }

    private record TintedEnvironment(Environment plain, Tints tints) implements Environment {
        @Override
        public Vec3 diffuse(Vec3 normal) {
            return plain.diffuse(normal).mul(tints.diffuse);
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            return plain.specular(direction, roughness).mul(tints.specular);
        }

        @Override
        public Vec3 bell(Vec3 direction, Scalar deviation) {
            return plain.bell(direction, deviation).mul(tints.specular);
        }
    }
}
