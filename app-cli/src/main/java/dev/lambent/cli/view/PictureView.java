package dev.lambent.cli.view;

import dev.lambent.settings.Size;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Paints the latest pictures, the divider of a split view, and any errors over them. */
@SuppressWarnings("serial") // Nothing here is serialised.
final class PictureView extends JPanel {
    private static final int CHEQUER = 10;

    private final ViewerModel viewer;
    private final JTextArea banner = new JTextArea();
    private final TexturePaint chequer = chequer();

    PictureView(ViewerModel viewer) {
        super(new BorderLayout());
        this.viewer = viewer;
        setName("picture");
        setFocusable(true);
        setBackground(Theme.CANVAS);
        banner.setName("error");
        banner.setEditable(false);
        banner.setLineWrap(true);
        banner.setWrapStyleWord(true);
        banner.setBackground(Theme.ALARM);
        banner.setForeground(Color.WHITE);
        banner.setVisible(false);
        add(Theme.padded(banner, 10, 14), BorderLayout.NORTH);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                measure();
            }
        });
        // Another screen may have another scale.
        addPropertyChangeListener("graphicsConfiguration", event -> measure());
        viewer.observe(this::refresh);
    }

    /** Asks for pictures with as many pixels as the screen has here. */
    void measure() {
        if (getGraphicsConfiguration() != null && getWidth() > 0 && getHeight() > 0) {
            double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
            viewer.resize(new Size((int) Math.round(getWidth() * scale), (int) Math.round(getHeight() * scale)));
        }
    }

    int dividerX() {
        return (int) Math.round(viewer.divider() * getWidth());
    }

    private void refresh() {
        String errors = String.join("\n", viewer.errors());
        if (!errors.equals(banner.getText())) {
            banner.setText(errors);
            banner.setVisible(!errors.isEmpty());
        }
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        int cut = viewer.isSplit() ? dividerX() : getWidth();
        viewer.picture(0).ifPresent(left -> paintPicture(g, left, 0, cut));
        if (viewer.isSplit()) {
            viewer.picture(1).or(() -> viewer.picture(0)).ifPresent(right -> paintPicture(g, right, cut, getWidth()));
            paintDivider(g, cut);
        }
        g.dispose();
    }

    /** Until a picture of the window's new size comes, the old one keeps its shape. */
    private void paintPicture(Graphics2D whole, DisplayImage picture, int from, int to) {
        Graphics2D g = (Graphics2D) whole.create();
        g.clipRect(from, 0, to - from, getHeight());
        Size size = picture.viewportFrame().size();
        int width = size.equals(viewer.request().size()) ? getWidth() : (int) Math.round(size.aspect() * getHeight());
        int x = (getWidth() - width) / 2;
        if (picture.viewportFrame().scene().background().alpha() < 1) {
            g.setPaint(chequer);
            g.fillRect(x, 0, width, getHeight());
        }
        g.drawImage(picture.pixels(), x, 0, width, getHeight(), null);
        g.dispose();
    }

    private void paintDivider(Graphics2D g, int x) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(Color.WHITE);
        g.fillRect(x, 0, 1, getHeight());
        int grip = Theme.scaled(4);
        g.fillRoundRect(x - grip, getHeight() / 2 - 5 * grip, 2 * grip + 1, 10 * grip, 2 * grip, 2 * grip);
        FontMetrics metrics = g.getFontMetrics();
        int gap = Theme.scaled(8);
        int height = metrics.getHeight() + gap;
        int top = getHeight() - height - gap;
        for (int side = 0; side < 2; side++) {
            String caption = Captions.of(viewer, side);
            int width = metrics.stringWidth(caption) + 2 * gap;
            int left = side == 0 ? x - gap - width : x + gap + 1;
            g.setColor(new Color(0xd0101114, true));
            g.fillRoundRect(left, top, width, height, gap, gap);
            g.setColor(side == viewer.side() ? Theme.ACCENT : Color.WHITE);
            g.drawString(caption, left + gap, top + gap / 2 + metrics.getAscent());
        }
    }

    private static TexturePaint chequer() {
        BufferedImage tile = new BufferedImage(2 * CHEQUER, 2 * CHEQUER, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < tile.getHeight(); y++) {
            for (int x = 0; x < tile.getWidth(); x++) {
                tile.setRGB(x, y, (x < CHEQUER) == (y < CHEQUER) ? 0x505258 : 0x3c3e44);
            }
        }
        return new TexturePaint(tile, new Rectangle(tile.getWidth(), tile.getHeight()));
    }
}
