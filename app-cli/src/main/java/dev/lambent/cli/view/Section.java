package dev.lambent.cli.view;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Labelled controls under a heading that folds them away. They are made anew only when their shape changes. */
final class Section {
    private static final int LABEL_WIDTH = 112;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel rows = new JPanel(new GridBagLayout());
    private final JButton heading = new JButton();
    private final List<Runnable> refreshers = new ArrayList<>();
    private @Nullable List<?> shape;
    private int count;

    Section(String title) {
        heading.setText(title);
        heading.setHorizontalAlignment(SwingConstants.LEFT);
        heading.putClientProperty(FlatClientProperties.STYLE, "font: bold; margin: 6,4,6,4");
        panel.add(Theme.flat(heading, title, () -> fold(!rows.isVisible())), BorderLayout.NORTH);
        rows.setBorder(BorderFactory.createEmptyBorder(0, Theme.scaled(10), Theme.scaled(8), Theme.scaled(2)));
        panel.add(rows, BorderLayout.CENTER);
        panel.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.CANVAS));
        fold(true);
    }

    private void fold(boolean open) {
        rows.setVisible(open);
        heading.setIcon(UIManager.getIcon(open ? "Tree.expandedIcon" : "Tree.collapsedIcon"));
    }

    JComponent component() {
        return panel;
    }

    /** Brings the controls up to date, after adding them again if what they were made from has changed. */
    void update(List<?> current, Runnable adding) {
        if (!current.equals(shape)) {
            Component focused =
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
            shape = current;
            count = 0;
            refreshers.clear();
            boolean hadFocus = focused != null && SwingUtilities.isDescendingFrom(focused, rows);
            rows.removeAll();
            adding.run();
            panel.setVisible(count > 0);
            panel.revalidate();
            panel.repaint();
            if (hadFocus) {
                Arrays.stream(rows.getComponents())
                        .filter(control -> control.getName() != null
                                && control.getName()
                                        .equals(requireNonNull(focused).getName()))
                        .forEach(Component::requestFocusInWindow);
            }
        }
        List.copyOf(refreshers).forEach(Runnable::run);
    }

    /** Adds a control that has nothing to take back. */
    <V> void add(String label, String help, Editor<V> editor, Supplier<V> value) {
        add(label, help, editor, value, () -> false, () -> {});
    }

    /** Adds a control, with a button that takes back the user's change for as long as there is one. */
    <V> void add(
            String text, String help, Editor<V> editor, Supplier<V> value, BooleanSupplier changed, Runnable undo) {
        JLabel label = Theme.narrowed(new JLabel(Theme.plain(text)), LABEL_WIDTH);
        label.setToolTipText(Theme.plain(help.isEmpty() ? text : text + ": " + help));
        label.setLabelFor(editor.component());
        JButton button = Theme.narrowed(Theme.flat(new JButton("\u00d7"), text + " undo", undo), 22);
        button.setToolTipText("Take back this change");
        place(label, 0, 1);
        place(Theme.narrowed(editor.component(), 0), 1, 1);
        place(button, 2, 1);
        count++;
        refreshers.add(() -> {
            editor.show(value.get());
            boolean marked = changed.getAsBoolean();
            label.setForeground(marked ? Theme.ACCENT : UIManager.getColor("Label.foreground"));
            button.setEnabled(marked);
            button.setText(marked ? "\u00d7" : " ");
        });
    }

    void addCaption(String text) {
        JLabel caption = Theme.padded(new JLabel(Theme.plain(text)), 3, 0);
        caption.setForeground(Theme.FAINT);
        place(Theme.narrowed(caption, 0), 0, 3);
        count++;
    }

    private void place(JComponent component, int column, int columns) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = count;
        cell.gridwidth = columns;
        cell.weightx = column == 1 ? 1 : 0;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(Theme.scaled(2), 0, Theme.scaled(2), 0);
        rows.add(component, cell);
    }
}
