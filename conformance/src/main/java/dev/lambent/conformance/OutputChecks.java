package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.image.Image;
import dev.lambent.output.Output;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The checks of an output. Its numbers are compared as floats, as most lie outside what a picture can show. */
record OutputChecks(Subject subject, Output output) {
    /** The share of a channel's largest value by which backends may differ. */
    private static final double TOLERANCE = 2e-3;

    /** The share of pixels whose centres may fall on the other side of an edge. */
    private static final double MOST_STRAYS = 0.01;

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(new Check("values suit the encoding", this::inRange)));
        for (Backend backend : subject.others().all(Backend.KIND)) {
            checks.add(new Check("same values on " + backend.name(), () -> agrees(backend)));
        }
        return checks;
    }

    private Image draw(Renderer renderer, Values values) {
        Settings settings = Specimens.SETTINGS
                .with(RenderSettings.PASS.name(), subject.name())
                .with(RenderSettings.FLOAT_PIXELS.name(), "true")
                .overriddenBy(Cases.asSettings("output.", values));
        return renderer.render(Specimens.withBall().build(), settings).image();
    }

    private void inRange() {
        Range range = switch (output.encoding()) {
            case COLOR -> Range.NON_NEGATIVE;
            case UNIT -> Range.FRACTION;
            case FLOAT -> Range.FINITE;
        };
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            Cases.of(subject).attemptAll(values -> {
                for (float value : draw(renderer, values).floats()) {
                    Verdict.require(
                            range.holds(value),
                            () -> "the encoding " + output.encoding() + " cannot hold " + Words.of(value));
                }
            });
        }
    }

    private void agrees(Backend backend) {
        try (Renderer actual = subject.rendererOn(subject.open(backend));
                Renderer reference = subject.rendererOn(new ReferenceDevice())) {
            Cases cases = Cases.of(subject);
            cases.attempt(cases.few(), values -> {
                // The backend goes first, as a renderer closes only a device that it has used.
                Image drawn = draw(actual, values);
                compare(draw(reference, values), drawn);
            });
        }
    }

    private static void compare(Image expected, Image actual) {
        int width = expected.width();
        int pixels = width * expected.height();
        for (int each = 0; each < 4; each++) {
            int channel = each;
            double[] want = IntStream.range(0, pixels)
                    .mapToDouble(i -> expected.get(i % width, i / width, channel))
                    .toArray();
            double slack = TOLERANCE * Arrays.stream(want).map(Math::abs).max().orElseThrow() + Range.SLACK;
            int strays = 0;
            for (int i = 0; i < pixels; i++) {
                double got = actual.get(i % width, i / width, channel);
                boolean close = Math.abs(got - want[i]) <= slack;
                if (!close && (++strays > MOST_STRAYS * pixels || !liesAmongNeighbours(got, want, i, width, slack))) {
                    throw Verdict.failed("channel " + channel + " of (" + i % width + ", " + i / width + ") is "
                            + Words.of(got) + ", but the evaluator gives " + Words.of(want[i]));
                }
            }
        }
    }

    private static boolean liesAmongNeighbours(double value, double[] all, int index, int width, double slack) {
        double[] around = IntStream.range(0, 9)
                .map(i -> index + (i / 3 - 1) * width + i % 3 - 1)
                .filter(i -> i >= 0 && i < all.length)
                .mapToDouble(i -> all[i])
                .sorted()
                .toArray();
        // A surface goes on changing up to its edge.
        double reach = slack + (around[around.length - 1] - around[0]) / 4;
        return value >= around[0] - reach && value <= around[around.length - 1] + reach;
    }
}
