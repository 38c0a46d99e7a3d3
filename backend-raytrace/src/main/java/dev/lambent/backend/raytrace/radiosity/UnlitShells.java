package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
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
final class UnlitShells {
    /** With fewer paths, a shell that none finds light from may only be dim. */
    private static final int EVIDENCE = 128;

    private static final int BOUNCES = 6;

    private final List<AtlasSide> atlases;
    private final List<BitSet> dark = new ArrayList<>();
    private final List<int[]> lit = new ArrayList<>();

    UnlitShells(World world, List<AtlasSide> atlases, Monitor monitor) {
        this.atlases = atlases;
        List<TexelBatch> batches =
                TexelBatch.of(atlases, atlas -> atlas.coverage().texels(), 1);
        int[][] shells = atlases.stream().map(atlas -> new int[atlas.size()]).toArray(int[][]::new);
        boolean[][] found =
                atlases.stream().map(atlas -> new boolean[atlas.size()]).toArray(boolean[][]::new);
        world.forEach(batches.size(), monitor, (wave, job) -> {
            TexelBatch batch = batches.get(job);
            probe(
                    wave,
                    batch,
                    shells[batch.atlas().index()],
                    found[batch.atlas().index()]);
        });
        for (AtlasSide atlas : atlases) {
            int[] shell = shells[atlas.index()];
            int[] tries = new int[atlas.layout().shellCount()];
            BitSet reached = new BitSet();
            for (int texel : atlas.coverage().texels()) {
                tries[shell[texel]]++;
                reached.set(shell[texel], reached.get(shell[texel]) || found[atlas.index()][texel]);
            }
            BitSet own = new BitSet();
            IntStream.range(0, tries.length)
                    .filter(i -> tries[i] >= EVIDENCE && !reached.get(i))
                    .forEach(own::set);
            dark.add(own);
            lit.add(Arrays.stream(atlas.coverage().texels())
                    .filter(texel -> !own.get(shell[texel]))
                    .toArray());
        }
    }

    private static void probe(Wave wave, TexelBatch batch, int[] shells, boolean[] found) {
        List<LightPath> started = batch.start(wave, 0);
        for (int slot = 0; slot < started.size(); slot++) {
            shells[batch.texels().get(slot)] =
                    batch.atlas().layout().shell(started.get(slot).meshPoint());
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
    boolean covers(MeshPoint meshPoint) {
        BitSet shells = dark.get(AtlasSide.index(meshPoint));
        return !shells.isEmpty()
                && shells.get(atlases.get(AtlasSide.index(meshPoint)).layout().shell(meshPoint));
    }

    /** Returns the texels of an atlas that may have light. */
    int[] lit(AtlasSide atlas) {
        return lit.get(atlas.index());
    }
}
