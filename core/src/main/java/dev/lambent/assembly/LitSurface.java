package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.SurfacePoint;

/** A material at a point, as one light sees it. */
record LitSurface(ReflectionModel model, BoundMaterial.MappedSurface surface) implements Receiver {
    @Override
    public SurfacePoint point() {
        return surface.point();
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        Directions at = Directions.of(point().normal(), toLight, point().view());
        return at.normal()
                .dot(toLight)
                .greaterThan(0)
                .select(Guard.call(model, () -> model.reflect(surface, at)), Vec3.ZERO);
    }

    @Override
    public Vec3 ambient() {
        return surface.has(CommonParameters.AMBIENT) ? surface.get(CommonParameters.AMBIENT) : surface.color();
    }
}
