package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;

/** The light that fills a room after it has bounced, and so reaches even the walls that see no window. */
final class RoomLight {
    /** Probes along each side of the scene. */
    private static final int GRID = 8;

    /** A probe that sees more of the sky than this is out of doors. */
    private static final float MOST_OPEN = 0.25f;

    /** The share of the light that a first bounce is taken to keep. */
    private static final float ALBEDO = 0.3f;

    private RoomLight() {}

    /** Returns what a point that sees no sky gets of it, from the mean over probes that see a little. */
    static float share(Beams beams) {
        if (beams.all.stream().noneMatch(beam -> beam.kind() == Beams.Kind.SKY)) {
            return 0;
        }
        Bounds region = beams.proxies.get(0).region();
        Vector3 size = region.max().sub(region.min());
        int probes = GRID * GRID * GRID;
        Gather gather = new Gather(beams, 2 * probes, true);
        for (int probe = 0; probe < probes; probe++) {
            Vector3 place = region.min()
                    .add(new Vector3(
                            size.x() * cell(probe),
                            size.y() * cell(probe / GRID),
                            size.z() * cell(probe / GRID / GRID)));
            Vector3 normal = Sky.directions().get(probe * 37 % Sky.AXES);
            gather.add(place, normal, normal, Vector3.ZERO);
            gather.add(place, normal.mul(-1), normal.mul(-1), Vector3.ZERO);
        }
        gather.run();
        float[] both = new float[2 * Gather.SHARES];
        float sum = 0;
        int inside = 0;
        for (int probe = 0; probe < probes; probe++) {
            gather.shares(2 * probe, both, 0);
            gather.shares(2 * probe + 1, both, Gather.SHARES);
            float open = (both[0] + both[Gather.SHARES]) / 2;
            if (open < MOST_OPEN) {
                sum += open;
                inside++;
            }
        }
        return inside == 0 ? 0 : ALBEDO * sum / inside;
    }

    private static double cell(int index) {
        return (index % GRID + 0.5) / GRID;
    }
}
