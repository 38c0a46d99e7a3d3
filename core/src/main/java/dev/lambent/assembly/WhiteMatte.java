package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.scene.Values;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/** The surface by which a shadow-only floor measures the light that reaches it. */
final class WhiteMatte implements ReflectionModel {
    static LitSurface at(SurfacePoint point, Binder binder) {
        ReflectionModel model = new WhiteMatte();
        return new LitSurface(model, new BoundMaterial(model, Values.NONE, binder).at(point));
    }

    @Override
    public String name() {
        return "ground";
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Vec3.all(at.nDotL().div(Math.PI));
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        return Optional.of(environment.diffuse(surface.point().normal()));
    }
}
