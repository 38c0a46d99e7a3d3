package dev.lambent.cli.view;

import dev.lambent.settings.RenderSettings;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Turns the mouse and the keys over the picture into moves of the camera and of the divider. */
final class InputHandler extends MouseAdapter {
    /** For a drag as long as the picture is high. */
    private static final double DEGREES = 180;

    private static final double ZOOM_STEP = 1.15;
    private static final double KEY_STEP = 1.0 / 18;
    private static final double RUN = 4;
    private static final int REACH = 8;

    private final ViewerModel viewer;
    private final PictureView view;
    private Point last = new Point();
    private boolean dividing;

    InputHandler(ViewerModel viewer, PictureView view) {
        this.viewer = viewer;
        this.view = view;
    }

    void install() {
        view.addMouseListener(this);
        view.addMouseMotionListener(this);
        view.addMouseWheelListener(this);
        arrow("LEFT", -KEY_STEP, 0);
        arrow("RIGHT", KEY_STEP, 0);
        arrow("UP", 0, KEY_STEP);
        arrow("DOWN", 0, -KEY_STEP);
        key("typed +", () -> zoom(1));
        key("typed =", () -> zoom(1));
        key("typed -", () -> zoom(-1));
        key("R", viewer::resetCamera);
        key("HOME", viewer::resetCamera);
        stride(KeyEvent.VK_W, 1, 0, 0);
        stride(KeyEvent.VK_S, -1, 0, 0);
        stride(KeyEvent.VK_D, 0, 1, 0);
        stride(KeyEvent.VK_A, 0, -1, 0);
        stride(KeyEvent.VK_E, 0, 0, 1);
        stride(KeyEvent.VK_Q, 0, 0, -1);
        key("ESCAPE", () -> viewer.complain(""));
    }

    private void arrow(String name, double right, double up) {
        key(name, () -> turn(right, up));
        key("shift " + name, () -> slide(right, up));
    }

    private void stride(int key, double ahead, double right, double up) {
        String name = String.valueOf((char) key);
        key(name, () -> walk(ahead, right, up));
        key("shift " + name, () -> walk(RUN * ahead, RUN * right, RUN * up));
    }

    private void walk(double ahead, double right, double up) {
        if (viewer.isWalking()) {
            viewer.move(
                    (camera, plan) -> WalkControls.step(camera, plan.summary().bounds(), ahead, right, up));
        }
    }

    private void key(String name, Runnable action) {
        Theme.bind(view, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke(name), action);
    }

    /** The scene follows the mouse, so the camera goes the other way. One who walks looks where the mouse goes. */
    private void turn(double right, double up) {
        viewer.move((camera, plan) -> viewer.isWalking()
                ? WalkControls.look(camera, right * DEGREES / 2, up * DEGREES / 2)
                : OrbitControls.orbit(camera, -right * DEGREES, -up * DEGREES));
    }

    private void slide(double right, double up) {
        viewer.move((camera, plan) ->
                OrbitControls.pan(camera, plan.viewportFrame().settings().get(RenderSettings.SIZE), right, up));
    }

    private void zoom(double steps) {
        if (viewer.isWalking()) {
            walk(RUN * steps, 0, 0);
            return;
        }
        viewer.move((camera, plan) -> OrbitControls.zoom(camera, plan.summary().bounds(), Math.pow(ZOOM_STEP, steps)));
    }

    private boolean isOnDivider(MouseEvent event) {
        return viewer.isSplit() && Math.abs(event.getX() - view.dividerX()) <= Theme.scaled(REACH);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocusInWindow();
        last = event.getPoint();
        dividing = isOnDivider(event) && SwingUtilities.isLeftMouseButton(event);
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2) {
            viewer.resetCamera();
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            viewer.select(viewer.isSplit() && event.getX() >= view.dividerX() ? 1 : 0);
            viewer.selectAt((double) event.getX() / view.getWidth(), (double) event.getY() / view.getHeight());
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        view.setCursor(Cursor.getPredefinedCursor(isOnDivider(event) ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        double right = (double) (event.getX() - last.x) / view.getHeight();
        double up = (double) (last.y - event.getY()) / view.getHeight();
        last = event.getPoint();
        if (dividing) {
            viewer.divideAt((double) event.getX() / view.getWidth());
        } else if (SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown()) {
            turn(right, up);
        } else {
            slide(right, up);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        zoom(-event.getPreciseWheelRotation());
    }
}
