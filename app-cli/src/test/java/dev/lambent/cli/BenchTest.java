package dev.lambent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    @Test
    void itPrintsJsonAndEndsWhereTheScenePutTheCamera(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        terminal.write("scene.yaml", Terminal.SCENE + "render: {size: [40, 30]}");
        terminal.run("render", "scene.yaml", "-o", "still.png");
        Terminal.Result result = terminal.run("bench", "scene.yaml", "--frames", "7", "--json", "-o", "last.png");

        assertThat(result.status()).isZero();
        assertThat(result.out()).hasLineCount(1);
        Map<String, String> fields = fields(result.out());
        assertThat(fields)
                .containsEntry("frames", "7")
                .containsEntry("size", "40x30")
                .containsEntry("backend", "software");
        assertThat(Double.parseDouble(fields.get("medianMs")))
                .isPositive()
                .isBetween(Double.parseDouble(fields.get("minMs")), Double.parseDouble(fields.get("maxMs")));
        assertThat(folder.resolve("last.png")).hasSameBinaryContentAs(folder.resolve("still.png"));
    }

    @Test
    void statisticsFollowTheirDefinitions() {
        FrameTimes even = new FrameTimes(List.of(9.0, 1.0, 4.0, 2.0));
        assertThat(List.of(even.min(), even.median(), even.mean(), even.max())).containsExactly(1.0, 3.0, 4.0, 9.0);
        assertThat(new FrameTimes(List.of(9.0, 1.0, 4.0)).median()).isEqualTo(4);
    }

    @Test
    void steadyFramesWarmUpForTwoSeconds() {
        assertThat(warmUpMs(now -> 10, now -> false)).isBetween(2_000.0, 2_100.0);
    }

    @Test
    void theWarmUpWaitsForTheBackend() {
        assertThat(warmUpMs(now -> 10, now -> now < 5_000)).isBetween(6_000.0, 6_100.0);
    }

    @Test
    void theWarmUpWaitsWhileFramesGetFaster() {
        assertThat(warmUpMs(now -> Math.max(10, 50 - now / 100), now -> false)).isBetween(4_900.0, 5_300.0);
    }

    @Test
    void theWarmUpGivesUpAfterTwentySeconds() {
        assertThat(warmUpMs(now -> 10, now -> true)).isEqualTo(20_000);
    }

    @Test
    void pausesCountTowardThoseButNotAsSteadyFrames() {
        WarmUp warmUp = new WarmUp();
        while (!warmUp.isOver()) {
            warmUp.add(10, false);
            warmUp.addWait(490);
        }
        assertThat(warmUp.frames()).isEqualTo(40);
        assertThat(warmUp.isSteady()).isFalse();
    }

    /** Returns how long a warm-up lasts on a simulated clock. */
    private static double warmUpMs(DoubleUnaryOperator frameMs, DoublePredicate backendIsWarmingUp) {
        WarmUp warmUp = new WarmUp();
        double now = 0;
        while (!warmUp.isOver()) {
            double duration = frameMs.applyAsDouble(now);
            warmUp.add(duration, backendIsWarmingUp.test(now));
            now += duration;
        }
        return now;
    }

    private static Map<String, String> fields(String json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(name, parser.getText());
                parser.skipChildren();
            }
        }
        return fields;
    }
}
