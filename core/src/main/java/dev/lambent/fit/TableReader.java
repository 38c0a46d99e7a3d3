package dev.lambent.fit;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Resources;
import dev.lambent.surface.SurfacePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a {@link LobeTable} at one point of a surface. */
final class TableReader {
    private final LobeTable table;
    private final Sampler sampler;
    private final List<Vec3> coefficients;
    private final Vec3 normal;
    private final Vec3 view;
    private final Vec3 xAxis;
    private final Vec3 yAxis;
    private final List<Scalar> places = new ArrayList<>();

    /**
     * One round lobe.
     *
     * @param axis a unit vector in the world
     * @param share how much of even light it reflects
     */
    record RoundLobe(Vec3 axis, Scalar width, Vec3 share) {}

    /**
     * Creates a reader.
     *
     * @param coefficients those of the table's bases
     * @param parameters the values for the table's axes
     */
    TableReader(
            LobeTable table,
            List<Vec3> coefficients,
            List<Scalar> parameters,
            SurfacePoint point,
            Resources resources) {
        this.table = table;
        this.coefficients = coefficients;
        sampler = resources.sampler(table.texture(), Wrap.CLAMP, Wrap.CLAMP);
        normal = point.normal();
        view = point.view();
        Grid grid = table.grid();
        // The nudge gives a head-on view, or a tangent along the normal, some frame.
        xAxis = (grid.anisotropic() ? point.tangent() : view)
                .add(Vec3.of(1e-6, 2e-6, 3e-6))
                .flattenedAlong(normal)
                .normalize();
        Vec3 across = normal.cross(xAxis);
        yAxis = grid.anisotropic()
                ? across.mul(across.dot(point.bitangent()).lessThan(0).select(-1, 1))
                : across;
        places.addAll(grid.places(
                Vec3.of(view.dot(xAxis), view.dot(yAxis), view.dot(normal).abs())));
        for (int i = 0; i < parameters.size(); i++) {
            places.add(grid.axes().get(i).place(parameters.get(i), resources));
        }
    }

    /** Returns where the point lies along the grid's axes, from 0 to 1. */
    List<Scalar> parameterPlaces() {
        return places.subList(places.size() - table.grid().axes().size(), places.size());
    }

    /** Returns the share of even light that is reflected as by a matte surface. */
    Vec3 matte() {
        return shares(numbers(Scalar.ZERO, LobeTable.MATTE + table.bases()), LobeTable.MATTE);
    }

    /** Returns the width of the narrowest lobe that reflects much. */
    Scalar narrowest() {
        return numbers(Scalar.ZERO, LobeTable.MATTE + table.bases()).get(0);
    }

    RoundLobe lobe(Scalar index) {
        int count = LobeTable.SHARES + table.bases();
        List<Scalar> numbers = numbers(
                index.mul(LobeTable.tilesFor(count)).add(LobeTable.tilesFor(LobeTable.MATTE + table.bases())), count);
        Scalar x = numbers.get(0);
        Scalar y = numbers.get(1);
        Scalar scale = Scalar.of(2).div(x.square().add(y.square()).add(1));
        Vec3 halfway = xAxis.mul(x.mul(scale)).add(yAxis.mul(y.mul(scale))).add(normal.mul(scale.sub(1)));
        return new RoundLobe(view.mirrorAbout(halfway), numbers.get(2), shares(numbers, LobeTable.SHARES));
    }

    private Vec3 shares(List<Scalar> numbers, int first) {
        Vec3 sum = Vec3.ZERO;
        for (int basis = 0; basis < coefficients.size(); basis++) {
            sum = sum.add(coefficients.get(basis).mul(numbers.get(first + basis)));
        }
        return sum;
    }

    private List<Scalar> numbers(Scalar firstTile, int count) {
        return IntStream.range(0, LobeTable.tilesFor(count))
                .mapToObj(tile -> tile(firstTile.add(tile)))
                .flatMap(texel -> texel.components().stream())
                .toList();
    }

    private Vec4 tile(Scalar index) {
        Grid grid = table.grid();
        Scalar column = index.mul(grid.size(0)).add(inTexels(0));
        Function<Scalar, Vec4> slice = number -> sampler.interpolate(
                Vec2.of(column, number.mul(grid.size(1)).add(inTexels(1))).div(sampler.size()), Scalar.ZERO);
        if (grid.dimensions() < Grid.MOST_DIMENSIONS) {
            return slice.apply(Scalar.ZERO);
        }
        Scalar depth = places.get(2).mul(grid.size(2) - 1);
        Scalar lower = depth.floor().min(grid.size(2) - 2);
        return slice.apply(lower).mix(slice.apply(lower.add(1)), depth.sub(lower));
    }

    private Scalar inTexels(int dimension) {
        return dimension < places.size()
                ? places.get(dimension).mul(table.grid().size(dimension) - 1).add(0.5)
                : Scalar.of(0.5);
    }
}
