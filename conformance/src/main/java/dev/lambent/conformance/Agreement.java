package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Values;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.surface.ShadingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks that each backend draws what the evaluator computes. */
final class Agreement {
    /** Of 255. OpenGL filters with 8-bit weights, and its functions are less exact than Java's. */
    private static final int MOST_LEVELS_APART = 2;

    /** The share of pixels that may differ by more, each at an edge or a step, where rounding decides its side. */
    private static final double MOST_STRAYS = 0.02;

    /** A side's colour goes on changing up to the edge, so it may pass that of its pixels by this share of the contrast. */
    private static final double EDGE_OVERSHOOT = 0.25;

    /** A tracer has noise, and integrates and filters in its own way, so only the mean of a block of pixels is compared. */
    private static final int BLOCKS_ACROSS = 4;

    private static final int MOST_BLOCK_LEVELS_APART = 6;

    /** The evaluator knows only direct light. */
    private static final String BOUNCES = "bounces";

    private Agreement() {}

    /** Returns one check for each backend, on the scene that shows each of a few cases. */
    static List<Check> checks(Subject subject, Function<Values, Scene.Builder> scene) {
        return checks(subject, Specimens.SETTINGS, scene);
    }

    static List<Check> checks(Subject subject, Settings settings, Function<Values, Scene.Builder> scene) {
        List<Check> checks = subject.others().all(Backend.KIND).stream()
                .map(backend -> new Check(
                        "same picture on " + backend.name(), () -> compare(subject, backend, settings, scene)))
                .toList();
        if (!checks.isEmpty()) {
            return checks;
        }
        return List.of(new Check("same picture on each backend", () -> {
            throw Verdict.skipped("no backend is installed");
        }));
    }

    static void compare(Subject subject, Backend backend, Settings settings, Function<Values, Scene.Builder> scene) {
        try (Renderer actual = subject.rendererOn(subject.open(backend));
                Renderer reference = subject.rendererOn(new ReferenceDevice())) {
            boolean traces = backend.isTracer();
            Cases cases = Cases.of(subject);
            if (traces && subject.plugin() instanceof ShadingMode) {
                skipIfRefused(actual, scene.apply(cases.base()).build(), direct(backend, settings));
            }
            cases.attempt(cases.few(), values -> {
                Scene shown = scene.apply(values).build();
                // The backend goes first, as a renderer closes only a device that it has used.
                Image drawn = actual.render(shown, direct(backend, settings)).image();
                Image expected = reference.render(shown, settings).image().toSrgb();
                if (traces) {
                    compareBlocks(expected, drawn.toSrgb());
                } else {
                    compare(expected, drawn.toSrgb());
                }
            });
        }
    }

    /** A tracer lights every point by itself, so it may refuse a mode that lights vertices or faces. */
    private static void skipIfRefused(Renderer tracer, Scene scene, Settings settings) {
        try {
            tracer.render(scene, settings.with("size", "1x1"));
        } catch (LambentException refusal) {
            throw refusal.getCause() == null ? Verdict.skipped(Verdict.describe(refusal)) : refusal;
        }
    }

    private static Settings direct(Backend backend, Settings settings) {
        boolean bounces = backend.settings().stream().map(Setting::name).anyMatch(BOUNCES::equals);
        return bounces ? settings.with(BOUNCES, "0") : settings;
    }

    private static void compareBlocks(Image expected, Image actual) {
        int blocks = BLOCKS_ACROSS * BLOCKS_ACROSS;
        double[] differences = new double[4 * blocks];
        for (int i = 0; i < expected.argb().length; i++) {
            int block = i / expected.width() * BLOCKS_ACROSS / expected.height() * BLOCKS_ACROSS
                    + i % expected.width() * BLOCKS_ACROSS / expected.width();
            for (int channel = 0; channel < 4; channel++) {
                differences[4 * block + channel] +=
                        ((actual.argb()[i] >> (8 * channel)) & 255) - ((expected.argb()[i] >> (8 * channel)) & 255);
            }
        }
        double worst = Arrays.stream(differences).map(Math::abs).max().orElseThrow() * blocks / expected.argb().length;
        Verdict.require(
                worst <= MOST_BLOCK_LEVELS_APART,
                () -> String.format(
                        Locale.ROOT, "the mean of a block of pixels is %.1f levels from the evaluator's", worst));
    }

    static void compare(Image expected, Image actual) {
        Verdict.require(
                actual.width() == expected.width() && actual.height() == expected.height(),
                () -> "the picture has the wrong size");
        int[] want = expected.argb();
        int[] got = actual.argb();
        List<Integer> strays = IntStream.range(0, want.length)
                .filter(i -> distance(want[i], got[i]) > MOST_LEVELS_APART)
                .boxed()
                .toList();
        List<Integer> wrong = strays.size() > MOST_STRAYS * want.length
                ? strays
                : strays.stream()
                        .filter(i -> !isExplainedByAnEdge(expected, i, got[i]))
                        .toList();
        if (!wrong.isEmpty()) {
            int worst = Collections.max(wrong, Comparator.comparingInt(i -> distance(want[i], got[i])));
            throw Verdict.failed(String.format(
                    Locale.ROOT,
                    "%d of %d pixels differ; (%d, %d) is #%08x, but the evaluator gives #%08x",
                    wrong.size(),
                    want.length,
                    worst % actual.width(),
                    worst / actual.width(),
                    got[worst],
                    want[worst]));
        }
    }

    /** Returns whether a colour is one that the expected picture could have within a pixel of an index. */
    private static boolean isExplainedByAnEdge(Image expected, int index, int color) {
        int width = expected.width();
        int[] around = IntStream.range(0, 9)
                .map(i -> {
                    int x = Math.max(0, Math.min(width - 1, index % width + i % 3 - 1));
                    int y = Math.max(0, Math.min(expected.height() - 1, index / width + i / 3 - 1));
                    return expected.argb()[y * width + x];
                })
                .toArray();
        int contrast = IntStream.of(around)
                .map(other -> distance(other, expected.argb()[index]))
                .max()
                .orElseThrow();
        double slack = MOST_LEVELS_APART + EDGE_OVERSHOOT * contrast;
        return IntStream.of(0, 8, 16, 24).allMatch(shift -> {
            IntSummaryStatistics range =
                    IntStream.of(around).map(other -> other >> shift & 255).summaryStatistics();
            int level = color >> shift & 255;
            return level >= range.getMin() - slack && level <= range.getMax() + slack;
        });
    }

    /** Returns the largest difference in any channel of two 8-bit pixels. */
    static int distance(int first, int second) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((first >> shift & 255) - (second >> shift & 255)))
                .max()
                .orElseThrow();
    }
}
