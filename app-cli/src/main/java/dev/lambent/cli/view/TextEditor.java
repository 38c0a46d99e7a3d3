package dev.lambent.cli.view;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/** A field whose text counts on Enter or on leaving it. */
final class TextEditor implements Editor<String> {
    private final JTextField field = new JTextField();
    private final Predicate<String> accepted;
    private String shown = "";

    /** Creates a field that is marked for as long as its text is not accepted. */
    TextEditor(String name, Predicate<String> accepted) {
        this.accepted = accepted;
        field.setName(name);
        field.addActionListener(event -> commit());
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit();
                if (!event.isTemporary()) {
                    revert();
                }
            }
        });
        Theme.bind(field, JComponent.WHEN_FOCUSED, KeyStroke.getKeyStroke("ESCAPE"), this::revert);
    }

    private void commit() {
        if (!field.getText().equals(shown)) {
            if (accepted.test(field.getText().strip())) {
                revert();
            } else {
                field.putClientProperty(FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
            }
        }
    }

    private void revert() {
        field.putClientProperty(FlatClientProperties.OUTLINE, null);
        field.setText(shown);
        field.setCaretPosition(0);
    }

    @Override
    public JComponent component() {
        return field;
    }

    @Override
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            revert();
        }
    }
}
