package dev.lambent.cli.view;

import dev.lambent.math.Srgb;
import dev.lambent.scene.Value;
import java.awt.BorderLayout;
import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;

/** A swatch that opens a colour chooser, and a field for {@code #rrggbb} or linear numbers. */
final class ColorEditor implements Editor<List<Double>> {
    private final JPanel panel = new JPanel(new BorderLayout(Theme.scaled(4), 0));
    private final JButton swatch = new JButton(" ");
    private final TextEditor field;
    private final Predicate<String> accepted;
    private List<Double> shown = List.of(0.0, 0.0, 0.0);

    ColorEditor(String name, Predicate<String> accepted) {
        this.accepted = accepted;
        field = new TextEditor(name, accepted);
        swatch.setName(name + " swatch");
        swatch.addActionListener(event -> choose());
        panel.add(Theme.narrowed(swatch, 34), BorderLayout.WEST);
        panel.add(field.component(), BorderLayout.CENTER);
    }

    /** The picture follows the chooser, and goes back if that is cancelled. */
    private void choose() {
        String before = shown.stream().map(String::valueOf).collect(Collectors.joining(","));
        JColorChooser chooser = new JColorChooser(swatch.getBackground());
        chooser.setPreviewPanel(new JPanel());
        Arrays.stream(chooser.getChooserPanels()).forEach(page -> page.setColorTransparencySelectionEnabled(false));
        chooser.getSelectionModel().addChangeListener(event -> offer(hex(chooser.getColor())));
        JDialog dialog = JColorChooser.createDialog(panel, "Colour", true, chooser, null, event -> offer(before));
        dialog.setVisible(true);
        dialog.dispose();
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(List<Double> linear) {
        shown = linear;
        int[] bytes = linear.stream()
                .mapToInt(part -> Srgb.encodeByte(part.floatValue()))
                .toArray();
        Color color = new Color(bytes[0], bytes[1], bytes[2]);
        swatch.setBackground(color);
        field.show(Collections.max(linear) > 1 ? ValueText.format(new Value.Row(linear)) : hex(color));
    }

    /** The window shows the error of a colour that is refused. */
    private void offer(String color) {
        boolean unused = accepted.test(color);
    }

    private static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xffffff);
    }
}
