package dev.lambent.fit;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Round lobes over a matte base, fitted to one view by expectation-maximisation (Dempster, Laird and Rubin, 1977). */
final class Mixture {
    /** No part dies for good: a neighbouring view may need it again. */
    private static final double LEAST_SHARE = 2e-3;

    private static final int TURNS_FOR_A_BASIS = 8;

    final Profile profile;

    private final Vector3[] axes;
    private final double[] widths;

    /** The lobes' shares of all light, and last the base's. */
    private final double[] shares;

    /** By part and sample, its share times its density, and then all parts' sum. */
    private double[][] densities = {};

    Mixture(Profile profile, List<Vector3> axes, double[] widths, double[] shares) {
        this.profile = profile;
        this.axes = axes.toArray(Vector3[]::new);
        this.widths = widths;
        this.shares = shares;
    }

    /** Returns the base alone. */
    static Mixture matte(Profile profile) {
        return new Mixture(profile, List.of(), new double[0], new double[] {1});
    }

    int size() {
        return axes.length;
    }

    Vector3 axis(int lobe) {
        return axes[lobe];
    }

    double width(int lobe) {
        return widths[lobe];
    }

    /** Takes the size for the base. */
    double share(int part) {
        return shares[part];
    }

    double tailScale(int lobe) {
        return profile.tailScale(widths[lobe]);
    }

    /** Makes it fit the samples better, some times over. */
    void improve(Samples samples, int turns) {
        for (int turn = 0; turn < turns && samples.total > 0; turn++) {
            measure(samples);
            double[] all = densities[size() + 1];
            for (int i = 0; i < samples.count; i++) {
                all[i] = samples.mass[i] / all[i];
            }
            double rest = 1;
            for (int lobe = 0; lobe < size(); lobe++) {
                rest -= refit(lobe, samples, all);
            }
            shares[size()] = Math.max(LEAST_SHARE, rest);
        }
        measure(samples);
    }

    private void measure(Samples samples) {
        if (densities.length == 0 || densities[0].length < samples.count) {
            densities = new double[size() + 2][samples.mass.length];
        }
        double[] all = densities[size() + 1];
        for (int i = 0; i < samples.count; i++) {
            densities[size()][i] = shares[size()] * Math.max(0, samples.z[i]) / Math.PI;
            all[i] = densities[size()][i] + 1e-200;
        }
        for (int lobe = 0; lobe < size(); lobe++) {
            measure(lobe, samples, densities[lobe], all);
        }
    }

    private void measure(int lobe, Samples samples, double[] own, double[] all) {
        double width = widths[lobe];
        double factor = shares[lobe] / profile.integral(width);
        double x = axes[lobe].x();
        double y = axes[lobe].y();
        double z = axes[lobe].z();
        for (int i = 0; i < samples.count; i++) {
            own[i] = factor * profile.shape(2 - 2 * (x * samples.x[i] + y * samples.y[i] + z * samples.z[i]), width);
            all[i] += own[i];
        }
    }

    /** Moves a lobe to the samples that it explains, and returns their share. */
    private double refit(int lobe, Samples samples, double[] massOverDensity) {
        double[] own = densities[lobe];
        double width = widths[lobe];
        Vector3 axis = axes[lobe];
        double mass = 0;
        double pulled = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < samples.count; i++) {
            double part = own[i] * massOverDensity[i];
            double weight = part
                    * profile.pull(
                            2 - 2 * (axis.x() * samples.x[i] + axis.y() * samples.y[i] + axis.z() * samples.z[i]),
                            width);
            mass += part;
            pulled += weight;
            x += weight * samples.x[i];
            y += weight * samples.y[i];
            z += weight * samples.z[i];
        }
        double length = Math.sqrt(x * x + y * y + z * z);
        if (mass > 1e-9 * samples.total && length > 0) {
            axes[lobe] = new Vector3(x / length, y / length, z / length);
            double wanted = profile.refit(width, Math.max(0, 2 * (pulled - length)) / mass);
            widths[lobe] = Math.max(Math.max(Profile.NARROWEST, width / 4), Math.min(profile.widest, wanted));
        }
        shares[lobe] = Math.max(LEAST_SHARE, mass / samples.total);
        return mass / samples.total;
    }

    /**
     * Returns how much of a basis each part stands for: the shares are fitted again, to it alone. Call {@link #improve}
     * first, as for the next two.
     */
    double[] weights(int basis, Samples samples) {
        double[] masses = samples.masses[basis];
        double[] boosts = new double[size() + 1];
        Arrays.fill(boosts, 1);
        double[] weights = new double[size() + 1];
        for (int turn = samples.masses.length == 1 ? 1 : TURNS_FOR_A_BASIS; turn > 0; turn--) {
            Arrays.fill(weights, 0);
            for (int i = 0; i < samples.count; i++) {
                double all = 1e-200;
                for (int part = 0; part <= size(); part++) {
                    all += boosts[part] * densities[part][i];
                }
                double ratio = masses[i] / all;
                for (int part = 0; part <= size(); part++) {
                    weights[part] += ratio * boosts[part] * densities[part][i];
                }
            }
            Arrays.setAll(boosts, part -> Math.abs(weights[part]) / shares[part] + 1e-100);
        }
        // The samples miss a part's known integral by about as much as they miss the light that it stands for, if it
        // fits.
        double trust = Math.max(0, 1 - 4 * error(samples));
        for (int part = 0; part <= size(); part++) {
            double found = 1e-100;
            for (int i = 0; i < samples.count; i++) {
                found += densities[part][i] * samples.solidAngle[i];
            }
            weights[part] *= 1 + trust * (Math.max(0.8, Math.min(1.25, shares[part] / found)) - 1);
        }
        return weights;
    }

    /** Returns the share of the light that is in the wrong place, from 0 to 1: the total variation distance. */
    double error(Samples samples) {
        double sum = 0;
        for (int i = 0; i < samples.count && samples.total > 0; i++) {
            sum += Math.max(0, missing(i, samples));
        }
        return sum;
    }

    /** Estimates the relative error of a picture. A panorama changes little within a very narrow lobe, and a wide one evens it out. */
    double visibleError(Samples samples) {
        double visibility = 0.3 * shares[size()];
        for (int lobe = 0; lobe < size(); lobe++) {
            double scale = tailScale(lobe);
            visibility += shares[lobe] * (0.2 + 0.5 / (1 + 8 * scale)) * scale / (scale + 5e-4);
        }
        return visibility * error(samples);
    }

    private double missing(int sample, Samples samples) {
        return samples.mass[sample] / samples.total - densities[size() + 1][sample] * samples.solidAngle[sample];
    }

    /** Returns mixtures with one more lobe: one where most light is missing, and others with a lobe split in two. */
    List<Mixture> grown(Samples samples) {
        List<Mixture> all = new ArrayList<>(List.of(withLobeWhereMissing(samples)));
        IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(lobe -> -errorOf(lobe, samples)))
                .limit(1)
                .forEach(lobe -> all.addAll(split(lobe, samples)));
        return all;
    }

    private double errorOf(int lobe, Samples samples) {
        double sum = 0;
        for (int i = 0; i < samples.count; i++) {
            sum += Math.abs(missing(i, samples)) * densities[lobe][i] / densities[size() + 1][i];
        }
        return sum;
    }

    /** The lobe starts as wide as a patch of the densest missing light would have to be to hold it all. */
    private Mixture withLobeWhereMissing(Samples samples) {
        int worst = 0;
        for (int i = 1; i < samples.count; i++) {
            worst = score(i, samples) > score(worst, samples) ? i : worst;
        }
        double density = Math.max(1e-9, missing(worst, samples) / samples.solidAngle[worst]);
        double share = Math.max(0.05, error(samples) / (size() + 1));
        double deviation = Math.min(0.5, Math.sqrt(share / (2 * Math.PI * density)));
        Vector3 axis = new Vector3(samples.x[worst], samples.y[worst], samples.z[worst]);
        return with(
                -1, axis, axis, 0, Math.max(Profile.NARROWEST, deviation * (profile == Profile.GGX ? 0.7 : 1)), share);
    }

    /** Favours light that is both dense and plenty. */
    private double score(int sample, Samples samples) {
        return missing(sample, samples) / Math.sqrt(samples.solidAngle[sample]);
    }

    /** Splits a lobe along the direction in which its samples spread most, and into a core and a halo. */
    private List<Mixture> split(int lobe, Samples samples) {
        Vector3 axis = axes[lobe];
        Vector3 first = new Vector3(0.01, 1, 0.02).cross(axis).normalize();
        Vector3 second = axis.cross(first);
        double[] moments = new double[2];
        for (int i = 0; i < samples.count; i++) {
            Vector3 direction = new Vector3(samples.x[i], samples.y[i], samples.z[i]);
            double u = direction.dot(first);
            double v = direction.dot(second);
            double weight =
                    samples.mass[i] * densities[lobe][i] / densities[size() + 1][i] / (u * u + v * v + tailScale(lobe));
            moments[0] += weight * (u * u - v * v);
            moments[1] += weight * 2 * u * v;
        }
        double angle = StrictMath.atan2(moments[1], moments[0]) / 2;
        double width = widths[lobe];
        Vector3 step = first.mul(StrictMath.cos(angle))
                .add(second.mul(StrictMath.sin(angle)))
                .mul(0.55 * Math.sqrt(tailScale(lobe)));
        return List.of(
                with(
                        lobe,
                        axis.add(step).normalize(),
                        axis.sub(step).normalize(),
                        0.75 * width,
                        0.75 * width,
                        shares[lobe] / 2),
                with(lobe, axis, axis, 0.6 * width, Math.min(profile.widest, 1.6 * width), shares[lobe] / 2));
    }

    /** Returns a copy with a new lobe, which takes its share from one that is changed, or with -1 from all. */
    private Mixture with(
            int changed, Vector3 changedAxis, Vector3 axis, double changedWidth, double width, double share) {
        List<Vector3> newAxes = new ArrayList<>(List.of(axes));
        newAxes.add(axis);
        double[] newWidths = Arrays.copyOf(widths, size() + 1);
        newWidths[size()] = width;
        double[] newShares = new double[size() + 2];
        Arrays.setAll(
                newShares,
                part -> part == size() ? share : shares[Math.min(part, size())] * (changed < 0 ? 1 - share : 1));
        if (changed >= 0) {
            newAxes.set(changed, changedAxis);
            newWidths[changed] = changedWidth;
            newShares[changed] -= share;
        }
        return new Mixture(profile, newAxes, newWidths, newShares);
    }
}
