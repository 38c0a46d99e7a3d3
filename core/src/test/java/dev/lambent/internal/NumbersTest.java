package dev.lambent.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "10")
    void whatIsFormattedParses(@ForAll double number) {
        assertThat(Numbers.parseList(Numbers.format(number)).orElseThrow().get(0))
                .isCloseTo(number, within(0.0));
    }

    @Test
    void listsMayHaveBracketsAndAnyKindOfSpace() {
        assertThat(Numbers.parseList("[1, .5,-2e1]")).contains(List.of(1.0, 0.5, -20.0));
        assertThat(Numbers.parseList("1,\u20032")).contains(List.of(1.0, 2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,", "NaN", "Infinity", "1e999", "0x10", "1f", "1 2"})
    void otherTextIsNoList(String text) {
        assertThat(Numbers.parseList(text)).isEmpty();
    }

    @Test
    void rangesNameOnlyTheirFiniteEnds() {
        double far = Double.POSITIVE_INFINITY;
        assertThat(Numbers.describeRange(0, 0.5)).isEqualTo(" from 0 to 0.5");
        assertThat(Numbers.describeRange(1, far)).isEqualTo(" of at least 1");
        assertThat(Numbers.describeRange(-far, 1)).isEqualTo(" of at most 1");
        assertThat(Numbers.describeRange(-far, far)).isEmpty();
    }
}
