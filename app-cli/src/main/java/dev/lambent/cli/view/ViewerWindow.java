package dev.lambent.cli.view;

import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;

/** The frame: a tool bar, the picture, the controls and a status line. */
final class ViewerWindow {
    private static final Size USUAL = new Size(960, 720);
    private static final int LOWEST = 540;

    private final ViewerModel viewer;
    private final Runnable closed;
    private final JFrame frame = new JFrame();
    private final PictureView picture;
    private final JComponent controls;
    private final JToolBar tools = new JToolBar();
    private boolean shaped;

    ViewerWindow(ViewerModel viewer, ViewerHost host, Runnable closed) {
        this.viewer = viewer;
        this.closed = closed;
        picture = new PictureView(viewer);
        shaped = host.overrides().has(RenderSettings.SIZE);
        Size size = shaped ? host.overrides().get(RenderSettings.SIZE) : USUAL;
        picture.setPreferredSize(new Dimension(size.width(), size.height()));
        controls = new Sidebar(viewer).component();
    }

    void open() {
        new InputHandler(viewer, picture).install();
        addTools();
        frame.add(tools, BorderLayout.NORTH);
        TimelineBar timeline = new TimelineBar(viewer);
        Theme.bind(picture, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke("SPACE"), timeline::togglePlaying);
        JPanel mount = new JPanel(new BorderLayout());
        mount.setBorder(BorderFactory.createMatteBorder(1, 0, 1, 1, Theme.CANVAS.darker()));
        mount.add(picture);
        mount.add(timeline.component(), BorderLayout.SOUTH);
        frame.add(mount, BorderLayout.CENTER);
        frame.add(controls, BorderLayout.EAST);
        frame.add(new StatusBar(viewer).component(), BorderLayout.SOUTH);
        frame.getRootPane().setTransferHandler(new FileDrop(viewer));
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                timeline.stop();
                closed.run();
            }
        });
        viewer.observe(() -> {
            String title = viewer.request().file().getFileName() + " \u2013 Lambent";
            if (!title.equals(frame.getTitle())) {
                frame.setTitle(title);
            }
        });
        viewer.observe(this::takeFirstShape);
        frame.pack();
        fit();
        frame.setVisible(true);
        picture.requestFocusInWindow();
    }

    /** A scene's camera was framed for the shape of its size, but that may be far too small or large for a window. */
    private void takeFirstShape() {
        if (!shaped && viewer.loaded().isPresent()) {
            shaped = true;
            Settings settings = viewer.loaded().orElseThrow().settings();
            if (settings.has(RenderSettings.SIZE)) {
                double aspect = settings.get(RenderSettings.SIZE).aspect();
                int height = (int) Math.max(LOWEST, Math.min(USUAL.height(), USUAL.width() / aspect));
                picture.setPreferredSize(new Dimension((int) Math.max(LOWEST, height * aspect), height));
                fit();
            }
        }
    }

    private void fit() {
        picture.invalidate();
        Dimension wanted = frame.getPreferredSize();
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
        frame.setLocationRelativeTo(null);
        frame.validate();
        picture.measure();
    }

    private void addTools() {
        int menu = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
        FileDialogs dialogs = new FileDialogs(viewer, frame);
        JToggleButton split = new JToggleButton("Split view");
        JToggleButton shown = new JToggleButton("Controls", true);
        addTool(new JButton("Open\u2026"), "open", KeyStroke.getKeyStroke(KeyEvent.VK_O, menu), dialogs::open);
        addTool(new JButton("Save picture\u2026"), "save", KeyStroke.getKeyStroke(KeyEvent.VK_S, menu), dialogs::save);
        int shifted = menu | InputEvent.SHIFT_DOWN_MASK;
        addTool(
                new JButton("Save scene\u2026"),
                "save scene",
                KeyStroke.getKeyStroke(KeyEvent.VK_S, shifted),
                dialogs::saveScene);
        addTool(new JButton("Copy command"), "copy", KeyStroke.getKeyStroke(KeyEvent.VK_C, shifted), this::copyCommand);
        addTool(new JButton("Reload"), "reload", KeyStroke.getKeyStroke(KeyEvent.VK_F5, 0), viewer::reload);
        tools.addSeparator();
        addTool(new JButton("Reset view"), "reset", KeyStroke.getKeyStroke(KeyEvent.VK_R, menu), viewer::resetCamera);
        JToggleButton walk = new JToggleButton("Walk");
        addTool(walk, "walk", KeyStroke.getKeyStroke(KeyEvent.VK_F2, 0), () -> {
            viewer.toggleWalking();
            picture.requestFocusInWindow();
        });
        viewer.observe(() -> walk.setSelected(viewer.isWalking()));
        addTool(split, "split", KeyStroke.getKeyStroke(KeyEvent.VK_D, menu), viewer::toggleSplit);
        tools.add(Box.createHorizontalGlue());
        addTool(shown, "controls", KeyStroke.getKeyStroke(KeyEvent.VK_F9, 0), () -> {
            controls.setVisible(!controls.isVisible());
            shown.setSelected(controls.isVisible());
            frame.validate();
        });
        shortcut(KeyStroke.getKeyStroke(KeyEvent.VK_Q, menu), frame::dispose);
        shortcut(KeyStroke.getKeyStroke(KeyEvent.VK_W, menu), frame::dispose);
        viewer.observe(() -> split.setSelected(viewer.isSplit()));
        Theme.padded(tools, 3, 6);
    }

    private void copyCommand() {
        CommandText command = viewer.commandText();
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(command.text()), null);
        viewer.tell(
                command.isWhole()
                        ? "Copied: " + command.text()
                        : "Copied, but flags cannot hold all your changes; save the scene to keep them");
    }

    private void addTool(AbstractButton button, String name, KeyStroke key, Runnable action) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        button.setToolTipText((modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode()));
        button.setMargin(new Insets(4, 9, 4, 9));
        tools.add(Theme.flat(button, name, action));
        shortcut(key, action);
    }

    private void shortcut(KeyStroke key, Runnable action) {
        Theme.bind(frame.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, key, action);
    }
}
