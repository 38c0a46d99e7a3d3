package dev.lambent.cli.view;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ActionEvent;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.UIManager;

/** The window's colours and the small parts that it is made of. */
final class Theme {
    static final Color ACCENT = new Color(0xf0a545);
    static final Color CANVAS = new Color(0x1b1c20);
    static final Color FAINT = new Color(0x9a9ea8);
    static final Color ALARM = new Color(0x7a2328);

    private Theme() {}

    static void install() {
        // Its native library only decorates windows, and loading it makes Java 24 and later print a warning.
        System.setProperty(FlatSystemProperties.USE_NATIVE_LIBRARY, "false");
        FlatLaf.setGlobalExtraDefaults(Map.of(
                "@accentColor", "#f0a545",
                "@background", "#26282e",
                "@foreground", "#dcdee3",
                "@selectionBackground", "#7d5722",
                "Component.arc", "6",
                "TextComponent.arc", "6",
                "Slider.thumbSize", "11,11",
                "Slider.focusWidth", "2",
                "ComboBox.maximumRowCount", "20"));
        FlatDarkLaf.setup();
        Font font = UIManager.getFont("defaultFont");
        // Without a desktop's settings to go by, the font is too large for a dense panel.
        if (UIScale.getUserScaleFactor() <= 1.25f && font.getSize() > 13) {
            UIManager.put("defaultFont", font.deriveFont(13f));
        }
    }

    /** Returns text that Swing will not take for HTML, as it does whatever starts with its tag. */
    static String plain(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    static int scaled(int pixels) {
        return UIScale.scale(pixels);
    }

    static <C extends JComponent> C padded(C component, int vertical, int horizontal) {
        component.setBorder(BorderFactory.createEmptyBorder(
                scaled(vertical), scaled(horizontal), scaled(vertical), scaled(horizontal)));
        return component;
    }

    /** Fixes the width that a component asks for, so that long text cannot widen the panel. */
    static <C extends JComponent> C narrowed(C component, int width) {
        Dimension size = new Dimension(scaled(width), component.getPreferredSize().height);
        component.setPreferredSize(size);
        component.setMinimumSize(size);
        return component;
    }

    /** Gives a button no border until the mouse is over it, and a name for tests and screen readers. */
    static <B extends AbstractButton> B flat(B button, String name, Runnable action) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setName(name);
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> action.run());
        return button;
    }

    static void bind(JComponent component, int condition, KeyStroke key, Runnable action) {
        component.getInputMap(condition).put(key, key);
        component.getActionMap().put(key, new Shortcut(action));
    }

    private static final class Shortcut extends AbstractAction {
        private static final long serialVersionUID = 1L;
        private final transient Runnable action;

        Shortcut(Runnable action) {
            this.action = action;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            action.run();
        }
    }
}
