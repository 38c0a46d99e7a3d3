package dev.lambent.benchmarks;

import dev.lambent.Renderer;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;

/**
 * Times Lambent's image readers beside ImageIO on the given files. Each run is a new JVM, whose first read is the cold
 * time and whose fastest later read is the warm one. ImageIO is spared the conversion to Lambent's layout of pixels.
 */
public final class Decoders {
    private static final String CHILD = "--child";
    private static final int RUNS = 5;
    private static final int WARM_READS = 10;

    private interface Read {
        void run() throws IOException;
    }

    private Decoders() {}

    /** Prints the medians for each file, in milliseconds. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals(CHILD)) {
            measure(arguments[1].equals("lambent"), Path.of(arguments[2]));
            return;
        }
        System.out.println("Lambent cold, ImageIO cold, Lambent warm, ImageIO warm");
        for (String file : arguments) {
            double[][] columns = new double[4][RUNS];
            for (int run = 0; run < RUNS; run++) {
                for (int reader = 0; reader < 2; reader++) {
                    String[] times = inNewJvm(reader == 0 ? "lambent" : "imageio", file);
                    columns[reader][run] = Double.parseDouble(times[0]);
                    columns[2 + reader][run] = Double.parseDouble(times[1]);
                }
            }
            for (double[] column : columns) {
                Arrays.sort(column);
                System.out.printf(Locale.ROOT, "%8.1f", column[RUNS / 2]);
            }
            System.out.println("  " + file);
        }
    }

    private static String[] inNewJvm(String reader, String file) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Decoders.class.getName(),
                        CHILD,
                        reader,
                        file)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (printed.isBlank()) {
            throw new IOException(reader + " could not read " + file);
        }
        return printed.strip().split(" ", -1);
    }

    private static void measure(boolean ours, Path file) throws IOException {
        try (Renderer renderer = Renderer.builder().build()) {
            // Waits for the renderer's own start, which runs on another thread.
            renderer.complete(
                    Scene.builder()
                            .add(SceneObject.of(Shapes.box(), Material.DEFAULT))
                            .build(),
                    Settings.NONE);
            Read read = ours ? () -> renderer.readImage(file) : () -> ImageIO.read(file.toFile());
            double cold = milliseconds(read);
            double warm = Double.POSITIVE_INFINITY;
            for (int i = 0; i < WARM_READS; i++) {
                warm = Math.min(warm, milliseconds(read));
            }
            System.out.println(cold + " " + warm);
        }
    }

    private static double milliseconds(Read read) throws IOException {
        long start = System.nanoTime();
        read.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
