package dev.lambent.shadow;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Tuple;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.view.Basis;
import dev.lambent.view.Frustum;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Shadows of parallel light. Up to four cascaded maps cover what the view sees, the nearer ones more finely. */
final class ParallelShadows {
    private static final int CASCADES = ViewSlices.MOST;

    // A row: three axes, then each cascade's texels per unit, centre, map, and the scale and origin of its depth.
    private static final int FIRST_CASCADE = 9;
    private static final int CASCADE_LENGTH = 6;
    private static final Atlas ATLAS = new Atlas("parallelShadows", FIRST_CASCADE + CASCADE_LENGTH * CASCADES);

    /** A GPU places vertices in floats, so a wide caster's depth is off by up to this share of its size. */
    private static final double ROUNDING = 2e-7;

    private ParallelShadows() {}

    /** The maps of all lights, and the rows that describe them. */
    record Layout(List<MapView> maps, int side, List<Double> rows) {
        boolean hasMapsOf(Layout other) {
            return side == other.side && rows.equals(other.rows);
        }

        Consumer<Bindings.Builder> draw(DepthPasses passes) {
            return ATLAS.draw(maps, side, rows, passes);
        }
    }

    static Layout layout(List<ShadowSource> lights, View view, int wantedSide, Clipmap clipmap) {
        Bounds scene = view.boxes().stream().reduce(Bounds.EMPTY, Bounds::union);
        double reach = 1.01 * Math.max(scene.radius(), Double.MIN_NORMAL);
        List<Bounds> boxes = ViewSlices.boxes(view);
        List<List<Vector3>> slices = ViewSlices.of(view, boxes);
        List<Cascades> all = lights.stream()
                .map(light -> Cascades.of(light, view, slices, reach, clipmap))
                .toList();
        int side = Atlas.fittingSide(
                wantedSide, all.stream().mapToInt(light -> light.squares.size()).sum());
        List<MapView> maps = new ArrayList<>();
        List<Double> rows = new ArrayList<>();
        for (Cascades light : all) {
            Basis basis = light.basis;
            Matrix4 toLight = basis.from(Vector3.ZERO);
            Atlas.append(rows, basis.right(), basis.up(), basis.back());
            for (int cascade = 0; cascade < CASCADES; cascade++) {
                Square square = light.squares.get(Math.min(cascade, light.squares.size() - 1));
                double scale = (side - 2 * Atlas.MARGIN) / square.side();
                Vector3 half = new Vector3(side / scale / 2, side / scale / 2, reach);
                Vector3 axis = new Vector3(
                        square.x(), square.y(), toLight.point(scene.center()).z());
                Bounds column = occupied(new Bounds(axis.sub(half), axis.add(half)), basis, boxes);
                // Depth spans only what lies in the map, so that a huge floor costs it no precision.
                double pad = half.x() + 0.01 * (column.max().z() - column.min().z());
                double depthOrigin = column.min().z() - pad;
                double depthScale = 1 / (column.max().z() + pad - depthOrigin);
                if (cascade < light.squares.size()) {
                    Matrix4 toClip = toLight.then(
                                    Matrix4.translation(new Vector3(-square.x(), -square.y(), -depthOrigin)))
                            .then(Matrix4.scaling(new Vector3(1 / half.x(), -1 / half.y(), depthScale)));
                    maps.add(new MapView(
                            toClip, basis.back(), true, box -> !Casters.isOuterWall(box, scene, basis.back())));
                }
                rows.addAll(List.of(
                        scale,
                        square.x(),
                        square.y(),
                        maps.size() - 1.0,
                        depthScale,
                        depthOrigin - ROUNDING * light.radius));
            }
        }
        return new Layout(maps, side, rows);
    }

    /** One light's axes, its squares from the finest on, and the radius of its casters. */
    private record Cascades(Basis basis, List<Square> squares, double radius) {
        static Cascades of(ShadowSource light, View view, List<List<Vector3>> slices, double reach, Clipmap clipmap) {
            Basis basis = Basis.facing(light.axis().mul(-1), Vector3.UP);
            Matrix4 toLight = basis.from(Vector3.ZERO);
            Bounds casters = Casters.mattering(view.boxes(), point -> basis.back()).stream()
                    .map(box -> box.transform(toLight))
                    .reduce(Bounds.EMPTY, Bounds::union);
            double least = 1e-6 * Math.max(casters.radius(), 1e-6 * reach);
            List<Square> fitted = slices.stream()
                    .map(slice -> slice.stream()
                            .map(toLight::point)
                            .map(point -> new Bounds(point, point))
                            .reduce(Bounds.EMPTY, Bounds::union))
                    .map(seen -> Square.around(overlap(seen, casters), least))
                    .toList();
            Optional<List<Square>> steady = clipmap.squares(view, toLight, Square.around(casters, least), fitted);
            return new Cascades(basis, steady.orElse(fitted), casters.radius());
        }
    }

    /** Returns the part of a column along the light, in the light's axes, that some boxes in the world reach. */
    private static Bounds occupied(Bounds column, Basis basis, List<Bounds> boxes) {
        Frustum solid =
                new Frustum(column.corners().stream().map(basis::toWorld).toList());
        return boxes.stream()
                .flatMap(box -> solid.intersect(box).stream())
                .map(basis::toLocal)
                .map(point -> new Bounds(point, point))
                .reduce(Bounds::union)
                .orElse(column);
    }

    /** Returns the rectangle that two boxes share as the light sees them; it is a point or a line if they share none. */
    private static Bounds overlap(Bounds one, Bounds other) {
        Vector3 min = new Vector3(
                Math.max(one.min().x(), other.min().x()),
                Math.max(one.min().y(), other.min().y()),
                0);
        Vector3 max = new Vector3(
                Math.min(one.max().x(), other.max().x()),
                Math.min(one.max().y(), other.max().y()),
                0);
        return new Bounds(min, new Vector3(Math.max(min.x(), max.x()), Math.max(min.y(), max.y()), 0));
    }

    static Vec3 visibility(Scalar light, SurfacePoint point, boolean tinted) {
        Vec3 position = ATLAS.inAxes(light, 0, point.position());
        Tuple cascade = cascade(light, CASCADES - 1);
        for (int i = CASCADES - 2; i >= 0; i--) {
            Tuple finer = cascade(light, i);
            cascade = ATLAS.holds(inMap(finer, position)).select(finer, cascade);
        }
        Scalar texel = cascade.get(0).reciprocal();
        Vec3 lifted = position.add(ATLAS.inAxes(light, 0, point.normal()).mul(texel));
        Vec3 face = ATLAS.inAxes(light, 0, point.faceNormal());
        Scalar unit = texel.mul(cascade.get(4));
        Scalar depth = lifted.z().sub(cascade.get(5)).mul(cascade.get(4));
        Vec2 slope = face.xy().mul(unit.div(Atlas.notGrazing(face.z())).negate());
        Vec2 at = inMap(cascade, lifted);
        return ATLAS.holds(at)
                .select(new MapPoint(ATLAS, cascade.get(3), at, depth, slope, face, unit).visibility(tinted), Vec3.ONE);
    }

    private static Tuple cascade(Scalar light, int index) {
        int column = FIRST_CASCADE + CASCADE_LENGTH * index;
        return Tuple.of(ATLAS.vector(light, column), ATLAS.vector(light, column + 3));
    }

    private static Vec2 inMap(Tuple cascade, Vec3 position) {
        return position.xy()
                .sub(Vec2.of(cascade.get(1), cascade.get(2)))
                .mul(cascade.get(0))
                .add(ATLAS.side().mul(0.5));
    }
}
