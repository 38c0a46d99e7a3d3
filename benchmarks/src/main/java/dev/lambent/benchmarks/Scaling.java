package dev.lambent.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.lambent.Renderer;
import dev.lambent.benchmarks.Exhibit.Finish;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures how the software backend's frames scale with threads, triangles, pixels and lights, and what they allocate.
 * Arguments are settings, such as {@code frames=40 threads=8}, and files to measure threads and allocation on instead.
 */
public final class Scaling {
    private static final Size FULL_HD = new Size(1920, 1080);

    private Scaling() {}

    /** Runs the measurement. */
    public static void main(String[] args) {
        Options.run(args, Scaling::report);
    }

    private static void report(Options options) {
        String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
        String threads = options.settings().text("threads").orElse(cores);
        if (!threads.matches("[2-9]|[1-9]\\d{1,3}")) {
            throw new LambentException("usage: Scaling [FILE ...] [SETTING=VALUE ...], with at least two threads");
        }
        int frames = options.frames();
        List<Renderer> loners = Stream.generate(() -> renderer(options, "1"))
                .limit(Integer.parseInt(threads))
                .toList();
        try (Renderer all = renderer(options, threads)) {
            Teams teams = new Teams(all, loners);
            for (String name : options.names()) {
                teams.compare(name, all.complete(all.load(Path.of(name)), Settings.NONE), frames);
            }
            if (options.names().isEmpty()) {
                reportOnRings(teams, frames);
            }
        } finally {
            loners.forEach(Renderer::close);
        }
    }

    private static void reportOnRings(Teams teams, int frames) {
        Exhibit base = rings(1, 3, FULL_HD);
        Exhibit dense = rings(10, 3, FULL_HD);
        for (Exhibit exhibit : List.of(base, dense)) {
            teams.compare(exhibit.triangles() + " triangles", exhibit.scene(), frames);
        }
        tenfold("triangles", teams.all(), frames, base, dense);
        tenfold("pixels", teams.all(), frames, base.withSize(new Size(608, 341)), base);
        tenfold("lights", teams.all(), frames, base, rings(1, 30, FULL_HD));
    }

    /** A renderer with all the threads, and as many renderers with one each. */
    private record Teams(Renderer all, List<Renderer> loners) {
        void compare(String name, Scene scene, int frames) {
            Contender parallel = new LambentContender(all, scene);
            Race.Gains gains = Race.gains(
                    frames,
                    parallel,
                    loners.stream()
                            .<Contender>map(loner -> new LambentContender(loner, scene))
                            .toList());
            System.out.printf(
                    Locale.ROOT,
                    "%s: speed-up on %d threads %.2f (separate renderers %.2f), serial fraction %.3f;"
                            + " a frame allocates %.0f kB beyond its pixels%n",
                    name,
                    loners.size(),
                    gains.together(),
                    gains.apart(),
                    serialFraction(gains.together(), loners.size()),
                    extraBytes(parallel, frames) / 1000);
        }
    }

    private static Renderer renderer(Options options, String threads) {
        return Renderer.builder()
                .settings(options.settings().with("threads", threads))
                .build();
    }

    /** Returns about 100,000 triangles for each unit of density. */
    private static Exhibit rings(int density, int lamps, Size size) {
        return new Exhibit(Geometry.rings(4, (int) Math.round(40 * Math.sqrt(density))), Finish.GLOSSY, lamps, size, 1);
    }

    /** Karp and Flatt (1990): Amdahl's law, solved for the share of the work that one thread does alone. */
    static double serialFraction(double speedUp, int threads) {
        return (threads / speedUp - 1) / (threads - 1);
    }

    /** Returns the mean of what all threads allocate for a frame, less its pixels. */
    static double extraBytes(Contender contender, int frames) {
        long pixels = 0;
        Map<Long, Long> before = allocatedBytes();
        for (int frame = 0; frame < frames; frame++) {
            pixels += contender.draw(360.0 * frame / frames).argb().length;
        }
        // Thread by thread, because one that ends meanwhile takes its count with it.
        long bytes = allocatedBytes().entrySet().stream()
                .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                .sum();
        return (double) (bytes - Integer.BYTES * pixels) / frames;
    }

    private static Map<Long, Long> allocatedBytes() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        return Arrays.stream(threads.getAllThreadIds())
                .boxed()
                .collect(Collectors.toMap(id -> id, threads::getThreadAllocatedBytes));
    }

    private static void tenfold(String what, Renderer renderer, int frames, Exhibit small, Exhibit large) {
        double[] times =
                Race.medians(frames, new LambentContender(renderer, small), new LambentContender(renderer, large));
        System.out.printf(
                Locale.ROOT,
                "ten times the %s: %.1f ms to %.1f ms, %.1f times as long%n",
                what,
                times[0],
                times[1],
                times[1] / times[0]);
    }
}
