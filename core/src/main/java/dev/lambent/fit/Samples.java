package dev.lambent.fit;

import dev.lambent.math.Vector3;
import dev.lambent.program.RowEvaluator;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Directions toward the light for one view, with the bases' values there, in the frame whose z is the normal. They come from
 * the lobes found so far, from rings of every size about the mirror direction and the eye, and evenly from everywhere; each
 * stands for a solid angle by the balance heuristic (Veach and Guibas, 1995). For one thread.
 */
final class Samples {
    private static final int OF_LOBES = 200;
    private static final int EVEN = 96;
    private static final int ABOUT_MIRROR = 96;
    private static final int ABOUT_EYE = 24;

    /** The factor on those counts where more care is needed. */
    private static final int FINE = 5;

    /** Each sample of a set is turned by the golden angle against the last. */
    private static final double[] COSINES = new double[FINE * OF_LOBES];

    private static final double[] SINES = new double[FINE * OF_LOBES];

    static {
        Arrays.setAll(COSINES, i -> StrictMath.cos(i * Math.PI * (3 - Math.sqrt(5))));
        Arrays.setAll(SINES, i -> StrictMath.sin(i * Math.PI * (3 - Math.sqrt(5))));
    }

    final double[] x;
    final double[] y;
    final double[] z;
    final double[] solidAngle;

    /** By basis, its value times the solid angle. */
    final double[][] masses;

    /** The sum of the masses' sizes, which is what lobes are fitted to. */
    final double[] mass;

    int count;
    double total;

    private final double[] emphases;
    private final Bases bases;
    private final int factor;
    private final int even;
    private final Rings halfwayRings;
    private final Rings eyeRings;
    private final RowEvaluator evaluator;

    /** Squared chords that are even in their logarithm. */
    private static final class Rings {
        final double[] chords;
        private final double least;
        private final double most;
        private final double scale;

        Rings(int count, double least, double most) {
            this.least = least;
            this.most = most;
            double span = StrictMath.log(most / least);
            scale = count / (Math.PI * span);
            chords = IntStream.range(0, count)
                    .mapToDouble(i -> least * StrictMath.exp(span * (i + 0.5) / count))
                    .toArray();
        }

        /** Returns the samples for each steradian. */
        double density(double q) {
            return q >= least && q <= most ? scale / q : 0;
        }
    }

    Samples(Bases bases) {
        this(bases, 1, DoubleStream.generate(() -> 1).limit(bases.count()).toArray());
    }

    private Samples(Bases bases, int factor, double[] emphases) {
        this.bases = bases;
        this.factor = factor;
        this.emphases = emphases;
        even = factor * EVEN;
        halfwayRings = new Rings(factor * ABOUT_MIRROR, 1e-7, 0.3);
        eyeRings = new Rings(factor * ABOUT_EYE, 1e-4, 0.3);
        int capacity = factor * (OF_LOBES + EVEN + ABOUT_MIRROR + ABOUT_EYE);
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        solidAngle = new double[capacity];
        mass = new double[capacity];
        masses = new double[bases.count()][capacity];
        evaluator = bases.evaluator(capacity);
    }

    /** Returns a larger set that shares this one's {@link #balance}. */
    Samples finer() {
        return new Samples(bases, FINE, emphases);
    }

    /** Makes the bases count about alike from now on, whatever their sizes are here: their factors are not known. */
    void balance() {
        double[] sizes = Stream.of(masses)
                .mapToDouble(row -> Arrays.stream(row, 0, count).map(Math::abs).sum())
                .toArray();
        double largest = Arrays.stream(sizes).max().orElse(0);
        Arrays.setAll(emphases, basis -> largest > 0 ? largest / (sizes[basis] + 0.1 * largest) : 1);
    }

    /** Takes new samples for a view and the values of the mapped parameters. */
    void take(Vector3 view, double[] parameters, Mixture lobes) {
        count = 0;
        int each = lobes.size() == 0 ? 0 : factor * OF_LOBES / lobes.size();
        for (int lobe = 0; lobe < lobes.size(); lobe++) {
            Cone cone = new Cone(lobes.axis(lobe));
            double scale = lobes.tailScale(lobe);
            for (int i = 0; i < each; i++) {
                double share = 4 * (i + 0.5) / each;
                add(cone.at(scale * share / (scale + 4 - share), i));
            }
        }
        Cone normal = new Cone(new Vector3(0, 0, 1));
        double span = bases.wraps() ? 4 : 2;
        for (int i = 0; i < even; i++) {
            add(normal.at(span * (i + 0.5) / even, i));
        }
        for (int i = 0; i < halfwayRings.chords.length; i++) {
            Vector3 halfway = normal.at(halfwayRings.chords[i], i);
            if (halfway.dot(view) > 0) {
                add(halfway.mul(2 * halfway.dot(view)).sub(view));
            }
        }
        Cone eye = new Cone(view);
        for (int i = 0; i < eyeRings.chords.length; i++) {
            add(eye.at(eyeRings.chords[i], i));
        }
        weigh(view, lobes, each, span);
        evaluate(view, parameters);
    }

    private void add(Vector3 direction) {
        x[count] = direction.x();
        y[count] = direction.y();
        z[count++] = direction.z();
    }

    private void weigh(Vector3 view, Mixture lobes, int each, double span) {
        for (int i = 0; i < count; i++) {
            double hx = x[i] + view.x();
            double hy = y[i] + view.y();
            double hz = z[i] + view.z();
            double length = Math.sqrt(hx * hx + hy * hy + hz * hz) + 1e-12;
            // A solid angle of light directions is 4 V.H times that of the halfway vectors.
            solidAngle[i] = (2 - 2 * z[i] <= span ? even / (Math.PI * span) : 0)
                    + halfwayRings.density(2 - 2 * hz / length) / (2 * length)
                    + eyeRings.density(4 - length * length);
        }
        for (int lobe = 0; lobe < lobes.size(); lobe++) {
            Vector3 axis = lobes.axis(lobe);
            double scale = lobes.tailScale(lobe);
            double peak = each * scale * (scale + 4) / (4 * Math.PI);
            for (int i = 0; i < count; i++) {
                double divisor = 2 - 2 * (x[i] * axis.x() + y[i] * axis.y() + z[i] * axis.z()) + scale;
                solidAngle[i] += peak / (divisor * divisor);
            }
        }
        for (int i = 0; i < count; i++) {
            solidAngle[i] = 1 / (solidAngle[i] + 1e-12);
        }
    }

    private void evaluate(Vector3 view, double[] parameters) {
        bases.run(evaluator, view, parameters, new double[][] {x, y, z}, count);
        Arrays.fill(mass, 0);
        total = 0;
        for (int basis = 0; basis < masses.length; basis++) {
            float[] values = evaluator.output(bases.output(basis));
            for (int i = 0; i < count; i++) {
                double value = (z[i] > 0 || bases.wraps()) && Float.isFinite(values[i]) ? values[i] * solidAngle[i] : 0;
                masses[basis][i] = value;
                mass[i] += emphases[basis] * Math.abs(value);
                total += emphases[basis] * Math.abs(value);
            }
        }
    }

    /** Directions about an axis. */
    private static final class Cone {
        private final Vector3 axis;
        private final Vector3 first;
        private final Vector3 second;

        /** The frame of Duff et al. (2017), which turns smoothly with an axis above the horizon. */
        Cone(Vector3 axis) {
            this.axis = axis;
            double a = -1 / (1.0000001 + axis.z());
            double b = axis.x() * axis.y() * a;
            first = new Vector3(1 + axis.x() * axis.x() * a, b, -axis.x()).normalize();
            second = axis.cross(first);
        }

        Vector3 at(double q, int index) {
            double cosine = 1 - q / 2;
            double sine = Math.sqrt(Math.max(0, q * (1 - q / 4)));
            double along = sine * COSINES[index];
            double across = sine * SINES[index];
            return new Vector3(
                    axis.x() * cosine + first.x() * along + second.x() * across,
                    axis.y() * cosine + first.y() * along + second.y() * across,
                    axis.z() * cosine + first.z() * along + second.z() * across);
        }
    }
}
