package dev.lambent.fitting;

import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ModelProbe;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Material;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apiguardian.api.API;

/** What a model is fitted to. Immutable. */
@API(status = API.Status.STABLE)
public final class BrdfSamples {
    /** Differences in the BRDF times N·L count as relative above about this value, and as absolute below. */
    static final double FLOOR = 0.01;

    private static final int TAKEN_FROM_A_MATERIAL = 4096;

    final Geometry geometry;
    /** By channel, the logarithm of the BRDF times N·L plus the floor. */
    final double[][] logarithms;

    private BrdfSamples(Geometry geometry, float[][] reflected) {
        this.geometry = geometry;
        logarithms = new double[3][geometry.size()];
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < geometry.size(); i++) {
                logarithms[channel][i] = logarithm(reflected[channel][i]);
            }
        }
    }

    static double logarithm(double reflected) {
        return StrictMath.log(Math.max(0, reflected) + FLOOR);
    }

    /**
     * Returns some samples, which count equally.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static BrdfSamples of(List<BrdfSample> samples) {
        if (samples.isEmpty()) {
            throw new IllegalArgumentException("there are no samples");
        }
        // The search begins on the first few, which must stand for all.
        List<BrdfSample> shuffled = new ArrayList<>(samples);
        Collections.shuffle(shuffled, new Random(0));
        Geometry geometry = new Geometry(shuffled.size());
        float[][] reflected = new float[3][shuffled.size()];
        for (int i = 0; i < shuffled.size(); i++) {
            BrdfSample sample = shuffled.get(i);
            geometry.set(i, sample.toLight(), sample.toEye());
            reflected[0][i] = (float) (sample.brdf().red() * sample.toLight().z());
            reflected[1][i] = (float) (sample.brdf().green() * sample.toLight().z());
            reflected[2][i] = (float) (sample.brdf().blue() * sample.toLight().z());
        }
        return new BrdfSamples(geometry, reflected);
    }

    /**
     * Returns 4096 samples of a material, measured or not, always in the same directions: half anywhere, three eighths
     * about the highlight, and an eighth back toward the light. None is more than 80° from the normal.
     *
     * @throws dev.lambent.diagnostics.LambentException if the material is wrong, or is not finite in one of them
     */
    public static BrdfSamples of(Material material, Plugins plugins) {
        Geometry geometry = Geometry.standard(TAKEN_FROM_A_MATERIAL);
        float[][] reflected = geometry.evaluate(ModelProbe.of(material, plugins).program());
        BrdfSamples samples = new BrdfSamples(geometry, reflected);
        if (!Arrays.stream(samples.logarithms).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw material.values()
                    .origin()
                    .error("the target, " + material.type() + ", is not finite in every direction");
        }
        return samples;
    }

    /** Returns how many there are. */
    public int size() {
        return geometry.size();
    }

    /**
     * Returns how far a material is from these: the root mean square, over samples and channels, of ln((a + 0.01) / (b +
     * 0.01)), where a and b are the two BRDFs times N·L. A small error is about the relative difference.
     */
    public double errorOf(Material material, Plugins plugins) {
        return errorOf(ModelProbe.of(material, plugins).program());
    }

    double errorOf(BoundProgram reflection) {
        float[][] reflected = geometry.evaluate(reflection);
        double sum = 0;
        for (int channel = 0; channel < 3; channel++) {
            for (int i = 0; i < size(); i++) {
                double residual = logarithm(reflected[channel][i]) - logarithms[channel][i];
                sum += residual * residual;
            }
        }
        return Math.sqrt(sum / (3 * size()));
    }
}
