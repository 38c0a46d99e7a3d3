package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/**
 * A material at a point, as one light sees it.
 *
 * @param model the material's model
 * @param surface the material at the point
 * @param tints factors on the terms, if they differ
 */
record LitSurface(ReflectionModel model, MappedSurface surface, Optional<Tints> tints) implements Receiver {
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
        return at.normal().dot(toLight).greaterThan(0).select(total, Vec3.ZERO);
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        Environment seen = tints.<Environment>map(factors -> new TintedEnvironment(environment, factors))
                .orElse(environment);
        return Guard.call(model, () -> model.reflectEnvironment(surface, seen));
    }

    @Override
    public Vec3 ambient() {
        Vec3 share = surface.has(CommonParameters.AMBIENT) ? surface.get(CommonParameters.AMBIENT) : surface.color();
        return share.mul(tints.map(Tints::ambient).orElse(Vec3.ONE));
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
    }
}
