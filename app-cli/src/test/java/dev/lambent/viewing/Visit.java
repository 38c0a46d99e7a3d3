package dev.lambent.viewing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.cli.Main;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;

/** Runs {@code lambent view} in the working folder, and a user beside it. The status is 0 if all was as expected. */
public final class Visit {
    /** A red ball on blue. The picture is 6 units high at the target. */
    public static final String SCENE = """
            version: 1
            render: {tonemap: none}
            camera: {position: [0, 0, 6], target: [0, 0, 0], fov: 53.13}
            background: [0, 0, 1]
            lights: [{type: ambient}]
            materials:
              red: {model: lambert, diffuse: [1, 0, 0]}
            objects:
              - {shape: sphere, name: ball, material: red, scale: 0.5, translate: [-1.5, 0, 0]}
            """;

    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int BLUE = 0x0000ff;
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
    private static final Path FILE = Path.of("scene.yaml");

    private final User user = new User();

    private Visit() throws AWTException {}

    /** Takes the name of the visit, and then the command line. */
    public static void main(String[] arguments) {
        // The user must not touch AWT before Main has undone the launcher's flag.
        Thread command = new Thread(() -> Main.main(Arrays.copyOfRange(arguments, 1, arguments.length)));
        command.start();
        try {
            while (System.getProperty("java.awt.headless") != null && command.isAlive()) {
                Thread.sleep(10);
            }
            new Visit().run(arguments[0]);
            command.join(30_000);
            throw new AssertionError("the window did not close");
        } catch (Throwable failure) {
            failure.printStackTrace();
            System.exit(3);
        }
    }

    private void run(String name) throws IOException {
        expectBallAt(-1.5, 0);
        if (name.equals("tour")) {
            navigate();
            compare();
            save();
            pickAndWalk();
            reload();
            drop();
        } else {
            usePlugin();
            switchBackends();
        }
        user.focus(user.find("picture"));
        System.out.println("done");
        user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
    }

    private void navigate() {
        // A drag of the picture's height is half a turn, which brings the ball to the other side.
        user.drag(LEFT, user.at("picture", 0.1, 0.5), user.at("picture", 0.1 + 1.0 / aspect(), 0.5));
        expectBallAt(1.5, 0);
        user.click("reset");
        expectBallAt(-1.5, 0);

        user.drag(InputEvent.BUTTON3_DOWN_MASK, user.at("picture", 0.5, 0.5), user.at("picture", 0.5, 0.25));
        expectBallAt(-1.5, 1.5);
        user.press(KeyEvent.VK_R);
        expectBallAt(-1.5, 0);

        user.robot.mouseWheel(5);
        expectBallAt(-1.5 / Math.pow(1.15, 5), 0);
        user.press(KeyEvent.VK_HOME);
        IntStream.range(0, 9).forEach(i -> user.press(KeyEvent.VK_SHIFT, KeyEvent.VK_RIGHT));
        expectBallAt(1.5, 0);
        user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_R);
        expectBallAt(-1.5, 0);
    }

    private double aspect() {
        Component picture = user.find("picture");
        return (double) picture.getWidth() / picture.getHeight();
    }

    /** Waits for the middle of the red pixels to be some units right of and above the picture's. */
    private void expectBallAt(double right, double up) {
        user.expect(() -> {
            BufferedImage seen = user.picture();
            int width = seen.getWidth();
            int[] red = IntStream.range(0, width * seen.getHeight())
                    .filter(i -> (seen.getRGB(i % width, i / width) & 0xffffff) == RED)
                    .toArray();
            double x = IntStream.of(red).map(i -> i % width).average().orElse(-1);
            double y = IntStream.of(red).map(i -> i / width).average().orElse(-1);
            double unit = seen.getHeight() / 6.0;
            assertThat((x - width / 2.0) / unit).isCloseTo(right, within(0.05));
            assertThat((seen.getHeight() / 2.0 - y) / unit).isCloseTo(up, within(0.05));
        });
    }

    private double ball() {
        return 0.5 - 0.25 / aspect();
    }

    private void compare() {
        user.click("split");
        user.find("side 1");
        user.enter(user.find("material.diffuse"), "0,1,0");
        user.drag(LEFT, user.at("picture", 0.5, 0.2), user.at("picture", ball(), 0.2));
        user.expectColor(ball() - 0.03, 0.5, RED);
        user.expectColor(ball() + 0.03, 0.5, GREEN);

        user.click("side 0");
        user.expect(() -> assertThat(user.text("material.diffuse")).isEqualTo("#ff0000"));
        user.click(user.at("tabs", 0.4, 0.03));
        user.enter(user.find("light.intensity"), "-1");
        assertThat(user.text("error")).contains("intensity", "at least 0");
        user.enter(user.find("light.intensity"), "0.5");
        // Half of the light is 1.055 * 0.5^(1/2.4) - 0.055 of 255.
        user.expectColor(ball() - 0.03, 0.5, 0xbc0000);
        user.expectColor(ball() + 0.03, 0.5, GREEN);
        assertThat(user.sees("error")).isFalse();
    }

    private void save() throws IOException {
        user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        user.enter(fileName(), "both");
        user.expect(() -> assertThat(user.text("notice")).startsWith("Saved").endsWith("both.png"));
        BufferedImage saved = ImageIO.read(new File("both.png"));
        int width = saved.getWidth();
        assertThat(new Dimension(width, saved.getHeight()))
                .isEqualTo(user.find("picture").getSize());
        assertThat(saved.getRGB((int) ((ball() - 0.03) * width), saved.getHeight() / 2))
                .isEqualTo(0xffbc0000);
        assertThat(saved.getRGB((int) ((ball() + 0.03) * width), saved.getHeight() / 2))
                .isEqualTo(0xff00ff00);
        user.click("split");
        // The controls move up when the choice of sides goes.
        user.expect(() -> assertThat(user.sees("side 1")).isFalse());
        user.click("intensity undo");
        expectBallAt(-1.5, 0);
    }

    private void pickAndWalk() {
        user.click(user.at("picture", ball(), 0.5));
        user.expect(() -> assertThat(user.text("notice")).isEqualTo("Selected ball, of red"));

        // Hiding the only part is an error, which goes with its cause.
        user.click(user.at("tabs", 0.6, 0.03));
        JTree parts = (JTree) user.find("parts");
        Point box = User.ask(() -> {
            Point corner = parts.getRowBounds(0).getLocation();
            SwingUtilities.convertPointToScreen(corner, parts);
            return new Point(corner.x + 9, corner.y + 9);
        });
        user.click(box);
        assertThat(user.text("error")).contains("nothing to draw");
        user.click(box);
        user.expect(() -> assertThat(user.sees("error")).isFalse());

        // Walking starts inside the scene's box, which here is inside the ball.
        user.click("walk");
        user.expectColor(ball(), 0.5, BLUE);
        user.click("reset");
        expectBallAt(-1.5, 0);

        user.press(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_S);
        user.enter(fileName(), "kept.doc");
        assertThat(user.text("error")).contains("kept.doc");
        user.click("reset");
        user.expect(() -> assertThat(user.sees("error")).isFalse());
    }

    private Component fileName() {
        return user.find(
                "file name",
                part -> part instanceof JTextField
                        && SwingUtilities.getAncestorOfClass(JFileChooser.class, part) != null);
    }

    private void reload() throws IOException {
        Files.writeString(FILE, SCENE.replace("lambert", "lambart"));
        assertThat(user.text("error")).contains("scene.yaml:7", "lambart");
        user.expectColor(ball(), 0.5, RED);
        Files.writeString(FILE, SCENE.replace("-1.5, 0, 0", "0, -1, 0"));
        expectBallAt(0, -1);
        assertThat(user.sees("error")).isFalse();
    }

    private void drop() throws IOException {
        user.drop(Files.writeString(Path.of("<html><b>notes.txt"), "no model"));
        assertThat(user.text("error")).contains("<html><b>notes.txt");
        user.expectColor(0.5, 4.0 / 6, RED);
        user.drop(Files.writeString(Path.of("other.yaml"), SCENE.replace("[0, 0, 1]", "[0, 1, 0]")));
        user.expectColor(0.9, 0.9, GREEN);
        expectBallAt(-1.5, 0);
    }

    /** The first jar's model is green times {@code glow}, and the second's is green and red times {@code heat}. */
    private void usePlugin() throws IOException {
        user.choose("model", "mine");
        user.expectColor(ball(), 0.5, GREEN);
        user.drag(LEFT, user.at("material.glow slider", 0.93, 0.5), user.at("material.glow slider", -0.2, 0.5));
        user.expectColor(ball(), 0.5, 0);
        assertThat(user.text("material.glow")).isEqualTo("0");
        user.click("glow undo");
        user.expectColor(ball(), 0.5, GREEN);

        Path jar = Path.of("plugins/mine.jar");
        Files.writeString(jar, "half of a jar");
        assertThat(user.text("error")).contains("mine.jar", "not a usable jar");
        user.expectColor(ball(), 0.5, GREEN);
        Files.write(jar, Files.readAllBytes(Path.of("next.jar")));
        user.expectColor(ball(), 0.5, RED | GREEN);
        user.find("material.heat slider");
        assertThat(user.sees("material.glow slider")).isFalse();
        assertThat(user.sees("error")).isFalse();
    }

    private void switchBackends() {
        user.choose("backend", "raytrace");
        user.click(user.at("tabs", 0.85, 0.03));
        // This many would take hours, so all that follows shows that the window answers and that frames are cancelled.
        user.enter(user.find("paths"), "1000000");
        user.expect(() -> assertThat(user.text("state")).containsPattern("[0-9] paths in"));
        user.choose("model", "as in the scene");
        user.expectColor(ball(), 0.5, RED);
        user.choose("backend", "software");
        user.expect(() -> assertThat(user.text("state")).contains("finished"));
        user.expectColor(0.9, 0.9, BLUE);
    }
}
