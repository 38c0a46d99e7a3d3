package dev.lambent.backend.raytrace.photon;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import java.util.Arrays;

/**
 * The irradiance that photons stand for. It is estimated in advance at some of them, so that a path needs only the
 * nearest of those (Christensen 1999). Thread-safe.
 */
public final class PhotonIrradiance {
    private static final int NEIGHBOURS = 96;
    private static final int SITES_PER_JOB = 1024;

    /** As a multiple of the lower quartile. */
    private static final float GLARE = 4;

    /** Their colour is the irradiance. */
    private final Photons sites;

    private final KdTree tree;

    /** By site, how far its estimate holds, squared. */
    private final float[] reaches;

    /** By site, x, y and z of the irradiance's gradient over its value. It keeps a bright patch from spreading past its rim. */
    private final float[] gradients;

    private final float farthest;
    private final float glare;
    private final float typical;

    /** Estimates at one in so many photons. */
    public PhotonIrradiance(Photons photons, int step, World world, Monitor monitor) {
        sites = photons.every(step);
        tree = new KdTree(sites);
        reaches = new float[sites.count];
        gradients = new float[3 * sites.count];
        KdTree all = new KdTree(photons);
        world.forEach((sites.count + SITES_PER_JOB - 1) / SITES_PER_JOB, monitor, (wave, job) -> {
            KdTree.Search search = all.new Search(NEIGHBOURS, true);
            for (int site = job * SITES_PER_JOB; site < Math.min(sites.count, (job + 1) * SITES_PER_JOB); site++) {
                estimate(site, photons, search);
            }
        });
        // A few strays have a reach that spans the scene, and would make every search slow.
        float[] sorted = reaches.clone();
        Arrays.sort(sorted);
        farthest = sorted.length == 0 ? 0 : sorted[(int) (0.995 * sorted.length)];
        for (int site = 0; site < sorted.length; site++) {
            sorted[site] = brightness(site);
        }
        Arrays.sort(sorted);
        glare = sorted.length == 0 ? 0 : GLARE * sorted[sorted.length / 4];
        typical = sorted.length == 0 ? 0 : sorted[sorted.length / 2] / 3;
    }

    /** Returns the median irradiance where photons have landed. */
    public float typical() {
        return typical;
    }

    private float brightness(int site) {
        int at = Photons.STRIDE * site + Photons.COLOR;
        return sites.values[at] + sites.values[at + 1] + sites.values[at + 2];
    }

    /**
     * Returns a sum of red, green and blue that is far above the usual. An estimate blurs, so it may bring such light out
     * of hiding, as from behind a lamp.
     */
    float glare() {
        return glare;
    }

    /** Sums power over the disc that holds the neighbours, weighted by Epanechnikov's kernel. */
    private void estimate(int site, Photons photons, KdTree.Search search) {
        int at = Photons.STRIDE * site;
        System.arraycopy(sites.values, at, search.point, 0, search.point.length);
        search.run(Float.POSITIVE_INFINITY);
        float reach = 0;
        for (int i = 0; i < search.found; i++) {
            reach = Math.max(reach, search.squaredDistances[i]);
        }
        reaches[site] = reach;
        Arrays.fill(sites.values, at + Photons.COLOR, at + Photons.STRIDE, 0);
        for (int i = 0; i < search.found; i++) {
            // The site's own photon is at the centre by choice, not by chance, and would bias the sum.
            if (search.squaredDistances[i] > 0) {
                float weight = 2 * (1 - search.squaredDistances[i] / reach) / (float) (Math.PI * reach);
                for (int channel = Photons.COLOR; channel < Photons.STRIDE; channel++) {
                    sites.values[at + channel] += weight * photons.values[Photons.STRIDE * search.photons[i] + channel];
                }
                addMoment(site, photons.values, Photons.STRIDE * search.photons[i], weight);
            }
        }
        // Along each axis, the kernel's variance is a sixth of its squared radius.
        for (int axis = 0; axis < 3 && brightness(site) > 0; axis++) {
            gradients[3 * site + axis] *= 6 / (reach * brightness(site));
        }
    }

    /** Adds a photon's offset from a site, times its power. One on a wall counts as if that were folded flat. */
    private void addMoment(int site, float[] photons, int from, float weight) {
        int at = Photons.STRIDE * site;
        float power = weight
                * (photons[from + Photons.COLOR]
                        + photons[from + Photons.COLOR + 1]
                        + photons[from + Photons.COLOR + 2]);
        float above = 0;
        for (int axis = 0; axis < 3; axis++) {
            above += (photons[from + axis] - sites.values[at + axis]) * sites.values[at + Photons.NORMAL + axis];
        }
        for (int axis = 0; axis < 3; axis++) {
            float folded = above * photons[from + Photons.NORMAL + axis];
            gradients[3 * site + axis] += power * (photons[from + axis] - sites.values[at + axis] - folded);
        }
    }

    /** Returns whether an examined surface scatters enough light widely to matter. */
    static boolean isMatte(LightPath path) {
        return path.albedo(0) + path.albedo(1) + path.albedo(2) > 1e-3f;
    }

    /** Returns whether no photon landed. */
    public boolean isEmpty() {
        return sites.count == 0;
    }

    /** Returns a search for one thread. */
    public Lookup lookup() {
        return new Lookup();
    }

    /** For one thread. */
    public final class Lookup {
        private final KdTree.Search nearest = tree.new Search(1, false);

        private int site;

        /** The factor on its irradiance at the point. */
        private float scale;

        /** Returns whether there is an estimate at a path's surface. */
        public boolean find(LightPath path) {
            for (int axis = 0; axis < 3; axis++) {
                nearest.point[axis] = path.position(axis);
                nearest.point[Photons.NORMAL + axis] = path.normal(axis);
            }
            nearest.run(farthest);
            site = nearest.photons[0];
            if (nearest.found == 0 || nearest.squaredDistances[0] >= reaches[site]) {
                return false;
            }
            float change = 0;
            for (int axis = 0; axis < 3; axis++) {
                change +=
                        gradients[3 * site + axis] * (nearest.point[axis] - sites.values[Photons.STRIDE * site + axis]);
            }
            scale = 1 + Math.max(-1, Math.min(1, change));
            return true;
        }

        /** Returns red, green or blue of the irradiance that was found. */
        public float irradiance(int channel) {
            return scale * sites.values[Photons.STRIDE * site + Photons.COLOR + channel];
        }

        /** Returns x, y or z of a vector, of any length, toward where most of it comes from. */
        public float source(int axis) {
            return sites.values[Photons.STRIDE * site + Photons.SOURCE + axis];
        }

        /** Adds what an examined surface reflects, and returns true, if there is an estimate there of at most a brightness. */
        boolean reflect(LightPath path, float brightest) {
            if (isEmpty() || !isMatte(path) || !find(path) || brightness(site) > brightest) {
                return false;
            }
            float perSteradian = (float) (1 / Math.PI);
            path.add(
                    perSteradian * path.albedo(0) * irradiance(0),
                    perSteradian * path.albedo(1) * irradiance(1),
                    perSteradian * path.albedo(2) * irradiance(2));
            return true;
        }
    }
}
