package dev.lambent.cli.view;

import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;

/** A check box. */
final class FlagEditor implements Editor<Boolean> {
    private final JCheckBox box = new JCheckBox();

    FlagEditor(String name, Consumer<Boolean> chosen) {
        box.setName(name);
        box.addActionListener(event -> chosen.accept(box.isSelected()));
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public void show(Boolean on) {
        box.setSelected(on);
    }
}
