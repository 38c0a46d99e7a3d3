package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.backend.raytrace.unwrap.AtlasLayout;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Solves the radiosity equation by gathering. A few paths from each texel link it to those that it sees, and light is
 * passed along the links until it settles. Many more paths then gather from that rough solution, which averages its
 * noise away and needs no memory for them.
 */
final class RadiositySolver {
    private static final int LINKS = 16;

    /** The back of a single-sided surface shows only in mirrors. */
    private static final int UNSEEN_PATHS = 8;

    /** From this many bounces on, a few more change nothing. */
    private static final int ENDLESS = 32;

    /** Iteration stops when further bounces would add less than this share to each channel. */
    private static final double SETTLED = 5e-4;

    private final World world;
    private final Monitor monitor;
    private final List<AtlasSide> atlases;
    private final UnlitShells unlit;

    private RadiositySolver(World world, List<AtlasSide> atlases, Monitor monitor) {
        this.world = world;
        this.monitor = monitor;
        this.atlases = atlases;
        unlit = new UnlitShells(world, atlases, monitor.part(0, 0.05));
    }

    /** Returns the light on the front and then the back of each object, with its noise filtered away or not. */
    static List<IrradianceMap> solve(World world, boolean denoised, Monitor monitor) {
        Settings settings = world.settings();
        List<AtlasLayout> layouts =
                AtlasLayout.of(world.objects(), settings.get(Radiosity.TEXELS), settings.get(RenderSettings.CREASE));
        RadiositySolver solver = new RadiositySolver(world, AtlasSide.of(layouts), monitor);
        return solver.refine(solver.rough(), denoised);
    }

    /** Returns red, green and blue of every texel, with one bounce less than the world allows. */
    private float[] rough() {
        float[] light = new float[3 * atlases.stream().mapToInt(AtlasSide::size).sum()];
        // The more texels there are, the fewer links each needs.
        int paths = Math.max(4, Math.min(LINKS, (1 << 22) / world.settings().get(Radiosity.TEXELS)));
        List<TexelBatch> batches = world.bounces() == 0 ? List.of() : TexelBatch.of(atlases, unlit::lit, paths);
        FormFactors[] rows = new FormFactors[batches.size()];
        world.forEach(
                rows.length,
                monitor.part(0.05, 0.2),
                (wave, job) -> rows[job] = new FormFactors(wave, batches.get(job), atlases, unlit));
        float[] spare = light.clone();
        double[] totals = new double[3];
        double[] gains = new double[3];
        for (int bounce = 0; bounce < world.bounces(); bounce++) {
            float[] earlier = light;
            float[] next = spare;
            world.forEach(rows.length, monitor.part(0.2, 0.2), (wave, job) -> rows[job].bounce(earlier, next));
            light = next;
            spare = earlier;
            if (hasSettled(light, totals, gains)) {
                break;
            }
        }
        return light;
    }

    /** Gains shrink about geometrically, which tells how much is still to come. It updates each channel's total and gain. */
    private static boolean hasSettled(float[] light, double[] totals, double[] gains) {
        boolean settled = true;
        for (int channel = 0; channel < 3; channel++) {
            double total = 0;
            for (int i = channel; i < light.length; i += 3) {
                total += light[i];
            }
            double gain = total - totals[channel];
            settled &= gain <= 0 || gain * gain < SETTLED * total * (gains[channel] - gain);
            totals[channel] = total;
            gains[channel] = gain;
        }
        return settled;
    }

    private List<IrradianceMap> refine(float[] rough, boolean denoised) {
        List<GatherResults> allResults =
                atlases.stream().map(GatherResults::new).toList();
        int paths = world.settings().get(Radiosity.PATHS);
        List<TexelBatch> batches = new ArrayList<>();
        for (AtlasSide atlas : atlases) {
            boolean shows = atlas.shows(world.objects().get(atlas.object()));
            batches.addAll(TexelBatch.of(List.of(atlas), unlit::lit, shows ? paths : UNSEEN_PATHS));
        }
        world.forEach(batches.size(), monitor.part(0.2, 0.9), (wave, job) -> {
            TexelBatch batch = batches.get(job);
            Gather gather = new Gather(wave, batch, 2, world.bounces() >= ENDLESS, unlit, path -> {
                AtlasSide atlas = atlases.get(AtlasSide.index(path.meshPoint()));
                int at = 3 * (atlas.first() + atlas.layout().texel(path.meshPoint()));
                path.add(path.albedo(0) * rough[at], path.albedo(1) * rough[at + 1], path.albedo(2) * rough[at + 2]);
            });
            allResults.get(batch.atlas().index()).store(wave, batch, gather);
        });
        // Coarse texels are blurred less, so that a blur spans the same share of the scene.
        int widest = world.settings().get(Radiosity.TEXELS) / 500;
        IrradianceMap[] fields = new IrradianceMap[atlases.size()];
        world.forEach(
                fields.length,
                monitor.part(0.9, 1),
                (wave, job) -> fields[job] =
                        allResults.get(job).finish(denoised ? OptionalInt.of(widest) : OptionalInt.empty()));
        return List.of(fields);
    }
}
