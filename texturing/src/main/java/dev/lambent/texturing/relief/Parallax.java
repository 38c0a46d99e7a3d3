package dev.lambent.texturing.relief;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;

/** Follows rays through a height field, as if the mesh were flat around the point. */
final class Parallax {
    private static final int MOST_STEPS = 256;
    static final Parameter<Scalar> STEPS = Parameter.number("reliefSteps", 32, "Steps of a ray through the height map")
            .between(2, MOST_STEPS);

    /** A flatter ray would run on for ever, so it is taken to be this steep. */
    private static final double LEAST_COSINE = 0.08;

    private final Surface surface;
    private final SurfacePoint point;
    private final HeightField field;

    Parallax(Surface surface) {
        this.surface = surface;
        point = surface.point();
        field = new HeightField(surface);
    }

    /** Returns the step along the surface for each unit that a ray rises. */
    private Vec3 run(Vec3 direction) {
        return direction
                .flattenedAlong(point.smoothNormal())
                .div(direction.dot(point.smoothNormal()).max(LEAST_COSINE));
    }

    /** Kaneko et al. (2001) with Welsh's offset limiting (2004): one read, taking the height to be level nearby. */
    SurfacePoint offset() {
        return point.moved(point.view().flattenedAlong(point.smoothNormal()).mul(field.elevation(point)));
    }

    /** Tatarchuk's parallax occlusion mapping (2006): steps down the line of sight, and interpolates the crossing. */
    SurfacePoint firstHit() {
        Vec3 run = run(point.view());
        Scalar drop = field.range().div(surface.get(STEPS));
        // The state: the ray's elevation, how far it is above the field there, and how far it was one step before.
        Scalar first = field.top().sub(field.elevationAt(run.mul(field.top())));
        Vec3 end = Loop.repeatWhile(
                (step, state) -> state.y().greaterThan(0).and(step.lessThan(surface.get(STEPS))),
                MOST_STEPS,
                Vec3.of(field.top(), first, first),
                (step, state) -> {
                    Scalar ray = state.x().sub(drop);
                    return Vec3.of(ray, ray.sub(field.elevationAt(run.mul(ray))), state.y());
                });
        Scalar overshoot = end.y().negate().div(end.z().sub(end.y()).max(1e-30)).saturate();
        return point.moved(run.mul(end.x().add(drop.mul(overshoot)).min(field.top())));
    }

    /** Steps toward the light to find the horizon; the nearer the light is to it, the deeper the penumbra. */
    Scalar shadow(Vec3 toLight) {
        Vec3 run = run(toLight);
        Scalar start = field.elevation(point);
        Scalar climb = field.top().sub(start).max(field.range().mul(0.01));
        Scalar steps = surface.get(STEPS).mul(0.5).floor();
        // A graphics card may round filtered heights to 8 bits, and one such step close by would look like a cliff.
        Scalar rounding = field.range().div(255);
        Scalar steepest = Loop.repeat(steps, MOST_STEPS, Scalar.of(-1e9), (step, best) -> {
            Vec3 offset = run.mul(climb.mul(step.add(1).div(steps)));
            return best.max(field.elevationAt(offset)
                    .sub(start)
                    .sub(rounding)
                    .div(offset.length().max(1e-30)));
        });
        Scalar altitude = toLight.dot(point.smoothNormal())
                .atan2(toLight.flattenedAlong(point.smoothNormal()).length());
        return HeightField.penumbra(surface, altitude.sub(steepest.max(0).atan2(Scalar.ONE)));
    }
}
