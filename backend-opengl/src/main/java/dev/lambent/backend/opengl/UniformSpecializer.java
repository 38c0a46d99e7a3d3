package dev.lambent.backend.opengl;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the uniforms of a pixel program into constants once they have kept their values over many pixels. llvmpipe
 * reads a constant for nothing, and drops the arithmetic that it makes needless.
 *
 * <p>When such a value changes, the general program takes over again, and the wait for the next specialisation doubles. So
 * however the values change, the number of compilations grows only with the logarithm of the pixels drawn.
 */
final class UniformSpecializer {
    /** Four pictures of 1920x1080. */
    static final double FIRST_WAIT_PIXELS = 4.0 * 1920 * 1080;

    /** Leaves most of the cache of linked shaders to the general ones. */
    static final int MOST_SPECIALIZED = 32;

    /** One large picture, or the few passes of one frame, say nothing about frames to come. */
    private static final int FEWEST_PASSES = 4;

    /** Enough for the shadow passes between two frames. */
    private static final int IDLE_PASSES_KEPT = 256;

    /**
     * By general program, then by rank. That recognises a material in the next frame, whose shaders may be new objects,
     * and mistaking one material for another only looks like a change of values.
     */
    private final Map<Program, Map<Integer, History>> histories = new HashMap<>();

    private long pass;
    private boolean maySpecialize;

    private static final class History {
        final BitSet changed = new BitSet();
        float[] values;
        double waitPixels = FIRST_WAIT_PIXELS;
        double pixels;
        int passes;
        long lastPass = -1;

        @Nullable
        SpecializedProgram specialized;

        History(float[] values) {
            this.values = values;
        }

        void compare(float[] now) {
            for (int slot = 0; slot < now.length; slot++) {
                if (Float.compare(now[slot], values[slot]) != 0) {
                    changed.set(slot);
                }
            }
            values = now;
            if (specialized != null && specialized.inlinesAny(changed)) {
                specialized = null;
                changed.clear();
                waitPixels *= 2;
                pixels = 0;
                passes = 0;
            }
        }
    }

    void startPass() {
        pass++;
        long specialized = 0;
        for (Map<Integer, History> ranks : histories.values()) {
            ranks.values().removeIf(history -> history.lastPass < pass - IDLE_PASSES_KEPT);
            specialized += ranks.values().stream()
                    .filter(history -> history.specialized != null)
                    .count();
        }
        histories.values().removeIf(Map::isEmpty);
        maySpecialize = specialized < MOST_SPECIALIZED;
    }

    /**
     * Returns a program with the same results, up to the driver's rounding.
     *
     * @param rank how many shaders with the same program come before this one in the pass
     * @param pixels about how many it covers
     */
    BoundProgram specialize(BoundProgram bound, int rank, double pixels) {
        History history = histories
                .computeIfAbsent(bound.program(), key -> new HashMap<>())
                .computeIfAbsent(rank, key -> new History(bound.uniforms()));
        history.compare(bound.uniforms());
        // Tiles and layers come here many times in one pass.
        if (history.lastPass != pass) {
            history.lastPass = pass;
            if (history.specialized == null) {
                specializeIfDue(history, bound);
                history.pixels += pixels;
                history.passes = Math.min(history.passes + 1, FEWEST_PASSES);
            }
        }
        return history.specialized == null ? bound : history.specialized.bind(bound);
    }

    private void specializeIfDue(History history, BoundProgram bound) {
        if (maySpecialize && history.passes == FEWEST_PASSES && history.pixels >= history.waitPixels) {
            BitSet steady = new BitSet();
            steady.set(0, history.values.length);
            steady.andNot(history.changed);
            history.specialized = new SpecializedProgram(bound, steady);
            // One compilation in a pass keeps the pause short.
            maySpecialize = false;
        }
    }
}
