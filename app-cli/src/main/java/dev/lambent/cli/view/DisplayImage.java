package dev.lambent.cli.view;

import dev.lambent.Frame;
import dev.lambent.Pick;
import java.awt.image.BufferedImage;
import java.util.OptionalInt;

/**
 * A frame that is ready for the screen.
 *
 * @param viewportFrame what it shows
 * @param frame as it was drawn
 * @param pixels the same, for Swing
 * @param quality how far it is refined
 * @param seconds how long it took
 */
record DisplayImage(
        ViewportFrame viewportFrame, Frame frame, BufferedImage pixels, RefinementLevel quality, double seconds) {
    /** Returns the index of the object at a place, from 0, 0 at the top left to 1, 1. It may have to draw. */
    OptionalInt objectAt(double across, double down) {
        int x = Math.max(0, Math.min(pixels.getWidth() - 1, (int) (across * pixels.getWidth())));
        int y = Math.max(0, Math.min(pixels.getHeight() - 1, (int) (down * pixels.getHeight())));
        return frame.pick(x, y).stream().mapToInt(Pick::index).findFirst();
    }
}
