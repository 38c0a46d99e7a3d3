package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Spot;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sides of shells that no light reaches, such as the inside of a box. They need no solving, and a point that faces
 * one is buried. One path from each texel finds them.
 */
final class Darkness {
    /** With fewer paths, a shell that none finds light from may only be dim. */
    private static final int EVIDENCE = 128;

    private static final int BOUNCES = 6;

    private final List<Sheet> sheets;
    private final List<BitSet> dark = new ArrayList<>();
    private final List<int[]> lit = new ArrayList<>();

    Darkness(World world, List<Sheet> sheets, Monitor monitor) {
        this.sheets = sheets;
        List<Batch> batches = Batch.of(sheets, sheet -> sheet.coverage().texels(), 1);
        int[][] shells = sheets.stream().map(sheet -> new int[sheet.size()]).toArray(int[][]::new);
        boolean[][] found =
                sheets.stream().map(sheet -> new boolean[sheet.size()]).toArray(boolean[][]::new);
        world.forEach(batches.size(), monitor, (wave, job) -> {
            Batch batch = batches.get(job);
            probe(
                    wave,
                    batch,
                    shells[batch.sheet().index()],
                    found[batch.sheet().index()]);
        });
        for (Sheet sheet : sheets) {
            int[] shell = shells[sheet.index()];
            int[] tries = new int[sheet.layout().shellCount()];
            BitSet reached = new BitSet();
            for (int texel : sheet.coverage().texels()) {
                tries[shell[texel]]++;
                reached.set(shell[texel], reached.get(shell[texel]) || found[sheet.index()][texel]);
            }
            BitSet own = new BitSet();
            IntStream.range(0, tries.length)
                    .filter(i -> tries[i] >= EVIDENCE && !reached.get(i))
                    .forEach(own::set);
            dark.add(own);
            lit.add(Arrays.stream(sheet.coverage().texels())
                    .filter(texel -> !own.get(shell[texel]))
                    .toArray());
        }
    }

    private static void probe(Wave wave, Batch batch, int[] shells, boolean[] found) {
        List<LightPath> started = batch.start(wave, 0);
        for (int slot = 0; slot < started.size(); slot++) {
            shells[batch.texels().get(slot)] =
                    batch.sheet().layout().shell(started.get(slot).spot());
        }
        for (int bounce = 0; bounce < BOUNCES && wave.size() > 0; bounce++) {
            wave.shade();
            wave.scatter();
            wave.advance();
            for (int i = 0; i < wave.size(); i++) {
                if (hasLight(wave, wave.path(i).slot())) {
                    wave.path(i).end();
                }
            }
        }
        for (int slot = 0; slot < started.size(); slot++) {
            found[batch.texels().get(slot)] = hasLight(wave, slot);
        }
    }

    static boolean hasLight(Wave wave, int slot) {
        return wave.sum(slot, 0) + wave.sum(slot, 1) + wave.sum(slot, 2) > 0;
    }

    /** Returns whether no light reaches the side that a point is on. */
    boolean covers(Spot spot) {
        BitSet shells = dark.get(Sheet.index(spot));
        return !shells.isEmpty()
                && shells.get(sheets.get(Sheet.index(spot)).layout().shell(spot));
    }

    /** Returns the texels of a sheet that may have light. */
    int[] lit(Sheet sheet) {
        return lit.get(sheet.index());
    }
}
