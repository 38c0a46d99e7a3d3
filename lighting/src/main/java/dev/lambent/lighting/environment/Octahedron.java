package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Vector3;

/** Maps directions to the unit square and back, with +Y in the middle: Engelhardt and Dachsbacher (2008). */
final class Octahedron {
    private Octahedron() {}

    static Vector3 direction(double u, double v) {
        double x = 2 * u - 1;
        double z = 2 * v - 1;
        double y = 1 - Math.abs(x) - Math.abs(z);
        double fold = Math.max(-y, 0);
        return new Vector3(x - Math.copySign(fold, x), y, z - Math.copySign(fold, z)).normalize();
    }

    /** Returns the index, row by row, of the cell of a size × size grid that holds a direction. */
    static int cell(Vector3 direction, int size) {
        double sum = Math.abs(direction.x()) + Math.abs(direction.y()) + Math.abs(direction.z());
        double fold = direction.y() < 0 ? -direction.y() : 0;
        int column = (int) (((direction.x() + Math.copySign(fold, direction.x())) / sum + 1) * size / 2);
        int row = (int) (((direction.z() + Math.copySign(fold, direction.z())) / sum + 1) * size / 2);
        return Math.min(row, size - 1) * size + Math.min(column, size - 1);
    }

    static Vec2 place(Vec3 direction) {
        Scalar fold = direction.y().negate().max(0);
        return Vec2.of(direction.x(), direction.z())
                .map(value -> value.add(value.lessThan(0).select(fold.negate(), fold)))
                .div(direction.map(Scalar::abs).reduce(Scalar::add).max(1e-9).mul(2))
                .add(0.5);
    }
}
