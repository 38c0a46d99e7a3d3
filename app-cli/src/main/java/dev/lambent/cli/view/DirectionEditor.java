package dev.lambent.cli.view;

import dev.lambent.internal.Numbers;
import java.awt.GridLayout;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Two sliders for a direction: its bearing from +Z toward +X, and its angle above the horizon. */
final class DirectionEditor implements Editor<List<Double>> {
    private final JPanel panel = new JPanel(new GridLayout(2, 1, 0, Theme.scaled(2)));
    private final NumberEditor bearing;
    private final NumberEditor climb;
    private double bearingDegrees;
    private double climbDegrees;

    DirectionEditor(String name, Predicate<String> accepted) {
        bearing = angle(name + " bearing", 180, accepted, degrees -> vector(degrees, climbDegrees));
        climb = angle(name + " climb", 90, accepted, degrees -> vector(bearingDegrees, degrees));
        panel.add(bearing.component());
        panel.add(climb.component());
    }

    /** Text that is not one angle goes on as it is, so a vector can be typed too. */
    private static NumberEditor angle(
            String name, double most, Predicate<String> accepted, Function<Double, String> vector) {
        return new NumberEditor(
                name,
                () -> new SliderScale(-most, most, 1),
                text -> accepted.test(Numbers.parseList(text)
                        .filter(numbers -> numbers.size() == 1)
                        .map(numbers -> vector.apply(numbers.get(0)))
                        .orElse(text)));
    }

    private static String vector(double bearing, double climb) {
        double level = Math.cos(Math.toRadians(climb));
        return level * Math.sin(Math.toRadians(bearing)) + "," + Math.sin(Math.toRadians(climb)) + ","
                + level * Math.cos(Math.toRadians(bearing));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void show(List<Double> unit) {
        bearingDegrees = Math.toDegrees(Math.atan2(unit.get(0), unit.get(2)));
        climbDegrees = Math.toDegrees(Math.atan2(unit.get(1), Math.hypot(unit.get(0), unit.get(2))));
        bearing.show(Math.rint(10 * bearingDegrees) / 10);
        climb.show(Math.rint(10 * climbDegrees) / 10);
    }
}
