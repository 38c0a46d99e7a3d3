package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.Receiver;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.light.Smoothness;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/**
 * A rectangle of even radiance that shines toward the cross product of its edges.
 *
 * <p>A matte surface needs only the irradiance. Any other model is summed without noise: at four {@link GaussPoints}
 * where it is smooth over the light, and elsewhere over a {@link RectangleGrid}.
 */
public final class AreaLight implements ExtendedLight {
    private static final Parameter<Vec3> POSITION =
            Parameter.point("position", Vector3.ZERO, "The centre of the rectangle");
    private static final Parameter<List<Scalar>> EDGES = Parameter.numbers(
                    "edges",
                    List.of(1.0, 0.0, 0.0, 0.0, 0.0, 1.0),
                    "Two edges; the light shines toward their cross product")
            .asVectors();

    @Override
    public String name() {
        return "area";
    }

    @Override
    public String description() {
        return "A glowing rectangle, like a window or a soft box";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POSITION, EDGES);
    }

    @Override
    public Optional<ShadowOrigin> shadowOrigin(Arguments light) {
        return Optional.of(ShadowOrigin.rectangle(light.get(POSITION), edge(light, 0), edge(light, 1)));
    }

    @Override
    public Vec3 illuminate(Arguments light, Receiver receiver) {
        SurfacePoint point = receiver.point();
        Rectangle rectangle = seenFrom(light, point.position());
        Smoothness smoothness = receiver.smoothness();
        Vec3 normal = point.normal();
        Bool faces = rectangle.height().greaterThan(0);
        Bool lit = receiver.wraps()
                ? faces
                : faces.and(rectangle
                        .center()
                        .dot(normal)
                        .greaterThan(rectangle.reach(normal).negate()));
        if (smoothness.matte().isPresent()) {
            return smoothness
                    .matte()
                    .get()
                    .mul(irradiance(rectangle, normal, lit).div(Math.PI));
        }
        return Branch.when(
                lit.and(GaussPoints.suffice(rectangle, point, smoothness).not()),
                one -> new RectangleGrid(rectangle.within(one), receiver, smoothness).radiance(),
                lit.select(GaussPoints.radiance(rectangle, receiver), Vec3.ZERO));
    }

    /** Four points are within 0.3% of the exact sum for a small light that is all above the horizon. */
    private static Scalar irradiance(Rectangle rectangle, Vec3 normal, Bool lit) {
        Bool small = rectangle
                .sizeSquared()
                .lessThan(rectangle.center().lengthSquared().mul(0.35))
                .and(rectangle.isCut(normal).not());
        return Branch.when(
                lit.and(small.not()),
                one -> {
                    Rectangle near = rectangle.within(one);
                    return near.irradiance(normal, near.isLarge())
                            .add(Branch.when(
                                    near.isLarge().not(),
                                    again -> near.within(again).thinIrradiance(normal)));
                },
                lit.select(GaussPoints.irradiance(rectangle, normal), Scalar.ZERO));
    }

    /** Picks evenly by area. */
    @Override
    public Vec3 sample(Arguments light, Vec3 position, Vec2 random) {
        return seenFrom(light, position)
                .at(random.x().sub(0.5), random.y().sub(0.5))
                .normalize();
    }

    @Override
    public Arrival along(Arguments light, Vec3 position, Vec3 direction) {
        Rectangle rectangle = seenFrom(light, position);
        Scalar cosine = rectangle.approach(direction);
        Scalar distance = rectangle.height().div(cosine);
        Vec2 place = rectangle.coordinates(direction.mul(distance)).map(Scalar::abs);
        Bool meets = distance.greaterThan(0)
                .and(rectangle.area().greaterThan(0))
                .and(place.x().atMost(0.5))
                .and(place.y().atMost(0.5));
        Scalar density =
                distance.square().div(rectangle.area().mul(cosine.abs()).max(1e-18));
        return Arrival.of(
                Vec3.all(meets.and(cosine.greaterThan(0)).select(1, 0)),
                meets.select(distance.mul(unit(light)), Arrival.FAR),
                meets.select(density, Scalar.ZERO));
    }

    private static Rectangle seenFrom(Arguments light, Vec3 position) {
        Scalar scale = unit(light).reciprocal();
        return new Rectangle(
                light.get(POSITION).sub(position).mul(scale),
                edge(light, 0).mul(scale),
                edge(light, 1).mul(scale));
    }

    /** Returns the length that brings others near 1, whatever the scene's unit. */
    private static Scalar unit(Arguments light) {
        Scalar size = edge(light, 0).length().add(edge(light, 1).length());
        return size.greaterThan(0).select(size, Scalar.ONE);
    }

    private static Vec3 edge(Arguments light, int which) {
        return Vec3.generate(axis -> light.get(EDGES).get(3 * which + axis));
    }
}
