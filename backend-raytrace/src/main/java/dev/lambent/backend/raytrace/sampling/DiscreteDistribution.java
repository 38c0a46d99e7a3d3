package dev.lambent.backend.raytrace.sampling;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Picks one of some items, each as often as its weight says. */
public final class DiscreteDistribution {
    /** The sum of the weights up to and including each item's. */
    private final double[] sums;

    public DiscreteDistribution(double[] weights) {
        sums = weights.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
    }

    /** Returns an object's triangles, weighted by their areas in the world. */
    public static DiscreteDistribution ofAreas(SceneObject object) {
        Mesh mesh = object.mesh();
        IntFunction<Vector3> corner = at -> object.transform().point(mesh.position(mesh.indices()[at]));
        double[] areas = new double[mesh.triangleCount()];
        Arrays.setAll(areas, triangle -> {
            Vector3 first = corner.apply(3 * triangle);
            return corner.apply(3 * triangle + 1)
                            .sub(first)
                            .cross(corner.apply(3 * triangle + 2).sub(first))
                            .length()
                    / 2;
        });
        return new DiscreteDistribution(areas);
    }

    public double total() {
        return sums.length == 0 ? 0 : sums[sums.length - 1];
    }

    /** Returns the item for a number from 0 to below 1. */
    public int pick(double random) {
        double wanted = random * total();
        int low = 0;
        int high = sums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns where within an item's share the number that picked it lies, from 0 to below 1. */
    public double rest(double random, int item) {
        double before = item == 0 ? 0 : sums[item - 1];
        return Math.min(1 - 0x1p-30, (random * total() - before) / (sums[item] - before));
    }
}
