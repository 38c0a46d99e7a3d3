package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.Transmission;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * OpenPBR Surface 1.1, by the specification's albedo scaling: fuzz over a coat over a base of metal and dielectric. Its
 * keys are the specification's in camel case. A layer whose weight is not set costs nothing.
 */
public final class OpenPbr implements ReflectionModel {
    private static final List<Parameter<?>> PARAMETERS = Stream.of(
                    OpenPbrBase.PARAMETERS, OpenPbrCoat.PARAMETERS, Fuzz.PARAMETERS)
            .flatMap(List::stream)
            .toList();

    /**
     * The layers at one point.
     *
     * @param toCoat the share of light that passes the fuzz
     * @param toBase the share that passes the coat too
     */
    private record Stack(
            OpenPbrBase base, Optional<OpenPbrCoat> coat, Optional<Fuzz> fuzz, Scalar toCoat, Vec3 toBase) {
        static Stack of(Surface surface) {
            Optional<OpenPbrCoat> coat = OpenPbrCoat.of(surface);
            OpenPbrBase base = new OpenPbrBase(surface, coat.map(OpenPbrCoat::varnish));
            Optional<Fuzz> fuzz = Fuzz.of(surface, coat.map(OpenPbrCoat::varnish));
            Scalar toCoat = fuzz.map(fibres -> fibres.albedo().oneMinus()).orElse(Scalar.ONE);
            return new Stack(
                    base,
                    coat,
                    fuzz,
                    toCoat,
                    coat.map(layer -> layer.passed(base)).orElse(Vec3.ONE).mul(toCoat));
        }

        Vec3 specular(Directions at) {
            return sum(base.specular(at), varnish -> Vec3.all(varnish.reflect(at)), fibres -> fibres.reflect(at));
        }

        Vec3 sum(Vec3 ofBase, Function<Varnish, Vec3> ofCoat, Function<Fuzz, Vec3> ofFuzz) {
            return ofBase.mul(toBase)
                    .add(coat.map(OpenPbrCoat::varnish)
                            .map(ofCoat)
                            .orElse(Vec3.ZERO)
                            .mul(toCoat))
                    .add(fuzz.map(ofFuzz).orElse(Vec3.ZERO));
        }
    }

    @Override
    public String name() {
        return "openpbr";
    }

    @Override
    public String description() {
        return "OpenPBR Surface 1.1, with coat, fuzz, thin film and transmission";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        Stack stack = Stack.of(surface);
        return stack.specular(at).add(stack.base.diffuse(at).mul(stack.toBase));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        return Stack.of(surface).specular(at);
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        Stack stack = Stack.of(surface);
        return Optional.of(stack.sum(
                stack.base.reflect(environment),
                varnish -> varnish.reflect(environment),
                fibres -> fibres.reflect(environment)));
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        Stack stack = Stack.of(surface);
        WeightedLobe lobe = stack.base.lobe().times(stack.toBase.reduce(Scalar::max));
        if (stack.coat.isPresent()) {
            lobe = lobe.plus(stack.coat.get().varnish().lobe().times(stack.toCoat));
        }
        return Optional.of(
                stack.fuzz.map(Fuzz::weighted).map(lobe::plus).orElse(lobe).lobe());
    }

    @Override
    public Optional<Vec3> color(Surface surface) {
        return Optional.of(OpenPbrBase.color(surface));
    }

    /** The base glows, under the coat and the fuzz. */
    @Override
    public Vec3 emit(Surface surface) {
        Stack stack = Stack.of(surface);
        return ReflectionModel.super
                .emit(surface)
                .mul(stack.coat.map(OpenPbrCoat::undarkened).orElse(Vec3.ONE))
                .mul(stack.toCoat);
    }

    @Override
    public Optional<Transmission> transmit(Surface surface) {
        Stack stack = Stack.of(surface);
        return stack.base.transmit(stack.toBase);
    }
}
