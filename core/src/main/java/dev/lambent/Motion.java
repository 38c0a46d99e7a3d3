package dev.lambent;

import org.apiguardian.api.API;

/** What moves in an {@link Animation}, and how many frames a second show it. Immutable. */
@API(status = API.Status.STABLE)
public final class Motion {
    static final int MOST_FRAMES = 1_000_000;

    /** The frames of one turn, or 0 if the camera does not turn. */
    final int turn;

    final boolean plays;
    final double fps;

    private Motion(int turn, boolean plays, double fps) {
        this.turn = turn;
        this.plays = plays;
        this.fps = fps;
    }

    /** Returns one turn of the camera about the vertical, in 1 to 1,000,000 frames, 25 to the second. */
    public static Motion turntable(int frames) {
        if (frames < 1 || frames > MOST_FRAMES) {
            throw new IllegalArgumentException("a turntable has from 1 to " + MOST_FRAMES + " frames, not " + frames);
        }
        return new Motion(frames, false, 25);
    }

    /**
     * Returns the file's own animation, played once at 25 frames a second. The setting {@code animation} chooses it, and
     * {@code time} where it starts.
     */
    public static Motion clip() {
        return new Motion(0, true, 25);
    }

    /** Returns a copy in which the file's animation plays too, a whole number of times in one turn. */
    public Motion withClip() {
        return new Motion(turn, true, fps);
    }

    /** Returns a copy with another number of frames a second, from 0.01 to 1000. */
    public Motion withFps(double framesPerSecond) {
        if (!(framesPerSecond >= 0.01 && framesPerSecond <= 1000)) {
            throw new IllegalArgumentException("frames a second must be from 0.01 to 1000, not " + framesPerSecond);
        }
        return new Motion(turn, plays, framesPerSecond);
    }
}
