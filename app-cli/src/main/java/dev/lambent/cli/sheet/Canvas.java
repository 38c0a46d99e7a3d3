package dev.lambent.cli.sheet;

import dev.lambent.image.Image;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.function.IntFunction;

/** A dark sheet for pictures, lines and labels. Places are in pixels from the top left; colours are {@code 0xRRGGBB}. */
public final class Canvas {
    /** The colours of text and of the lines behind a curve. */
    static final int INK = 0xd5d9e0;

    static final int GRID = 0x444952;

    private static final int PAPER = 0x1c1e22;

    private final BufferedImage pixels;
    private final Graphics2D pen;

    /** Creates an empty sheet. */
    public Canvas(int width, int height) {
        pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pen = pixels.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(new java.awt.Color(PAPER));
        pen.fillRect(0, 0, width, height);
    }

    /** Draws a line of some width. */
    public void stroke(Shape line, double width, int color) {
        pen.setColor(new java.awt.Color(color));
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(line);
    }

    /** Writes text whose digits have a height, centred on x and standing on y. */
    public void label(String text, double x, double y, double height, int color) {
        Path2D path = StrokeFont.outline(text);
        path.transform(AffineTransform.getScaleInstance(height / 6, height / 6));
        path.transform(
                AffineTransform.getTranslateInstance(x - path.getBounds2D().getCenterX(), y));
        stroke(path, height / 7.5, color);
    }

    /** Writes text that starts at x. */
    void labelFrom(String text, double x, double y, double height, int color) {
        label(text, x + StrokeFont.outline(text).getBounds2D().getWidth() * height / 12, y, height, color);
    }

    /** Draws a line through some points. */
    void curve(int count, IntFunction<Point2D> point, double width, int color) {
        Path2D path = new Path2D.Double();
        for (int i = 1; i < count; i++) {
            path.append(new Line2D.Double(point.apply(i - 1), point.apply(i)), true);
        }
        stroke(path, width, color);
    }

    /** Draws a picture with its top left corner at a place. */
    public void paste(BufferedImage picture, int x, int y) {
        pen.drawImage(picture, x, y, null);
    }

    /** Returns a copy of the sheet. */
    public Image toImage() {
        int width = pixels.getWidth();
        return Image.ofSrgb(width, pixels.getHeight(), pixels.getRGB(0, 0, width, pixels.getHeight(), null, 0, width));
    }
}
