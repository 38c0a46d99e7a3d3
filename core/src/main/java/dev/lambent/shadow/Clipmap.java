package dev.lambent.shadow;

import dev.lambent.backend.Draw;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cascades nested around the camera's target. They stay the same while the camera circles or looks around, so they are drawn once.
 * They depend on the view alone and not on earlier frames, so a picture is the same whatever came before it.
 */
final class Clipmap {
    /** The most by which a map's side exceeds that of the one within. */
    private static final double RATIO = 2.3;

    /** That ratio in a scene too large for it, unless maps fitted to the view would be farther apart still. */
    private static final double WIDE_RATIO = 4;
    /** The side of the finest map over the picture's longer side at the target. */
    private static final double COVER = 1.5;

    /** Maps fitted to the view are taken instead if their finest is this many times finer. */
    private static final double TOLERANCE = 1.5;

    private final List<Draw> casters;
    private Vector3 measuredAt = Vector3.ZERO;
    private double clearance = -1;

    Clipmap(List<Draw> casters) {
        this.casters = casters;
    }

    /**
     * Returns the squares, finest first, unless those fitted to the view are much better.
     *
     * @param whole the square around all casters
     */
    Optional<List<Square>> squares(View view, Matrix4 toLight, Square whole, List<Square> fitted) {
        double distance = view.targetDepth();
        Vector3 corner = view.pointAt(-1, -1, distance);
        double seen = Math.max(
                view.pointAt(1, -1, distance).sub(corner).length(),
                view.pointAt(-1, 1, distance).sub(corner).length());
        double finest = rounded(COVER * seen);
        Vector3 target = snapped(view.eye().sub(view.basis().back().mul(distance)), finest / 16);
        double unseen = 0;
        if (RATIO * finest < whole.side() && !view.isOrthographic()) {
            // The map within the first that reaches anything would be empty.
            unseen = rounded(2 * RATIO * clearance(target, view));
        }
        if (unseen < finest
                && Math.min(finest, whole.side()) > TOLERANCE * fitted.get(0).side()) {
            return Optional.empty();
        }
        finest = Math.max(finest, unseen);
        double range = whole.side() / finest;
        int inner = (int) Math.ceil(StrictMath.log(range / 1.25) / StrictMath.log(RATIO));
        if (inner >= ViewSlices.MOST) {
            inner = ViewSlices.MOST - 1;
            if (StrictMath.pow(range, 1.0 / inner) > Math.max(WIDE_RATIO, widestRatio(fitted) / 2)) {
                return Optional.empty();
            }
        }
        Vector3 center = toLight.point(target);
        List<Square> squares = new ArrayList<>();
        for (int level = 0; level < inner; level++) {
            squares.add(new Square(center.x(), center.y(), finest * StrictMath.pow(range, (double) level / inner)));
        }
        squares.add(whole);
        return Optional.of(squares);
    }

    private static double widestRatio(List<Square> squares) {
        return IntStream.range(1, squares.size())
                .mapToDouble(i -> squares.get(i).side() / squares.get(i - 1).side())
                .max()
                .orElse(1);
    }

    /** Rounds to quarters of an octave, so that small moves change nothing. */
    private static double rounded(double length) {
        return StrictMath.pow(2, Math.rint(4 * StrictMath.log(length) / StrictMath.log(2)) / 4);
    }

    private static Vector3 snapped(Vector3 point, double step) {
        return new Vector3(Math.rint(point.x() / step), Math.rint(point.y() / step), Math.rint(point.z() / step))
                .mul(step)
                .add(Vector3.ZERO);
    }

    /** Returns a distance from a point within which there is no surface. */
    private double clearance(Vector3 point, View view) {
        if (clearance < 0 || !point.equals(measuredAt)) {
            measuredAt = point;
            // The ground is flat, and is no caster.
            clearance = view.boxes().stream()
                    .filter(box -> box.min().y() == box.max().y())
                    .mapToDouble(box -> box.distanceTo(point))
                    .reduce(Double.MAX_VALUE, Math::min);
            for (Draw caster : casters) {
                if (caster.mesh().bounds().transform(caster.transform()).distanceTo(point) < clearance) {
                    clearance = Math.min(clearance, distance(caster, point));
                }
            }
        }
        return clearance;
    }

    /** Returns the distance to the nearest box around a triangle. */
    private static double distance(Draw draw, Vector3 point) {
        Mesh mesh = draw.mesh();
        double[] offsets = new double[3 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3 offset = draw.transform().point(mesh.position(vertex)).sub(point);
            offsets[3 * vertex] = offset.x();
            offsets[3 * vertex + 1] = offset.y();
            offsets[3 * vertex + 2] = offset.z();
        }
        int[] indices = mesh.indices();
        double least = Double.MAX_VALUE;
        for (int corner = 0; corner < indices.length; corner += 3) {
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                double a = offsets[3 * indices[corner] + axis];
                double b = offsets[3 * indices[corner + 1] + axis];
                double c = offsets[3 * indices[corner + 2] + axis];
                double gap = Math.max(0, Math.max(Math.min(a, Math.min(b, c)), -Math.max(a, Math.max(b, c))));
                squared += gap * gap;
            }
            least = Math.min(least, squared);
        }
        return Math.sqrt(least);
    }
}
