package dev.lambent.cli.view;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;

/** A combo box. */
final class ChoiceEditor implements Editor<String> {
    private final JComboBox<Option> box = new JComboBox<>();
    private final List<Option> options;
    private boolean showing;

    /**
     * An entry.
     *
     * @param value what it stands for
     * @param label what it reads
     */
    record Option(String value, String label) {
        static List<Option> of(List<String> words) {
            return words.stream().map(word -> new Option(word, word)).toList();
        }

        @Override
        public String toString() {
            return Theme.plain(label);
        }
    }

    ChoiceEditor(String name, List<Option> options, Consumer<String> chosen) {
        this.options = options;
        options.forEach(box::addItem);
        box.setName(name);
        // Otherwise every entry that the arrow keys pass would be drawn.
        box.putClientProperty("JComboBox.isTableCellEditor", true);
        box.addActionListener(event -> {
            if (!showing && box.getSelectedItem() instanceof Option option) {
                chosen.accept(option.value);
            }
        });
    }

    @Override
    public JComponent component() {
        return box;
    }

    @Override
    public void show(String value) {
        int index = options.stream().map(Option::value).toList().indexOf(value);
        if (index != box.getSelectedIndex() && !box.isPopupVisible()) {
            showing = true;
            box.setSelectedIndex(index);
            showing = false;
        }
    }
}
