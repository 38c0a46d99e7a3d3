package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import java.util.function.Function;

/**
 * Points on a rectangle at which a reflection is summed. They are densest where the mirror ray meets it, and as many as the
 * highlight's width needs there.
 */
final class RectangleGrid {
    private static final int MOST_CELLS = 14;

    /** The widest cell, in widths of the highlight near its middle and in e-folds of the distance beyond. */
    private static final double STEP = 1;

    /** The widest cell in radians, however smooth the reflection. */
    private static final double WIDEST = 0.5;

    private final Rectangle rectangle;
    private final Receiver receiver;
    private final Vec3 normal;
    private final Spacing columns;
    private final Spacing rows;
    private final Bool cut;

    /**
     * What the points add up to.
     *
     * @param leastBrdf over those above the horizon
     */
    private record Sums(Vec3 radiance, Scalar irradiance, Vec3 leastBrdf) {
        private static final Sums NONE = new Sums(Vec3.ZERO, Scalar.ZERO, Vec3.all(Scalar.of(1e6)));

        private static Sums of(Tuple state) {
            return new Sums(Vec3.generate(state::get), state.get(3), Vec3.generate(i -> state.get(4 + i)));
        }

        private Tuple with(Scalar growth, Scalar decay) {
            return Tuple.of(radiance, irradiance, leastBrdf, growth, decay);
        }
    }

    RectangleGrid(Rectangle rectangle, Receiver receiver, Smoothness smoothness) {
        this.rectangle = rectangle;
        this.receiver = receiver;
        normal = receiver.point().normal();
        Vec3 mirror = receiver.point().view().mirrorAbout(normal);
        Vec2 focus = rectangle.nearest(mirror);
        Vec3 toFocus = rectangle.at(focus.x(), focus.y());
        Scalar distance = toFocus.length();
        // A highlight that lies beside the rectangle shows only its tail, which is smoother.
        Scalar missSquared =
                toFocus.dot(mirror).div(distance.max(1e-9)).oneMinus().max(0).mul(2);
        Scalar width = smoothness
                .aboutMirror()
                .square()
                .add(missSquared.mul(0.2))
                .sqrt()
                .mul(distance);
        Vec2 foot = rectangle.coordinates(Vec3.ZERO).map(value -> value.clamp(-0.5, 0.5));
        Scalar widest = rectangle
                .at(foot.x(), foot.y())
                .length()
                .mul(smoothness.elsewhere().mul(1.3).min(WIDEST));
        cut = rectangle.isCut(normal);
        columns = Spacing.about(focus.x(), rectangle.edge().length().max(1e-9), width, widest);
        rows = Spacing.about(focus.y(), rectangle.otherEdge().length().max(1e-9), width, widest);
    }

    /**
     * Returns the reflected radiance. What the points miss of the exact irradiance is added at the least BRDF that they met,
     * which makes Lambert's term exact.
     */
    Vec3 radiance() {
        Sums sums = sum();
        if (receiver.wraps()) {
            // Irradiance says nothing of light from below the horizon.
            return sums.radiance;
        }
        Scalar missed = rectangle
                .isLarge()
                .select(rectangle.irradiance(normal, rectangle.isLarge()).sub(sums.irradiance), Scalar.ZERO);
        return sums.radiance.add(sums.leastBrdf.mul(missed)).map(value -> value.max(0));
    }

    private Sums sum() {
        // Where the horizon cuts, every point may lie below it while a corner does not.
        Sums first = corner();
        Sums sums = rows.walk(first, (v, height, outer) -> {
            Vec3 start = rectangle.at(Scalar.ZERO, v);
            Scalar volume = rectangle.area().mul(rectangle.height()).mul(height);
            return columns.walk(
                    outer,
                    (u, width, inner) -> add(inner, start.add(rectangle.edge().mul(u)), volume.mul(width)));
        });
        return new Sums(
                sums.radiance,
                sums.irradiance,
                sums.leastBrdf.map(value -> value.lessThan(1e6).select(value, Scalar.ZERO)));
    }

    private Sums corner() {
        Function<Vec3, Scalar> end = edge -> edge.dot(normal).greaterThan(0).select(0.5, -0.5);
        Vec3 top = rectangle.at(end.apply(rectangle.edge()), end.apply(rectangle.otherEdge()));
        Vec3 least = Branch.when(cut, one -> add(Sums.NONE, top.mul(one), Scalar.ZERO).leastBrdf, Sums.NONE.leastBrdf);
        return new Sums(Vec3.ZERO, Scalar.ZERO, least);
    }

    /** Adds a cell, given by the way to it and by its area times the height above the rectangle's plane. */
    private Sums add(Sums sums, Vec3 toCell, Scalar volume) {
        Scalar nearness = toCell.lengthSquared().max(1e-14).sqrt().reciprocal();
        Vec3 direction = toCell.mul(nearness);
        Scalar solidAngle = volume.mul(nearness.square().mul(nearness));
        Scalar cosine = normal.dot(direction);
        Vec3 reflected = receiver.reflect(direction);
        Bool above = cosine.greaterThan(1e-4);
        return new Sums(
                sums.radiance.add(reflected.mul(solidAngle)),
                sums.irradiance.add(cosine.max(0).mul(solidAngle)),
                above.select(sums.leastBrdf.zip(reflected.mul(cosine.reciprocal()), Scalar::min), sums.leastBrdf));
    }

    private interface Cell {
        Sums add(Scalar middle, Scalar width, Sums sums);
    }

    /**
     * Cells from -1/2 to 1/2, whose middles lie at {@code focus + scale × sinh t} for even steps in t.
     *
     * @param first e^t for the first
     * @param ratio between that and the next
     * @param step the length in t that each stands for
     */
    private record Spacing(Scalar focus, Scalar scale, Scalar count, Scalar first, Scalar ratio, Scalar step) {
        /** The lengths are in the rectangle's unit. */
        static Spacing about(Scalar focus, Scalar length, Scalar width, Scalar widest) {
            // At a scale of 4 the cells are as good as even, and beyond it sinh loses digits.
            Scalar scale = width.div(length).clamp(1e-5, 4);
            Scalar before = expAsinh(focus.add(0.5).div(scale));
            Scalar range =
                    before.mul(expAsinh(focus.negate().add(0.5).div(scale))).log();
            Scalar count = range.div(STEP)
                    .max(length.div(widest.max(1e-9)))
                    .floor()
                    .add(1)
                    .max(2)
                    .min(MOST_CELLS);
            Scalar step = range.div(count);
            // Spread a little, two points are Gauss's and three nearly so; many stay in the middles of their cells.
            Scalar stride = step.mul(Scalar.of(8 * (2 / Math.sqrt(3) - 1))
                    .div(count.square().mul(count))
                    .add(1));
            Scalar first = range.sub(stride.mul(count.sub(1))).mul(0.5).exp().div(before);
            return new Spacing(focus, scale, count, first, stride.exp(), step);
        }

        Sums walk(Sums start, Cell cell) {
            Scalar half = scale.mul(0.5);
            return Sums.of(Loop.repeat(count, MOST_CELLS, start.with(first, first.reciprocal()), (index, state) -> {
                Scalar growth = state.get(7);
                Scalar decay = state.get(8);
                return cell.add(
                                focus.add(half.mul(growth.sub(decay))),
                                growth.add(decay).mul(half.mul(step)),
                                Sums.of(state))
                        .with(growth.mul(ratio), decay.mul(ratio.reciprocal()));
            }));
        }

        private static Scalar expAsinh(Scalar value) {
            return value.add(value.square().add(1).sqrt());
        }
    }
}
