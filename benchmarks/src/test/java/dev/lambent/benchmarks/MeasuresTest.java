package dev.lambent.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    @Test
    void serialFractionInvertsAmdahlsLaw() {
        assertThat(Scaling.serialFraction(1 / (0.1 + 0.9 / 8), 8)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void allocationLeavesOutThePixels() {
        List<byte[]> kept = new ArrayList<>();
        Contender wasteful = degrees -> {
            kept.add(new byte[3_000_000]);
            return Image.ofSrgb(500, 500, new int[500 * 500]);
        };
        assertThat(Scaling.extraBytes(wasteful, 8)).isCloseTo(3e6, within(3e5));
        assertThat(kept).hasSize(8);
    }

    @Test
    void differenceTakesEachPixelsWorstChannel() {
        Image first = Image.ofSrgb(2, 1, new int[] {0xff000000, 0xff102030});
        Image second = Image.ofSrgb(2, 1, new int[] {0xff010800, 0xff102020});
        assertThat(Difference.between(first, second)).isEqualTo(new Difference((8 + 16) / 2.0, 50));
    }

    @Test
    void handWrittenShadersDrawWhatLambentDraws() {
        MesaContext context = openOrSkip();
        try (context;
                Renderer renderer = Renderer.create()) {
            for (Exhibit.Finish finish : Exhibit.Finish.values()) {
                Exhibit exhibit = new Exhibit(Geometry.rings(2, 12), finish, 3, new Size(320, 180), 1);
                Image lambent = new LambentContender(renderer, exhibit).draw(25);
                Contender glsl = new GlslContender(exhibit);
                assertThat(Difference.between(lambent, glsl.draw(25)).mean())
                        .as(finish.name())
                        .isLessThan(1);
                assertThat(Difference.between(lambent, glsl.draw(60)).mean())
                        .as("another view")
                        .isGreaterThan(5);
            }
        }
    }

    private static MesaContext openOrSkip() {
        try {
            return MesaContext.open();
        } catch (LambentException missing) {
            assumeTrue("true".equals(System.getenv("CI")), missing.getMessage());
            throw missing;
        }
    }
}
