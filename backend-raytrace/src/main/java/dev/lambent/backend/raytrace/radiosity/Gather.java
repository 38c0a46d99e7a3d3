package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.BitSet;
import java.util.List;

/** One bounce of a batch's paths: it leaves their direct light in the wave's sums, and notes what they meet. */
final class Gather {
    /** How many mirrors and panes of glass in a row are followed. */
    static final int CLEAR_DEPTH = 8;

    /** The weight below which a reflection or a refraction is not followed. */
    static final float FAINT = 0.01f;

    /** How often a path may bounce on from a surface that is within {@link #CLOSE} texels. */
    private static final int REGATHERS = 3;

    private static final float CLOSE = 3;

    /** Normals this close to opposite belong to surfaces that lie on each other, such as a rug and a floor. */
    private static final float FACING = -0.999f;

    private final TexelBatch batch;
    private final boolean[] buried;
    private final boolean[] covered;
    private final boolean[] lamplit;
    private final float[] starts;
    private final float[] widths;
    private final float[] aimed;

    /** Is told of each examined path that has met a surface which scatters light toward its start. */
    interface Listener {
        void met(LightPath path);
    }

    /**
     * Traces a batch.
     *
     * @param regathers whether a path that meets a surface close by bounces on. In a crevice most of a texel's paths meet
     *     the same few texels, whose errors would not average out.
     */
    Gather(Wave wave, TexelBatch batch, int round, boolean regathers, UnlitShells unlit, Listener listener) {
        this.batch = batch;
        buried = new boolean[batch.slots()];
        covered = new boolean[batch.slots()];
        lamplit = new boolean[batch.slots()];
        starts = new float[6 * batch.slots()];
        widths = new float[batch.texels().size()];
        List<LightPath> started = batch.start(wave, round);
        started.forEach(this::remember);
        List<MeshPoint> spots = started.stream().map(LightPath::meshPoint).toList();
        BitSet suspects = new BitSet();
        wave.shade();
        aimed = new float[3 * batch.slots()];
        for (int i = 0; i < aimed.length; i++) {
            aimed[i] = wave.sum(i / 3, i % 3);
        }
        wave.scatter();
        for (int depth = 0; depth <= CLEAR_DEPTH && wave.size() > 0; depth++) {
            wave.advance();
            wave.examine();
            for (int i = 0, count = wave.size(); i < count; i++) {
                LightPath path = wave.path(i);
                int slot = path.slot();
                if (depth == 0) {
                    buried[slot] = !UnlitShells.hasLight(wave, slot) && unlit.covers(path.meshPoint());
                    if (liesOnStart(path)) {
                        suspects.set(slot / batch.paths());
                    }
                }
                if (regathers && depth < REGATHERS && !buried[slot] && isClose(path)) {
                    continue;
                }
                if (!buried[slot]) {
                    listener.met(path);
                    if (path.specularWeight() > 0) {
                        path.branch(FAINT);
                    }
                }
                path.end();
            }
            wave.shade();
            wave.scatter();
        }
        findCovered(wave, spots, suspects);
    }

    /** Finds texels that lie under another surface: where an oblique path hit one nearby, a ray along the normal decides. */
    private void findCovered(Wave wave, List<MeshPoint> spots, BitSet suspects) {
        for (int i = 0; i < wave.size(); i++) {
            wave.path(i).end();
        }
        for (int slot = 0; slot < spots.size(); slot++) {
            if (suspects.get(slot / batch.paths())) {
                wave.start(spots.get(slot), slot, slot, 0).rise();
            }
        }
        wave.advance();
        wave.examine();
        for (int i = 0; i < wave.size(); i++) {
            LightPath path = wave.path(i);
            covered[path.slot()] = liesOnStart(path);
            lamplit[path.slot()] = path.emission(0) + path.emission(1) + path.emission(2) > 0;
        }
    }

    private void remember(LightPath path) {
        int texel = path.slot() / batch.paths();
        for (int axis = 0; axis < 3; axis++) {
            starts[6 * path.slot() + axis] = path.position(axis);
            starts[6 * path.slot() + 3 + axis] = path.normal(axis);
            widths[texel] =
                    Math.max(widths[texel], Math.abs(path.position(axis) - starts[6 * texel * batch.paths() + axis]));
        }
    }

    private boolean isClose(LightPath path) {
        return path.specularWeight() == 0 && path.distance() < CLOSE * widths[path.slot() / batch.paths()];
    }

    private boolean liesOnStart(LightPath path) {
        int at = 6 * path.slot();
        float cosine = 0;
        float gap = 0;
        for (int axis = 0; axis < 3; axis++) {
            cosine += path.normal(axis) * starts[at + 3 + axis];
            gap += (path.position(axis) - starts[at + axis]) * starts[at + 3 + axis];
        }
        return cosine < FACING && gap < 2 * widths[path.slot() / batch.paths()];
    }

    /** Returns the part of a path's sum that came from its sample of a lamp. */
    float aimed(int slot, int channel) {
        return aimed[3 * slot + channel];
    }

    /** Returns whether a path started inside a solid. */
    boolean isBuried(int slot) {
        return buried[slot];
    }

    /** Returns whether a path started where nobody can look: inside a solid, or in a gap about a texel wide. */
    boolean isHidden(int slot) {
        return buried[slot] || covered[slot];
    }

    /** Returns how many paths of the batch's texel at an index are not hidden. */
    int seen(int row) {
        int seen = 0;
        for (int slot = row * batch.paths(); slot < (row + 1) * batch.paths(); slot++) {
            seen += isHidden(slot) ? 0 : 1;
        }
        return seen;
    }

    /** Returns whether a path started in the gap behind a lamp. */
    boolean isBehindLamp(int slot) {
        return covered[slot] && lamplit[slot];
    }
}
