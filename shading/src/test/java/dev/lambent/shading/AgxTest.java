package dev.lambent.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.Origin;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.ToneProbe;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgxTest {
    private static float[] map(Values values, double red, double green, double blue) {
        return ToneProbe.of(new AgxToneMapper(), values, Plugins.discover()).map(new Vector3(red, green, blue));
    }

    /** Every matrix keeps greys, so a grey goes only through the curve. */
    @ParameterizedTest
    @CsvSource({"0.01, 1", "0.18, 1", "1, 1", "8, 1", "0.18, 1.35"})
    void greysFollowThePublishedCurve(double grey, double contrast) {
        double x = (Math.log(grey / 0.18) / Math.log(2) + 10) / 16.5;
        double curve = 15.5 * Math.pow(x, 6)
                - 40.14 * Math.pow(x, 5)
                + 31.96 * Math.pow(x, 4)
                - 6.868 * Math.pow(x, 3)
                + 0.4298 * x * x
                + 0.1191 * x
                - 0.00232;
        float expected = (float) Math.pow(curve, 2.2 * contrast);
        assertThat(map(Values.NONE.with("contrast", Value.Row.of(contrast), Origin.NONE), grey, grey, grey))
                .containsExactly(new float[] {expected, expected, expected}, within(1e-3f));
    }

    @Test
    void brightRedFadesToWhiteAndNoSaturationIsGrey() {
        assertThat(map(Values.NONE, 1000, 0, 0)[1]).isGreaterThan(0.9f);
        assertThat(map(Values.NONE, 0.2, 0, 0)[1]).isLessThan(0.05f);
        float[] grey = map(Values.NONE.with("saturation", Value.Row.of(0), Origin.NONE), 0.5, 0.1, 0);
        assertThat(grey).containsExactly(new float[] {grey[1], grey[1], grey[1]}, within(1e-3f));
    }
}
