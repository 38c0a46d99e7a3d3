package dev.lambent.shadow;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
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
import java.util.function.Consumer;

/** Shadows of parallel light. Up to four cascaded maps cover what the view sees, the nearer ones more finely. */
final class ParallelShadows {
    private static final int CASCADES = 4;

    /** Each cascade but the last reaches this many times as deep as the one before. */
    private static final double DEPTH_RATIO = 3.5;

    /** Past this many objects, one box around all stands in for theirs. */
    private static final int MOST_BOXES = 128;

    // A row: three axes, the scale and offset of depth, then each cascade's texels per unit, corner and map.
    private static final int DEPTH = 9;
    private static final int FIRST_CASCADE = 11;
    private static final Atlas ATLAS = new Atlas("parallelShadows", FIRST_CASCADE + 4 * CASCADES);

    private ParallelShadows() {}

    static Consumer<Bindings.Builder> draw(
            List<ShadowSource> lights, View view, int wantedSide, DepthPasses depthPass) {
        Bounds scene = view.boxes().stream().reduce(Bounds.EMPTY, Bounds::union);
        List<List<Vector3>> slices = slices(view, view.boxes().size() > MOST_BOXES ? List.of(scene) : view.boxes());
        int side = Atlas.fittingSide(wantedSide, lights.size() * slices.size());
        List<Matrix4> maps = new ArrayList<>();
        List<Double> rows = new ArrayList<>();
        for (ShadowSource light : lights) {
            Basis basis = Basis.facing(light.axis().mul(-1), Vector3.UP);
            Matrix4 toLight = basis.from(Vector3.ZERO);
            double reach = 1.01 * Math.max(scene.radius(), Double.MIN_NORMAL);
            double depthScale = 0.5 / reach;
            double depthOffset =
                    0.5 - depthScale * toLight.point(scene.center()).z();
            Bounds casters = Casters.mattering(view.boxes(), point -> basis.back()).stream()
                    .map(box -> box.transform(toLight))
                    .reduce(Bounds.EMPTY, Bounds::union);
            Atlas.append(rows, basis.right(), basis.up(), basis.back());
            rows.addAll(List.of(depthScale, depthOffset));
            for (int cascade = 0; cascade < CASCADES; cascade++) {
                int slice = Math.min(cascade, slices.size() - 1);
                Bounds seen = slices.get(slice).stream()
                        .map(toLight::point)
                        .map(point -> new Bounds(point, point))
                        .reduce(Bounds.EMPTY, Bounds::union);
                seen = overlap(seen, casters);
                Vector3 extent = seen.max().sub(seen.min());
                double scale = (side - 2 * Atlas.MARGIN) / Math.max(1e-6 * reach, Math.max(extent.x(), extent.y()));
                Vector3 center = seen.center();
                if (slice == cascade) {
                    double k = 2 * scale / side;
                    maps.add(toLight.then(Matrix4.ofRows(
                            k,
                            0,
                            0,
                            -k * center.x(),
                            0,
                            -k,
                            0,
                            k * center.y(),
                            0,
                            0,
                            depthScale,
                            depthOffset,
                            0,
                            0,
                            0,
                            1)));
                }
                rows.addAll(List.of(scale, center.x(), center.y(), maps.size() - 1.0));
            }
        }
        return ATLAS.draw(maps, side, rows, depthPass);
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

    /** Returns, for each range of depth, the corners of what the view sees there. */
    private static List<List<Vector3>> slices(View view, List<Bounds> boxes) {
        List<Vector3> all = seen(view, boxes, view.near(), view.far());
        if (all.isEmpty() || view.isOrthographic()) {
            return List.of(all.isEmpty() ? boxes.get(0).corners() : all);
        }
        double nearest = all.stream().mapToDouble(view::depth).min().orElseThrow();
        double farthest = all.stream().mapToDouble(view::depth).max().orElseThrow();
        List<List<Vector3>> slices = new ArrayList<>();
        double to = Math.max(nearest, Math.min(view.targetDepth(), farthest) / 2);
        for (double from = view.near(); from < farthest; from = to) {
            to = slices.size() == CASCADES - 1 ? view.far() : to * DEPTH_RATIO;
            List<Vector3> slice = seen(view, boxes, from, to);
            if (!slice.isEmpty()) {
                slices.add(slice);
            }
        }
        return slices.isEmpty() ? List.of(all) : slices;
    }

    private static List<Vector3> seen(View view, List<Bounds> boxes, double from, double to) {
        Frustum frustum = new Frustum(view, from, to);
        return boxes.stream().flatMap(box -> frustum.intersect(box).stream()).toList();
    }

    static Scalar visibility(Scalar light, SurfacePoint point) {
        Vec3 position = ATLAS.inAxes(light, 0, point.position());
        Vec4 cascade = cascade(light, CASCADES - 1);
        for (int i = CASCADES - 2; i >= 0; i--) {
            Vec4 finer = cascade(light, i);
            cascade = ATLAS.holds(inMap(finer, position)).select(finer, cascade);
        }
        // One texel along the normal keeps a curved surface and the bottom of a crease out of their own shadow.
        Scalar texel = cascade.x().reciprocal();
        Vec3 lifted = position.add(ATLAS.inAxes(light, 0, point.normal()).mul(texel));
        Vec3 face = ATLAS.inAxes(light, 0, point.faceNormal());
        Scalar depthScale = ATLAS.number(light, DEPTH);
        Scalar depth = lifted.z().mul(depthScale).add(ATLAS.number(light, DEPTH + 1));
        Vec2 slope = Vec2.of(face.x(), face.y())
                .mul(texel.mul(depthScale).div(Atlas.notGrazing(face.z())).negate());
        Vec2 at = inMap(cascade, lifted);
        return ATLAS.holds(at).select(ATLAS.filtered(cascade.w(), at, depth, slope), Scalar.ONE);
    }

    private static Vec4 cascade(Scalar light, int index) {
        int column = FIRST_CASCADE + 4 * index;
        return Vec4.of(ATLAS.vector(light, column), ATLAS.number(light, column + 3));
    }

    private static Vec2 inMap(Vec4 cascade, Vec3 position) {
        return Vec2.of(position.x().sub(cascade.y()), position.y().sub(cascade.z()))
                .mul(cascade.x())
                .add(ATLAS.side().mul(0.5));
    }
}
