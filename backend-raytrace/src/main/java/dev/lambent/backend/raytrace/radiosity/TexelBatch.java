package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.unwrap.TexelCoverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Some texels of an atlas, whose paths fill one wave. Those of the first texel take the first slots.
 *
 * @param atlas the atlas
 * @param texels their numbers on it
 * @param paths how many each starts
 */
record TexelBatch(AtlasSide atlas, List<Integer> texels, int paths) {
    /** Steps of the R2 sequence (Roberts 2018): the inverse of the plastic number, and of its square. */
    private static final double STEP_X = 0.7548776662466927;

    private static final double STEP_Y = 0.5698402909980532;

    /** Divides the texels that a function picks from each atlas. */
    static List<TexelBatch> of(List<AtlasSide> atlases, Function<AtlasSide, int[]> picked, int paths) {
        List<TexelBatch> batches = new ArrayList<>();
        int most = Wave.SIZE / paths;
        for (AtlasSide atlas : atlases) {
            int[] texels = picked.apply(atlas);
            for (int from = 0; from < texels.length; from += most) {
                int[] part = Arrays.copyOfRange(texels, from, Math.min(texels.length, from + most));
                batches.add(new TexelBatch(atlas, Arrays.stream(part).boxed().toList(), paths));
            }
        }
        return batches;
    }

    int slots() {
        return texels.size() * paths;
    }

    /**
     * Starts the paths, spread over each texel's part of the surface, and returns them by slot.
     *
     * @param round keeps the random numbers apart from those of other rounds
     */
    List<LightPath> start(Wave wave, int round) {
        List<LightPath> started = new ArrayList<>(slots());
        TexelCoverage.Patch patch = atlas.coverage().patch();
        for (int texel : texels) {
            patch.moveTo(texel);
            long hash = (4L * (atlas.first() + texel) + round + 1) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ (hash >>> 31)) * 0xD6E8FEB86659FD93L;
            hash ^= hash >>> 32;
            for (int i = 0; i < paths; i++) {
                double x = (hash >>> 48) / 65536.0 + i * STEP_X;
                double y = ((hash >>> 32) & 0xffff) / 65536.0 + i * STEP_Y;
                MeshPoint meshPoint = patch.meshPoint(atlas.object(), x - Math.floor(x), y - Math.floor(y));
                started.add(wave.start(meshPoint.onBack(atlas.back()), started.size(), (int) hash, i));
            }
        }
        return started;
    }
}
