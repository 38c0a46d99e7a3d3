package dev.lambent.benchmarks;

import dev.lambent.Renderer;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Renders different scenes on one renderer, and prints what stays in memory. Arguments are the number of scenes and
 * then settings, such as {@code 2000 backend=opengl}.
 */
public final class Endurance {
    private static final int ROWS = 8;
    private static final double MEBIBYTE = 1 << 20;

    private Endurance() {}

    /** Runs the measurement. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (!String.join(" ", args).matches("[1-9]\\d{0,8}( \\S+=\\S+)*")) {
            System.err.println("usage: Endurance SCENES [SETTING=VALUE ...]");
            System.exit(2);
        }
        int count = Integer.parseInt(args[0]);
        Settings settings = Settings.of("size", "160x120");
        for (int i = 1; i < args.length; i++) {
            String[] pair = args[i].split("=", 2);
            settings = settings.with(pair[0], pair[1]);
        }
        RandomScenes scenes = new RandomScenes();
        System.out.println("scenes  heap MiB  classes  threads  resident");
        try (Renderer renderer = Renderer.builder().settings(settings).build()) {
            for (int done = 1; done <= count; done++) {
                renderer.render(scenes.next());
                if (done == count || done % Math.max(1, count / ROWS) == 0) {
                    report(Integer.toString(done));
                }
            }
        }
        report("closed");
    }

    private static void report(String label) throws IOException, InterruptedException {
        // The second collection takes what cleaners and weak references let go of after the first.
        ManagementFactory.getMemoryMXBean().gc();
        Thread.sleep(100);
        ManagementFactory.getMemoryMXBean().gc();
        double heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEBIBYTE;
        int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
        int threads = ManagementFactory.getThreadMXBean().getThreadCount();
        System.out.printf(Locale.ROOT, "%6s  %8.1f  %7d  %7d  %s%n", label, heap, classes, threads, resident());
    }

    /** Returns the size of the process, which includes the OpenGL driver's memory, where the system tells it. */
    private static String resident() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.isReadable(status)) {
            return "unknown";
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .map(line -> line.substring("VmRSS:".length()).strip())
                .findFirst()
                .orElse("unknown");
    }
}
