package dev.lambent.cli.view;

import dev.lambent.Frame;
import java.awt.image.BufferedImage;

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
        ViewportFrame viewportFrame, Frame frame, BufferedImage pixels, RefinementLevel quality, double seconds) {}
