package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class SliderScaleTest {
    @Property(seed = "1", tries = 300)
    void aSliderStaysInRangeAndNeverRunsBackward(
            @ForAll @DoubleRange(min = -50, max = 50) double min,
            @ForAll @DoubleRange(min = 0.01, max = 1e5) double width,
            @ForAll boolean openBelow,
            @ForAll boolean openAbove) {
        double low = openBelow ? Double.NEGATIVE_INFINITY : min;
        double high = openAbove ? Double.POSITIVE_INFINITY : min + width;
        double usual = min + width / 100;
        SliderScale scale = SliderScale.of(low, high, usual);
        List<Double> numbers =
                IntStream.rangeClosed(0, 50).mapToObj(i -> scale.at(i / 50.0)).toList();

        assertThat(numbers).isSorted().allMatch(number -> Double.isFinite(number) && number >= low && number <= high);
        assertThat(scale.at(scale.shareOf(usual))).isCloseTo(usual, within((scale.high() - scale.low()) / 199));
    }
}
