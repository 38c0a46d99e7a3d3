package dev.lambent.lighting.environment;

import dev.lambent.math.Vector3;

/** A tree of clusters in depth-first order, in which a blur needs neither recursion nor pointers. */
final class FlatTree {
    /** A cluster is taken whole if its solid angle is under this share of its squared distance. */
    private static final double OPENING = 0.12;

    /** Steradians. Larger clusters would blur the horizon. */
    private static final double LARGEST = 0.1;

    // A cluster's row: two directions, the three channels' power, and two numbers.
    private static final int MIDDLE = 0;
    private static final int BRIGHTEST = 3;
    private static final int POWER = 6;
    private static final int SOLID_ANGLE = 9;
    private static final int RADIUS = 10;
    private static final int ROW = 11;

    private final double[] rows;

    /** For each cluster, the first one that is not part of it. */
    private final int[] ends;

    /** Flattens a tree with some leaves along each side. */
    FlatTree(Cluster root, int leaves) {
        ends = new int[(4 * leaves * leaves - 1) / 3];
        rows = new double[ROW * ends.length];
        store(root, 0);
    }

    private int store(Cluster cluster, int index) {
        int row = ROW * index;
        store(cluster.middle, row + MIDDLE);
        store(cluster.brightest, row + BRIGHTEST);
        System.arraycopy(cluster.power, 0, rows, row + POWER, 3);
        rows[row + SOLID_ANGLE] = cluster.solidAngle();
        rows[row + RADIUS] = 1.5 * Math.sqrt(cluster.solidAngle());
        int end = index + 1;
        for (Cluster child : cluster.children) {
            end = store(child, end);
        }
        ends[index] = end;
        return end;
    }

    private void store(Cluster.Centroid direction, int at) {
        rows[at] = direction.x;
        rows[at + 1] = direction.y;
        rows[at + 2] = direction.z;
    }

    /**
     * Sets four sums to the weighted red, green and blue about a direction, and the weight. Distant clusters are taken
     * whole, as by Barnes and Hut (1986); all light is counted, so a sun makes no noise.
     */
    void gather(BlurKernel kernel, Vector3 direction, double width, double[] sums) {
        double x = direction.x();
        double y = direction.y();
        double z = direction.z();
        double reach = kernel.reach(width);
        double tail = kernel == BlurKernel.GGX ? 1 : 0;
        double core = (kernel == BlurKernel.GGX ? 2 : 4) * width * width;
        double red = 0;
        double green = 0;
        double blue = 0;
        double total = 0;
        int index = 0;
        while (index < ends.length) {
            int row = ROW * index;
            int next = ends[index];
            double cosine = rows[row + MIDDLE] * x + rows[row + MIDDLE + 1] * y + rows[row + MIDDLE + 2] * z;
            double chordSquared = 2 - 2 * cosine;
            double size = rows[row + SOLID_ANGLE];
            double bound = reach + rows[row + RADIUS];
            if (chordSquared > bound * bound) {
                index = next;
            } else if ((size > LARGEST || size > OPENING * (tail * chordSquared + core)) && next > index + 1) {
                index++;
            } else {
                double weight = kernel.weight(
                        rows[row + BRIGHTEST] * x + rows[row + BRIGHTEST + 1] * y + rows[row + BRIGHTEST + 2] * z,
                        width);
                red += weight * rows[row + POWER];
                green += weight * rows[row + POWER + 1];
                blue += weight * rows[row + POWER + 2];
                total += kernel.weight(cosine, width) * size;
                index = next;
            }
        }
        sums[0] = red;
        sums[1] = green;
        sums[2] = blue;
        sums[3] = total;
    }
}
