package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Spot;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.unwrap.Coverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Some texels of a sheet, whose paths fill one wave. Those of the first texel take the first slots.
 *
 * @param sheet the sheet
 * @param texels their numbers on it
 * @param paths how many each starts
 */
record Batch(Sheet sheet, List<Integer> texels, int paths) {
    /** Steps of the R2 sequence (Roberts 2018): the inverse of the plastic number, and of its square. */
    private static final double STEP_X = 0.7548776662466927;

    private static final double STEP_Y = 0.5698402909980532;

    /** Divides the texels that a function picks from each sheet. */
    static List<Batch> of(List<Sheet> sheets, Function<Sheet, int[]> picked, int paths) {
        List<Batch> batches = new ArrayList<>();
        int most = Wave.SIZE / paths;
        for (Sheet sheet : sheets) {
            int[] texels = picked.apply(sheet);
            for (int from = 0; from < texels.length; from += most) {
                int[] part = Arrays.copyOfRange(texels, from, Math.min(texels.length, from + most));
                batches.add(new Batch(sheet, Arrays.stream(part).boxed().toList(), paths));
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
        Coverage.Patch patch = sheet.coverage().patch();
        for (int texel : texels) {
            patch.moveTo(texel);
            long hash = (4L * (sheet.first() + texel) + round + 1) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ (hash >>> 31)) * 0xD6E8FEB86659FD93L;
            hash ^= hash >>> 32;
            for (int i = 0; i < paths; i++) {
                double x = (hash >>> 48) / 65536.0 + i * STEP_X;
                double y = ((hash >>> 32) & 0xffff) / 65536.0 + i * STEP_Y;
                Spot spot = patch.spot(sheet.object(), x - Math.floor(x), y - Math.floor(y));
                started.add(wave.start(spot.onBack(sheet.back()), started.size(), (int) hash, i));
            }
        }
        return started;
    }
}
