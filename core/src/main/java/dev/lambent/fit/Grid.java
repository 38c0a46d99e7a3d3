package dev.lambent.fit;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a table: views, and then the values of each mapped parameter.
 *
 * @param anisotropic whether views differ by their azimuth too. They then fill a square whose rim is the horizon; otherwise
 *     they lie in the plane of x and z.
 */
record Grid(boolean anisotropic, List<Axis> axes) {
    /** One more than a texture has, as the third is blended by hand. */
    static final int MOST_DIMENSIONS = 3;

    private static final int ANGLES = 14;

    /** Many models divide by N.V, so the horizon itself is not asked. */
    private static final double LEAST_COSINE = 0.04;

    int dimensions() {
        return (anisotropic ? 2 : 1) + axes.size();
    }

    /** Returns the number of cells along a dimension, which is 1 beyond the last. */
    int size(int dimension) {
        if (dimension >= dimensions()) {
            return 1;
        }
        return dimension >= dimensions() - axes.size() ? Axis.ROWS : anisotropic ? squareSide() : ANGLES;
    }

    /** It is odd, so that one cell is head-on, and smaller where a parameter multiplies the cells. */
    private int squareSide() {
        return axes.isEmpty() ? 11 : 9;
    }

    int cells() {
        return size(0) * size(1) * size(2);
    }

    int stride(int dimension) {
        return dimension == 0 ? 1 : stride(dimension - 1) * size(dimension - 1);
    }

    int index(int cell, int dimension) {
        return cell / stride(dimension) % size(dimension);
    }

    private double place(int cell, int dimension) {
        return index(cell, dimension) / (size(dimension) - 1.0);
    }

    /** Returns the cell at which a fit starts: a slanting view, where lobes are stretched and mirror and eye lie apart. */
    int start() {
        int cell = anisotropic ? (3 * squareSide()) / 4 + (squareSide() / 2 + 1) * squareSide() : 9;
        for (int dimension = dimensions() - axes.size(); dimension < dimensions(); dimension++) {
            cell += stride(dimension) * (Axis.ROWS - 3);
        }
        return cell;
    }

    /** The distance from the middle is the square root of 1 - N.V, which is about even in the angle. */
    Vector3 view(int cell) {
        double u = anisotropic ? 2 * place(cell, 0) - 1 : place(cell, 0);
        double v = anisotropic ? 2 * place(cell, 1) - 1 : 0;
        double radius = Math.max(Math.abs(u), Math.abs(v));
        double cosine = 1 - radius * radius * (1 - LEAST_COSINE);
        double scale = Math.sqrt((1 - cosine * cosine) / (u * u + v * v + 1e-30));
        return new Vector3(u * scale, v * scale, cosine);
    }

    /** Returns where a view lies along each of its dimensions, from 0 to 1. */
    List<Scalar> places(Vec3 view) {
        Scalar radius = view.z().oneMinus().div(1 - LEAST_COSINE).saturate().sqrt();
        if (!anisotropic) {
            return List.of(radius);
        }
        Scalar longer = view.x().abs().max(view.y().abs()).max(1e-12);
        return view.xy().mul(radius.div(longer).mul(0.5)).add(0.5).components();
    }

    double[] parameters(int cell) {
        return IntStream.range(0, axes.size())
                .mapToDouble(axis -> axes.get(axis).at(place(cell, dimensions() - axes.size() + axis)))
                .toArray();
    }

    /** Returns the parameters halfway between a cell and the one before it along a dimension. */
    double[] parametersBefore(int cell, int dimension) {
        double[] values = parameters(cell);
        int axis = dimension - (dimensions() - axes.size());
        values[axis] = axes.get(axis).at((index(cell, dimension) - 0.5) / (Axis.ROWS - 1));
        return values;
    }

    /** Returns how much of a picture of a round thing is seen from a cell's view, up to a factor. */
    double importance(int cell) {
        Vector3 view = view(cell);
        return view.z() * (anisotropic ? 1 : Math.sqrt(1 - view.z()));
    }
}
