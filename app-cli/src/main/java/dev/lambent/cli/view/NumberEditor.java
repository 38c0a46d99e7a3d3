package dev.lambent.cli.view;

import java.awt.BorderLayout;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;

/** A slider, and beside it a field for numbers that are exact or lie beyond its ends. */
final class NumberEditor implements Editor<Double> {
    private static final int STEPS = 200;

    private final JSlider slider = new JSlider(0, STEPS);
    private final JPanel panel = new JPanel(new BorderLayout());
    private final TextEditor field;
    private final Supplier<SliderScale> scale;
    private boolean showing;

    NumberEditor(String name, Supplier<SliderScale> scale, Predicate<String> accepted) {
        this.scale = scale;
        field = new TextEditor(name, accepted);
        slider.setName(name + " slider");
        slider.addChangeListener(event -> {
            if (!showing) {
                showing = true;
                boolean unused = accepted.test(Double.toString(scale.get().at((double) slider.getValue() / STEPS)));
                showing = false;
            }
        });
        panel.add(slider, BorderLayout.CENTER);
        panel.add(Theme.narrowed(field.component(), 56), BorderLayout.EAST);
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(Double number) {
        field.show(ValueText.format(number));
        SliderScale current = scale.get();
        if (!showing && !slider.getValueIsAdjusting() && current.at((double) slider.getValue() / STEPS) != number) {
            showing = true;
            slider.setValue((int) Math.round(STEPS * current.shareOf(number)));
            showing = false;
        }
    }
}
