package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Shadows of light from a point: one map if a narrow cone holds all that matters, else the six faces of a cube. */
final class PointShadows {
    private static final double WIDEST_CONE = 62;

    // A row: the position, three axes, a rectangle's edges in those axes, then the four numbers below.
    private static final int AXES = 3;
    private static final int EDGES = 12;
    private static final int FOCAL_LENGTH = 18;
    private static final int NEAR = 19;
    private static final int FIRST_MAP = 20;
    private static final int IS_CUBE = 21;
    private static final Atlas ATLAS = new Atlas("pointShadows", 22);

    private final Scalar light;

    private record Cone(Vector3 axis, double halfAngle) {
        boolean needsCube() {
            return halfAngle > WIDEST_CONE;
        }
    }

    /** Creates the reader of one light's maps. */
    PointShadows(Scalar light) {
        this.light = light;
    }

    static Consumer<Bindings.Builder> draw(
            List<ShadowSource> lights, List<Bounds> casters, int wantedSide, DepthPasses depthPass) {
        Bounds all = casters.stream().reduce(Bounds.EMPTY, Bounds::union);
        List<Cone> cones = lights.stream()
                .map(light -> narrowest(
                        light,
                        Casters.mattering(casters, light.position()::sub).stream()
                                .reduce(Bounds.EMPTY, Bounds::union)))
                .toList();
        int count = cones.stream().mapToInt(cone -> cone.needsCube() ? 6 : 1).sum();
        int side = Atlas.fittingSide(wantedSide, count);
        List<Matrix4> maps = new ArrayList<>();
        List<Double> rows = new ArrayList<>();
        for (int i = 0; i < lights.size(); i++) {
            ShadowSource light = lights.get(i);
            Cone cone = cones.get(i);
            Basis basis = Basis.facing(cone.axis, Vector3.UP);
            double focal = (side / 2.0 - Atlas.MARGIN)
                    / (cone.needsCube() ? 1 : StrictMath.tan(StrictMath.toRadians(Math.max(cone.halfAngle, 1e-4))));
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
            rows.addAll(List.of(focal, near, (double) maps.size(), cone.needsCube() ? 1.0 : 0.0));
            List<Vector3> axes = List.of(basis.right(), basis.up(), basis.back());
            double k = 2 * focal / side;
            for (int face = 0; face < (cone.needsCube() ? 6 : 1); face++) {
                int turn = face / 2;
                Basis turned = new Basis(axes.get(turn), axes.get((turn + 1) % 3), axes.get((turn + 2) % 3));
                maps.add(turned.from(light.position())
                        .then(Matrix4.ofRows(k, 0, 0, 0, 0, -k, 0, 0, 0, 0, 0, near, 0, 0, face % 2 == 0 ? 1 : -1, 0)));
            }
        }
        return ATLAS.draw(maps, side, rows, depthPass);
    }

    private static Cone narrowest(ShadowSource light, Bounds casters) {
        Vector3 axis = casters.center().sub(light.position()).normalize();
        double leastCosine = casters.corners().stream()
                .mapToDouble(corner -> corner.sub(light.position()).normalize().dot(axis))
                .min()
                .orElseThrow();
        double halfAngle = StrictMath.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, leastCosine))));
        return halfAngle < Math.min(light.halfAngle(), WIDEST_CONE)
                ? new Cone(axis, halfAngle)
                : new Cone(light.axis(), light.halfAngle());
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

    /** Returns the multiple of a local direction at which the first caster lies; it is huge if there is none. */
    Scalar firstHit(Vec3 direction) {
        Face face = new Face(direction);
        Scalar stored = face.isDrawn().select(ATLAS.depth(face.map, face.texel), Scalar.ZERO);
        return stored.greaterThan(0).select(ATLAS.number(light, NEAR).div(stored.mul(face.ray.z())), Scalar.of(1e9));
    }

    Scalar visibility(SurfacePoint point) {
        Vec3 position = local(point.position());
        // One texel along the normal keeps a curved surface and the bottom of a crease out of their own shadow.
        Vec3 lifted =
                position.add(direction(point.normal()).mul(position.length().mul(texelAngle())));
        Face face = new Face(lifted);
        Vec3 normal = face.turn(direction(point.faceNormal()));
        Scalar near = ATLAS.number(light, NEAR);
        // On the plane n·p = c, 1/z is n·(x/z, y/z, 1) / c.
        Scalar offset = Atlas.notGrazing(normal.dot(face.ray.normalize())).mul(face.ray.length());
        Vec2 slope = Vec2.of(normal.x(), normal.y()).mul(near.mul(texelAngle()).div(offset));
        return face.isDrawn().select(ATLAS.filtered(face.map, face.texel, near.div(face.ray.z()), slope), Scalar.ONE);
    }

    /** The map that holds a direction. */
    private final class Face {
        private final Bool alongX;
        private final Bool alongY;
        private final Scalar sign;
        final Vec3 ray;
        final Scalar map;
        final Vec2 texel;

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
            texel = Vec2.of(ray.x(), ray.y())
                    .mul(ATLAS.number(light, FOCAL_LENGTH).div(ray.z().max(1e-30)))
                    .add(ATLAS.side().mul(0.5));
        }

        private Vec3 swizzle(Vec3 v) {
            return alongX.select(Vec3.of(v.y(), v.z(), v.x()), alongY.select(Vec3.of(v.z(), v.x(), v.y()), v));
        }

        /** Returns a local vector in this map's axes, with z away from the light. */
        Vec3 turn(Vec3 v) {
            Vec3 turned = swizzle(v);
            return Vec3.of(turned.x(), turned.y(), turned.z().mul(sign));
        }

        Bool isDrawn() {
            return ATLAS.holds(texel).and(ray.z().greaterThan(0));
        }
    }
}
