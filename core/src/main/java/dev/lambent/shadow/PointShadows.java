package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.Basis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Draws and reads the maps of a {@link PointLayout}. */
final class PointShadows {
    // A row: the position, three axes, a rectangle's edges in those axes, the five numbers below, then the insets.
    private static final int AXES = 3;
    private static final int EDGES = 12;
    private static final int FOCAL_LENGTH = 18;
    private static final int NEAR = 19;
    private static final int FIRST_MAP = 20;
    private static final int IS_CUBE = 21;
    private static final int INSETS = 22;
    private static final int FIRST_INSET = 23;

    /** An inset: three axes in the light's, its focal length and its map. */
    private static final int INSET_LENGTH = 11;

    private static final Atlas ATLAS = new Atlas("pointShadows", FIRST_INSET + INSET_LENGTH * PointLayout.MOST_INSETS);

    private final Scalar light;

    /** Creates the reader of one light's maps. */
    PointShadows(Scalar light) {
        this.light = light;
    }

    static Consumer<Bindings.Builder> draw(
            List<PointLayout> layouts, List<Bounds> casters, int wantedSide, DepthPasses depthPass) {
        Bounds all = casters.stream().reduce(Bounds.EMPTY, Bounds::union);
        int side = Atlas.fittingSide(
                wantedSide, layouts.stream().mapToInt(PointLayout::maps).sum());
        List<MapView> maps = new ArrayList<>();
        List<Double> rows = new ArrayList<>();
        for (PointLayout layout : layouts) {
            ShadowSource light = layout.light();
            PointLayout.Cone cone = layout.whole();
            Basis basis = Basis.facing(cone.axis(), Vector3.UP);
            double focal = cone.focalLength(side);
            double nearest = casters.stream()
                    .mapToDouble(box -> box.distanceTo(light.position()))
                    .min()
                    .orElse(0);
            double near = Math.max(0.3 * nearest, 1e-6 * all.radius());
            Atlas.append(
                    rows,
                    light.position(),
                    basis.right(),
                    basis.up(),
                    basis.back(),
                    basis.toLocal(light.edges().get(0)),
                    basis.toLocal(light.edges().get(1)));
            rows.addAll(List.of(focal, near, (double) maps.size(), cone.needsCube() ? 1.0 : 0.0, (double)
                    layout.insets().size()));
            List<Vector3> axes = List.of(basis.right(), basis.up(), basis.back());
            for (int face = 0; face < (cone.needsCube() ? 6 : 1); face++) {
                int turn = face / 2;
                Basis turned = new Basis(axes.get(turn), axes.get((turn + 1) % 3), axes.get((turn + 2) % 3));
                maps.add(view(light, turned, 2 * focal / side, near, face % 2 == 0 ? 1 : -1));
            }
            for (PointLayout.Cone inset : layout.insets()) {
                Basis own = Basis.facing(inset.axis(), Vector3.UP);
                Atlas.append(rows, basis.toLocal(own.right()), basis.toLocal(own.up()), basis.toLocal(own.back()));
                rows.addAll(List.of(inset.focalLength(side), (double) maps.size()));
                maps.add(view(light, own, 2 * inset.focalLength(side) / side, near, 1));
            }
            rows.addAll(Collections.nCopies(
                    INSET_LENGTH * (PointLayout.MOST_INSETS - layout.insets().size()), 0.0));
        }
        return ATLAS.draw(maps, side, rows, depthPass);
    }

    private static MapView view(ShadowSource light, Basis axes, double zoom, double near, int sign) {
        Matrix4 projection = Matrix4.ofRows(zoom, 0, 0, 0, 0, -zoom, 0, 0, 0, 0, 0, near, 0, 0, sign, 0);
        return new MapView(axes.from(light.position()).then(projection), light.position(), false, box -> true);
    }

    /** Returns a position as seen from the light, in its axes. */
    Vec3 local(Vec3 position) {
        return direction(position.sub(ATLAS.vector(light, 0)));
    }

    Vec3 direction(Vec3 world) {
        return ATLAS.inAxes(light, AXES, world);
    }

    Vec3 edge(int index) {
        return ATLAS.vector(light, EDGES + 3 * index);
    }

    /** Returns about the angle that a texel spans, in radians. */
    Scalar texelAngle() {
        return ATLAS.number(light, FOCAL_LENGTH).reciprocal();
    }

    /**
     * Returns the light that passes along a local direction, and then the multiple of the direction at which the first caster
     * lies, which is huge if there is none.
     *
     * @param translucent whether the casters that let light through count, instead of the solid ones
     */
    Vec4 firstHit(Vec3 direction, boolean translucent) {
        Face face = new Face(direction);
        Vec2 at = inMap(face.ray, ATLAS.number(light, FOCAL_LENGTH));
        Vec4 texel =
                translucent ? ATLAS.tint(face.map, ATLAS.inTints(at)) : Vec4.of(Vec3.ZERO, ATLAS.depth(face.map, at));
        Bool hits = isDrawn(face.ray, at).and(texel.w().greaterThan(0));
        return Vec4.of(
                texel.xyz(), hits.select(ATLAS.number(light, NEAR).div(texel.w().mul(face.ray.z())), Scalar.of(1e9)));
    }

    Vec3 visibility(SurfacePoint point, boolean tinted) {
        Vec3 position = local(point.position());
        Vec3 lift = direction(point.normal()).mul(position.length());
        Vec3 faceNormal = direction(point.faceNormal());
        Face face = new Face(position.add(lift.mul(texelAngle())));
        Tuple whole = Tuple.of(face.ray, face.turn(faceNormal), ATLAS.number(light, FOCAL_LENGTH), face.map);
        Tuple finest = Loop.repeat(ATLAS.number(light, INSETS), PointLayout.MOST_INSETS, whole, (index, coarser) -> {
            IntFunction<Scalar> number =
                    i -> ATLAS.number(light, index.mul(INSET_LENGTH).add(FIRST_INSET + i));
            UnaryOperator<Vec3> turn = vector -> Vec3.generate(
                    axis -> Vec3.generate(i -> number.apply(3 * axis + i)).dot(vector));
            Scalar focal = number.apply(9);
            Vec3 ray = turn.apply(position.add(lift.div(focal)));
            return isDrawn(ray, inMap(ray, focal))
                    .select(Tuple.of(ray, turn.apply(faceNormal), focal, number.apply(10)), coarser);
        });

        Vec3 ray = Vec3.generate(finest::get);
        Vec3 normal = Vec3.generate(i -> finest.get(3 + i));
        Scalar focal = finest.get(6);
        Vec2 at = inMap(ray, focal);
        Scalar near = ATLAS.number(light, NEAR);
        Scalar depth = near.div(ray.z());
        // On the plane n·p = c, 1/z is n·(x/z, y/z, 1) / c.
        Scalar offset = Atlas.notGrazing(normal.dot(ray.normalize())).mul(ray.length());
        Vec2 slope = normal.xy().mul(near.div(focal.mul(offset)));
        Vec3 projected = Vec3.of(
                normal.x().sub(normal.z().mul(ray.x().div(ray.z()))),
                normal.y().sub(normal.z().mul(ray.y().div(ray.z()))),
                normal.z().negate());
        MapPoint receiver = new MapPoint(ATLAS, finest.get(7), at, depth, slope, projected, depth.div(focal));
        return isDrawn(ray, at).select(receiver.visibility(tinted), Vec3.ONE);
    }

    private static Vec2 inMap(Vec3 ray, Scalar focalLength) {
        return ray.xy()
                .mul(focalLength.div(ray.z().max(1e-30)))
                .add(ATLAS.side().mul(0.5));
    }

    private static Bool isDrawn(Vec3 ray, Vec2 at) {
        return ATLAS.holds(at).and(ray.z().greaterThan(0));
    }

    /** The map that holds a direction. */
    private final class Face {
        private final Bool alongX;
        private final Bool alongY;
        private final Scalar sign;
        final Vec3 ray;
        final Scalar map;

        Face(Vec3 direction) {
            Scalar cube = ATLAS.number(light, IS_CUBE);
            Vec3 size = direction.map(Scalar::abs);
            alongX = size.x().mul(cube).greaterThan(size.y().max(size.z()));
            alongY = size.y().mul(cube).greaterThan(size.z());
            Bool backward = swizzle(direction).z().mul(cube).lessThan(0);
            sign = backward.select(-1, 1);
            ray = turn(direction);
            map = ATLAS.number(light, FIRST_MAP)
                    .add(alongX.select(Scalar.of(2), alongY.select(4, 0)))
                    .add(backward.select(1, 0));
        }

        private Vec3 swizzle(Vec3 v) {
            return alongX.select(Vec3.of(v.y(), v.z(), v.x()), alongY.select(Vec3.of(v.z(), v.x(), v.y()), v));
        }

        /** Returns a local vector in this map's axes, with z away from the light. */
        Vec3 turn(Vec3 v) {
            Vec3 turned = swizzle(v);
            return Vec3.of(turned.x(), turned.y(), turned.z().mul(sign));
        }
    }
}
