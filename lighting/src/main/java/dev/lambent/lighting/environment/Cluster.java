package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import java.util.Arrays;

/** A patch of a panorama, and a node of the quadtree over its octahedral map. It is not changed once built. */
final class Cluster {
    private static final Cluster[] NONE = {};

    /** Radiance times solid angle, for each channel. */
    final double[] power = new double[3];

    /** The mean direction, weighted by solid angle. */
    final Centroid middle = new Centroid();

    /** The mean direction, weighted by power. */
    final Centroid brightest = new Centroid();

    Cluster[] children = NONE;

    /** A weighted mean of unit vectors. */
    static final class Centroid {
        double x;
        double y;
        double z;
        double weight;

        /** The weight times about half the mean squared angle from the centroid. */
        double spread;

        double dot(Vector3 direction) {
            return x * direction.x() + y * direction.y() + z * direction.z();
        }

        private void add(Vector3 direction, double amount) {
            x += direction.x() * amount;
            y += direction.y() * amount;
            z += direction.z() * amount;
            weight += amount;
        }

        private void add(Centroid finished) {
            double length = finished.weight - finished.spread;
            x += finished.x * length;
            y += finished.y * length;
            z += finished.z * length;
            weight += finished.weight;
        }

        void finish() {
            double length = Math.sqrt(x * x + y * y + z * z);
            spread = weight - length;
            if (length > 0) {
                x /= length;
                y /= length;
                z /= length;
            }
        }
    }

    /**
     * Returns the root of an equirectangular image's tree. Each texel goes into a leaf whole or in parts, rather than
     * being sampled, so even a sun of one texel keeps its power.
     *
     * @param size the leaves along one side, a power of two
     */
    static Cluster of(Image image, int size) {
        Cluster[] leaves = new Cluster[size * size];
        Arrays.setAll(leaves, unused -> new Cluster());
        int across = (4 * size + image.width() - 1) / image.width();
        int down = (2 * size + image.height() - 1) / image.height();
        LatLong grid = new LatLong(image.width() * across, image.height() * down);
        double[] part = new double[3];
        for (int row = 0; row < image.height() * down; row++) {
            double solidAngle = grid.solidAngle(row);
            for (int column = 0, columns = image.width() * across; column < columns; column++) {
                Vector3 direction = grid.direction(column, row);
                part[0] = 0;
                part[1] = 0;
                part[2] = 0;
                Texels.add(image, column / across, row / down, solidAngle, part);
                leaves[Octahedron.cell(direction, size)].add(direction, solidAngle, part);
            }
        }
        return join(leaves, size, 0, size);
    }

    double solidAngle() {
        return middle.weight;
    }

    void add(Vector3 direction, double solidAngle, double[] part) {
        power[0] += part[0];
        power[1] += part[1];
        power[2] += part[2];
        middle.add(direction, solidAngle);
        brightest.add(direction, part[0] + part[1] + part[2]);
    }

    private static Cluster join(Cluster[] leaves, int size, int corner, int side) {
        Cluster node = side == 1 ? leaves[corner] : new Cluster();
        if (side > 1) {
            int half = side / 2;
            node.children = new Cluster[4];
            for (int i = 0; i < 4; i++) {
                Cluster child = join(leaves, size, corner + half * ((i & 1) + (i >> 1) * size), half);
                node.children[i] = child;
                node.middle.add(child.middle);
                node.brightest.add(child.brightest);
                for (int channel = 0; channel < 3; channel++) {
                    node.power[channel] += child.power[channel];
                }
            }
        }
        node.middle.finish();
        node.brightest.finish();
        return node;
    }
}
