package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Arrival;
import dev.lambent.light.ExtendedLight;
import dev.lambent.light.Receiver;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/**
 * A rectangle of even radiance that shines toward the cross product of its edges.
 *
 * <p>The model is evaluated on a fixed grid, so there is no noise. The grid is densest where the mirror ray meets the
 * rectangle, which resolves highlights. The sum is then scaled by the exact irradiance over the grid's own, which makes
 * Lambert's term exact: the ratio estimator of Heitz et al. (2018).
 */
public final class AreaLight implements ExtendedLight {
    private static final Parameter<Vec3> POSITION =
            Parameter.point("position", Vector3.ZERO, "The centre of the rectangle");
    private static final Parameter<List<Scalar>> EDGES = Parameter.numbers(
                    "edges",
                    List.of(1.0, 0.0, 0.0, 0.0, 0.0, 1.0),
                    "Two edges; the light shines toward their cross product")
            .asVectors();

    private static final int CELLS = 12;

    /** The range of the angle about the mirror ray within which cells are evenly spaced, in radians. */
    private static final double LEAST_FOCUS = 0.002;

    private static final double MOST_FOCUS = 0.02;

    /** The tilt of the halfway vector at which a highlight's width is measured, in radians. */
    private static final double TILT = 0.003;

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
        Vec4 sums = integrate(rectangle, receiver);
        Scalar correction = rectangle.irradiance(point.normal()).div(sums.w().max(1e-12));
        // The exact formula cancels to noise for a light that looks tiny, and there the grid needs no correction.
        // Nor does irradiance say anything of light that wraps.
        Scalar trust = receiver.wraps() ? Scalar.ZERO : rectangle.area().smoothstep(Scalar.of(2e-4), Scalar.of(1e-3));
        return rectangle.height().greaterThan(0).select(sums.xyz().mul(Scalar.ONE.mix(correction, trust)), Vec3.ZERO);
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
                meets.select(distance.mul(unit(light, position)), Arrival.FAR),
                meets.select(density, Scalar.ZERO));
    }

    private static Rectangle seenFrom(Arguments light, Vec3 position) {
        Scalar unit = unit(light, position);
        return new Rectangle(
                light.get(POSITION).sub(position).div(unit),
                edge(light, 0).div(unit),
                edge(light, 1).div(unit));
    }

    /** Returns the length that brings others near 1, whatever the scene's unit. */
    private static Scalar unit(Arguments light, Vec3 position) {
        return light.get(POSITION)
                .sub(position)
                .length()
                .add(edge(light, 0).length())
                .max(1e-18);
    }

    private static Vec3 edge(Arguments light, int which) {
        return Vec3.generate(axis -> light.get(EDGES).get(3 * which + axis));
    }

    /** Returns the grid's reflected radiance, and in w its irradiance. */
    private static Vec4 integrate(Rectangle rectangle, Receiver receiver) {
        Vec3 normal = receiver.point().normal();
        Vec2 focus = rectangle.nearest(receiver.point().view().mirrorAbout(normal));
        Scalar width = rectangle
                .at(focus.x(), focus.y())
                .length()
                .mul(lobeWidth(receiver))
                .max(1e-6);
        Spacing columns =
                Spacing.about(focus.x(), width.div(rectangle.edge().length().max(1e-9)));
        Spacing rows = Spacing.about(
                focus.y(), width.div(rectangle.otherEdge().length().max(1e-9)));
        Scalar volume = rectangle.area().mul(rectangle.height());
        return Loop.sum(Scalar.of(CELLS * CELLS), CELLS * CELLS, Vec4.ZERO, index -> {
            Scalar row = index.add(0.5).div(CELLS).floor();
            Scalar column = index.sub(row.mul(CELLS));
            Vec3 toCell = rectangle.at(columns.middle(column), rows.middle(row));
            Scalar nearness = toCell.lengthSquared().max(1e-14).sqrt().reciprocal();
            Vec3 direction = toCell.mul(nearness);
            Scalar solidAngle = volume.mul(columns.width(column))
                    .mul(rows.width(row))
                    .mul(nearness.square().mul(nearness));
            return Vec4.of(receiver.reflect(direction), normal.dot(direction).max(0))
                    .mul(solidAngle);
        });
    }

    /** Returns the width in L of the GGX lobe that falls off as the model does, by 1 / (1 + tilt² / alpha²)². */
    private static Scalar lobeWidth(Receiver receiver) {
        Vec3 normal = receiver.point().normal();
        Vec3 view = receiver.point().view();
        Vec3 across = normal.cross(view);
        Vec3 side = across.lengthSquared().greaterThan(1e-8).select(across.normalize(), normal.perpendicular());
        Scalar top = receiver.reflect(view.mirrorAbout(normal)).luminance();
        Scalar beside = receiver.reflect(
                        view.mirrorAbout(normal.add(side.mul(TILT)).normalize()))
                .luminance();
        Scalar steepness =
                top.div(beside.max(1e-12)).max(0).sqrt().sub(1).max(1e-6).sqrt();
        return Scalar.of(2 * TILT).div(steepness).clamp(LEAST_FOCUS, MOST_FOCUS);
    }

    /** Cells from -1/2 to 1/2 whose borders lie at {@code focus + scale × sinh(start + i × step)}. */
    private record Spacing(Scalar focus, Scalar scale, Scalar start, Scalar step) {
        static Spacing about(Scalar focus, Scalar wantedScale) {
            // At a scale of 2 the cells are as good as even, and beyond it sinh loses digits.
            Scalar scale = wantedScale.min(2);
            Scalar start = asinh(focus.add(0.5).div(scale)).negate();
            Scalar end = asinh(focus.negate().add(0.5).div(scale));
            return new Spacing(focus, scale, start, end.sub(start).div(CELLS));
        }

        Scalar middle(Scalar cell) {
            return focus.add(scale.mul(sinh(angle(cell))));
        }

        /** sinh(t + h) - sinh(t - h) = 2 cosh t sinh h. */
        Scalar width(Scalar cell) {
            Scalar growth = angle(cell).exp();
            return growth.add(growth.reciprocal()).mul(scale.mul(sinh(step.div(2))));
        }

        private Scalar angle(Scalar cell) {
            return start.add(step.mul(cell.add(0.5)));
        }

        private static Scalar sinh(Scalar value) {
            Scalar growth = value.exp();
            return growth.sub(growth.reciprocal()).div(2);
        }

        private static Scalar asinh(Scalar value) {
            return value.add(value.square().add(1).sqrt()).log();
        }
    }
}
