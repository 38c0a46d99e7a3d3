package dev.lambent.lighting.environment;

import dev.lambent.plugin.Derivation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A panorama as a few hundred directional lights, each a row of x, y, z and the red, green and blue power. */
record ClusterLights(Panorama panorama) implements Derivation<float[]> {
    /** One more than a multiple of 3, because each split of the root's tree adds three. */
    static final int COUNT = 340;

    static final int ROW = 6;

    private static final int LEAVES = 64;

    @Override
    public float[] compute() {
        Cluster root = Cluster.of(panorama.unrolled(), LEAVES);
        // Split where power is most spread out, but also where much solid angle is: shade is lit by dim parts alone.
        double mean = root.brightest.weight / root.solidAngle();
        Comparator<Cluster> need = Comparator.comparingDouble(
                cluster -> cluster.children.length == 0 ? -1 : cluster.brightest.spread + mean * cluster.middle.spread);
        List<Cluster> chosen = new ArrayList<>(List.of(root));
        while (chosen.size() < COUNT) {
            Cluster worst = Collections.max(chosen, need);
            chosen.remove(worst);
            Collections.addAll(chosen, worst.children);
        }
        float[] rows = new float[COUNT * ROW];
        int filled = 0;
        for (Cluster cluster : chosen) {
            Cluster.Centroid toward = cluster.brightest.weight > 0 ? cluster.brightest : cluster.middle;
            for (double value :
                    new double[] {toward.x, toward.y, toward.z, cluster.power[0], cluster.power[1], cluster.power[2]}) {
                rows[filled++] = (float) value;
            }
        }
        return rows;
    }
}
