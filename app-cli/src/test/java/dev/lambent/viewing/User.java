package dev.lambent.viewing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Works the viewer of this JVM with real mouse and key events, and reads its pictures off the screen. */
final class User {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    final Robot robot = new Robot();

    User() throws AWTException {
        robot.setAutoDelay(8);
    }

    static <T> T ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        try {
            return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException failure) {
            throw new AssertionError("the event thread gave no answer", failure);
        }
    }

    /** Waits until some assertions hold. */
    void expect(Runnable assertions) {
        long start = System.nanoTime();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw notYet;
                }
                robot.delay(30);
            }
        }
    }

    private static Stream<Component> partsOf(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                Stream.of(((Container) parent).getComponents()).flatMap(User::partsOf));
    }

    private static Optional<Component> search(Predicate<Component> wanted) {
        return ask(() -> Stream.of(Window.getWindows())
                .flatMap(User::partsOf)
                .filter(part -> part.isShowing() && isLaidOut(part) && wanted.test(part))
                .findFirst());
    }

    /** Swing lays a change out only as far up as its scroll pane, and leaves the tabs around that marked invalid. */
    private static boolean isLaidOut(Component part) {
        return part.isValid() || part instanceof JTabbedPane;
    }

    boolean sees(String name) {
        return search(part -> name.equals(part.getName())).isPresent();
    }

    Component find(String what, Predicate<Component> wanted) {
        AtomicReference<Component> found = new AtomicReference<>();
        expect(() -> found.set(search(wanted).orElseThrow(() -> new AssertionError("no " + what + " is showing"))));
        return found.get();
    }

    Component find(String name) {
        return find(name, part -> name.equals(part.getName()));
    }

    String text(String name) {
        Component part = find(name);
        return ask(() -> part instanceof JLabel label ? label.getText() : ((JTextComponent) part).getText());
    }

    /** Returns the place on the screen that lies some shares across and down a component. */
    Point at(String name, double across, double down) {
        return at(find(name), across, down);
    }

    static Point at(Component part, double across, double down) {
        Point corner = ask(part::getLocationOnScreen);
        return new Point(corner.x + (int) (across * part.getWidth()), corner.y + (int) (down * part.getHeight()));
    }

    void click(Point place) {
        robot.mouseMove(place.x, place.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    void click(String name) {
        click(at(name, 0.5, 0.5));
    }

    void focus(Component part) {
        ask(() -> {
            // A text field would scroll only its own text.
            ((JComponent) part.getParent()).scrollRectToVisible(part.getBounds());
            return part;
        });
        click(at(part, 0.9, 0.5));
        expect(() -> assertThat(ask(part::isFocusOwner)).as("focus").isTrue());
    }

    void drag(int button, Point from, Point to) {
        robot.mouseMove(from.x, from.y);
        robot.mousePress(button);
        for (int step = 1; step <= 10; step++) {
            robot.mouseMove(from.x + (to.x - from.x) * step / 10, from.y + (to.y - from.y) * step / 10);
        }
        robot.mouseRelease(button);
    }

    void press(int... keys) {
        IntStream.of(keys).forEach(robot::keyPress);
        IntStream.range(0, keys.length).forEach(i -> robot.keyRelease(keys[keys.length - 1 - i]));
    }

    /** Replaces a field's text with characters that need no shift key, and presses Enter. */
    void enter(Component field, String text) {
        focus(field);
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        text.chars().forEach(letter -> press(KeyEvent.getExtendedKeyCodeForChar(letter)));
        press(KeyEvent.VK_ENTER);
    }

    void choose(String name, String entry) {
        JComboBox<?> box = (JComboBox<?>) find(name);
        click(name);
        JList<?> list = (JList<?>) find("list of " + name, part -> part instanceof JList);
        click(ask(() -> {
            int index = IntStream.range(0, box.getItemCount())
                    .filter(i -> box.getItemAt(i).toString().equals(entry))
                    .findFirst()
                    .orElseThrow();
            Point corner = list.getLocationOnScreen();
            return new Point(
                    corner.x + 20,
                    corner.y + (int) list.getCellBounds(index, index).getCenterY());
        }));
        expect(() -> assertThat(ask(box::isPopupVisible)).isFalse());
    }

    BufferedImage picture() {
        Component view = find("picture");
        return robot.createScreenCapture(new Rectangle(at(view, 0, 0), view.getSize()));
    }

    /** Waits for a place in the picture to have a colour, give or take rounding. */
    void expectColor(double across, double down, int rgb) {
        expect(() -> {
            Point place = at("picture", across, down);
            int seen = robot.getPixelColor(place.x, place.y).getRGB() & 0xffffff;
            assertThat(IntStream.of(0, 8, 16))
                    .as("%06x is %06x", seen, rgb)
                    .allMatch(shift -> Math.abs((seen >> shift & 255) - (rgb >> shift & 255)) <= 1);
        });
    }

    /** Drags a file from another window onto the picture. */
    void drop(Path file) {
        JLabel source = ask(() -> {
            JLabel label = new JLabel("file");
            label.setName("source");
            DragSource.getDefaultDragSource()
                    .createDefaultDragGestureRecognizer(
                            label, DnDConstants.ACTION_COPY, gesture -> gesture.startDrag(null, new Parcel(file)));
            JFrame frame = new JFrame();
            frame.add(label);
            frame.setBounds(0, 0, 60, 60);
            frame.setVisible(true);
            return label;
        });
        robot.setAutoDelay(50);
        drag(InputEvent.BUTTON1_DOWN_MASK, at("source", 0.5, 0.5), at("picture", 0.8, 0.8));
        robot.setAutoDelay(8);
        source.setName("used");
    }

    private record Parcel(Path file) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toAbsolutePath().toFile());
        }
    }
}
