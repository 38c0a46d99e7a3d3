package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Origin;
import dev.lambent.files.Clip;
import java.util.Locale;

/**
 * Where each frame lies in the turn and in the clip. Both stop one step short of their end, so that the step from the
 * last frame to the first is like any other.
 *
 * @param frames how many there are
 * @param turns whether the camera goes round once over them
 * @param start the second at which the clip starts
 * @param length the clip's seconds
 * @param repeats how often the clip plays, which may be never
 */
record Timeline(int frames, boolean turns, double start, double length, long repeats) {
    /** A clip's speed may change by this factor without a word. */
    private static final double UNNOTICED = 1.1;

    static Timeline ofTurn(int frames) {
        return new Timeline(frames, true, 0, 0, 0);
    }

    static Timeline ofClip(Clip clip, Motion motion, Origin file, Diagnostics diagnostics) {
        double length = clip.end() - clip.start();
        double exact = length * motion.fps;
        long once = Math.max(1, Math.round(exact));
        if (motion.turn == 0) {
            if (once > Motion.MOST_FRAMES) {
                throw file.error("the animation would take " + once + " frames, and the most is " + Motion.MOST_FRAMES
                        + "; lower fps");
            }
            return new Timeline((int) once, false, clip.start(), length, 1);
        }
        long repeats = Math.max(1, Math.round(motion.turn / Math.max(1, exact)));
        double speed = repeats * exact / motion.turn;
        if (speed > UNNOTICED || speed < 1 / UNNOTICED) {
            diagnostics.warn(file.describe(String.format(
                    Locale.ROOT,
                    "the animation plays at %.2f times its speed, to end with the turn; a turntable of %d frames keeps"
                            + " its speed",
                    speed,
                    Math.max(1, Math.round(repeats * exact)))));
        }
        return new Timeline(motion.turn, true, clip.start(), length, repeats);
    }

    boolean plays() {
        return repeats > 0;
    }

    double seconds(int frame) {
        return start + length * (frame * repeats % frames) / frames;
    }

    double degrees(int frame) {
        return turns ? 360.0 * frame / frames : 0;
    }
}
