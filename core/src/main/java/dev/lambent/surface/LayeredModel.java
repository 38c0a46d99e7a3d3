package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A model that is a weighted sum of nested materials, such as a mix or a coat. All else follows from {@link #layers}:
 * emission, opacity and transmission, and under an environment or in a path tracer each material keeps its own quick way
 * or its own fit. Override no other method of reflection.
 */
@API(status = API.Status.STABLE)
public interface LayeredModel extends ReflectionModel {
    /** Returns the sum at a point. */
    Submaterial layers(Surface surface);

    @Override
    default Vec3 reflect(Surface surface, Directions at) {
        return layers(surface).reflect(at);
    }

    @Override
    default Vec3 specular(Surface surface, Directions at) {
        return layers(surface).specular(at);
    }

    @Override
    default Vec3 multipleScattering(Surface surface) {
        return layers(surface).sum(term -> term.model().multipleScattering(term.surface()));
    }

    @Override
    default Optional<Vec3> color(Surface surface) {
        return Optional.of(layers(surface).color());
    }

    @Override
    default Vec3 emit(Surface surface) {
        return layers(surface).emit().add(surface.get(CommonParameters.EMISSION));
    }

    @Override
    default Optional<Transmission> transmit(Surface surface) {
        return layers(surface).transmit();
    }

    @Override
    default Optional<Vec3> transmitDiffusely(Surface surface) {
        return layers(surface).terms().stream()
                .flatMap(term ->
                        term.model().transmitDiffusely(term.surface()).map(own -> own.mul(term.share())).stream())
                .reduce(Vec3::add);
    }

    /** Each material has its own normal, and so its own horizon. */
    @Override
    default boolean wraps() {
        return true;
    }
}
