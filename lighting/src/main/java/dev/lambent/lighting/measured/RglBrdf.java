package dev.lambent.lighting.measured;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Directions;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Dupuy and Jakob (2018), "An Adaptive Parameterization for Efficient Material Acquisition and Rendering". For each of a
 * few views, a file holds colours over the uniform samples that its visible normal distribution turns into halfway vectors.
 * The BRDF times N·L is that colour times D(H) / (4 sigma(V)), where sigma is the facets' projected area.
 */
final class RglBrdf implements MeasuredBrdf {
    private final float[] azimuths;
    private final float[] polarAngles;
    private final TensorFile.Tensor distribution;
    private final TensorFile.Tensor projectedArea;
    private final TensorFile.Tensor colors;
    private final Warp visibleNormals;
    private final boolean weighted;
    /** How many times the measured azimuths fit in a turn: the rest follow by symmetry. 0 if isotropic. */
    private final int symmetry;

    RglBrdf(TensorFile file) {
        if (!file.has("rgb") && file.has("spectra")) {
            throw file.error("rgb", "is missing, as this file is spectral; use the material's _rgb.bsdf");
        }
        azimuths = angles(file, "phi_i");
        polarAngles = angles(file, "theta_i");
        distribution = grids(file, "ndf", List.of());
        projectedArea = grids(file, "sigma", List.of());
        colors = grids(file, "rgb", List.of(azimuths.length, polarAngles.length, 3));
        visibleNormals = new Warp(file, "vndf", grids(file, "vndf", List.of(azimuths.length, polarAngles.length)));
        weighted = file.flag("jacobian");
        double span = azimuths[azimuths.length - 1] - azimuths[0];
        symmetry = azimuths.length <= 2 ? 0 : (int) Math.rint(2 * Math.PI / span);
        if (azimuths.length > 2 && symmetry != 1 && symmetry != 2 && symmetry != 4) {
            throw file.error("phi_i", "must span a whole turn, a half or a quarter, not " + (float) span + " radians");
        }
    }

    private static float[] angles(TensorFile file, String name) {
        float[] angles = file.floats(name, 1).values();
        for (int i = 1; i < angles.length; i++) {
            if (angles[i] <= angles[i - 1]) {
                throw file.error(name, "must rise, but does not at index " + i);
            }
        }
        return angles;
    }

    /** Returns a field whose shape is some given extents, then rows and columns. */
    private static TensorFile.Tensor grids(TensorFile file, String name, List<Integer> leading) {
        int rows = leading.size();
        TensorFile.Tensor tensor = file.floats(name, rows + 2);
        if (!tensor.shape().subList(0, rows).equals(leading) || tensor.size(rows) < 2 || tensor.size(rows + 1) < 2) {
            throw file.error(
                    name,
                    "has the shape " + tensor.shape() + ", which must be " + leading
                            + " followed by at least 2 rows and 2 columns");
        }
        return tensor;
    }

    @Override
    public Vec3 reflect(Directions at, Vec3 tangent, Tables tables) {
        Vec3 normal = at.normal();
        // An isotropic file counts azimuths from the view. Flattening twice keeps the axis level where that nears the
        // normal.
        Vec3 along = (symmetry == 0 ? at.view() : tangent)
                .flattenedAlong(normal)
                .add(normal.perpendicular().mul(1e-6))
                .flattenedAlong(normal)
                .normalize();
        Function<Vec3, Vec2> inPlane = direction -> Vec2.of(direction.dot(along), direction.dot(normal.cross(along)));
        Vec2 signs = signs(inPlane.apply(at.view()));
        Function<Vec3, Scalar> azimuthOf = direction -> {
            Vec2 folded = inPlane.apply(direction).mul(signs);
            return folded.y().atan2(folded.x());
        };
        Scalar viewPolar = MeasuredBrdf.polarAngle(normal, at.view());
        Scalar viewAzimuth = symmetry == 0 ? Scalar.ZERO : measuredAzimuth(azimuthOf.apply(at.view()));
        Vec2 halfway = unitSquare(MeasuredBrdf.polarAngle(normal, at.halfway()), azimuthOf.apply(at.halfway()));

        Interval polar = Interval.among(polarAngles, viewPolar, tables);
        Interval azimuth = Interval.among(azimuths, viewAzimuth, tables);
        Function<Function<Scalar, Vec3>, Vec3> slices = slice -> azimuth.blend(turn ->
                polar.blend(tilt -> slice.apply(turn.mul(polarAngles.length).add(tilt))));
        Vec2 sample = visibleNormals.invert(halfway, slices, tables);
        // Colours outside sRGB have negative channels.
        Vec3 color = slices.apply(slice ->
                        Vec3.generate(channel -> read(colors, slice.mul(3).add(channel), sample, tables)))
                .map(channel -> channel.max(0));
        if (!weighted) {
            return color;
        }
        Scalar area = read(projectedArea, Scalar.ZERO, unitSquare(viewPolar, viewAzimuth), tables);
        return color.mul(read(distribution, Scalar.ZERO, halfway, tables)
                .max(0)
                .div(area.max(1e-9).mul(4)));
    }

    /** Returns the factors on x and y that bring a view into the half or the quarter that was measured. */
    private Vec2 signs(Vec2 view) {
        double middle = (azimuths[0] + azimuths[azimuths.length - 1]) / 2.0;
        Vec2 toward = view.mul(Vec2.of(StrictMath.cos(middle), StrictMath.sin(middle)));
        UnaryOperator<Scalar> sign = value -> value.lessThan(0).select(-1, 1);
        return switch (symmetry) {
            case 2 -> Vec2.of(1, 1).mul(sign.apply(toward.reduce(Scalar::add)));
            case 4 -> toward.map(sign);
            default -> Vec2.of(1, 1);
        };
    }

    /** Adds the whole turns that bring an azimuth nearest to those that were measured. */
    private Scalar measuredAzimuth(Scalar azimuth) {
        double middle = (azimuths[0] + azimuths[azimuths.length - 1]) / 2.0;
        return azimuth.sub(azimuth.sub(middle).div(2 * Math.PI).add(0.5).floor().mul(2 * Math.PI));
    }

    /** The square root gives most samples to the angles near the normal. */
    private static Vec2 unitSquare(Scalar polar, Scalar azimuth) {
        return Vec2.of(
                polar.mul(2 / Math.PI).sqrt(), azimuth.div(2 * Math.PI).add(0.5).fract());
    }

    private static Scalar read(TensorFile.Tensor grids, Scalar grid, Vec2 point, Tables tables) {
        int height = grids.size(grids.shape().size() - 2);
        int width = grids.size(grids.shape().size() - 1);
        UnaryOperator<Scalar> table = tables.reader(grids.values());
        Interval x = Interval.inUnit(point.x(), width);
        return Interval.inUnit(point.y(), height)
                .blend(row -> x.blend(column ->
                        table.apply(grid.mul(height).add(row).mul(width).add(column))));
    }
}
