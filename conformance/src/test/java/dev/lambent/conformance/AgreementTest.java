package dev.lambent.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.image.Image;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The picture is black in columns 0 to 7, and from there on a grey that rises by 2 a column from 116. */
class AgreementTest {
    private static int gray(int level) {
        return 0xFF000000 | 0x010101 * level;
    }

    private static void compareWith(int x, int rows, int color) {
        Image expected = Specimens.image((column, row) -> gray(column < 8 ? 0 : 100 + 2 * column));
        int[] changed = expected.argb().clone();
        IntStream.range(0, rows).forEach(row -> changed[16 * row + x] = color);
        Agreement.compare(expected, Image.ofSrgb(16, 16, changed));
    }

    @Test
    void aFewPixelsMayFallOnTheOtherSideOfAnEdge() {
        assertThatCode(() -> compareWith(7, 5, gray(114))).doesNotThrowAnyException();
        assertThatCode(() -> compareWith(8, 5, gray(0))).doesNotThrowAnyException();
    }

    @Test
    void aWholeEdgeMayNotMove() {
        assertThatThrownBy(() -> compareWith(7, 16, gray(114))).hasMessageContaining("16 of 256 pixels differ");
    }

    @Test
    void oneWrongPixelAwayFromAnEdgeFails() {
        assertThatThrownBy(() -> compareWith(12, 1, gray(0))).hasMessageContaining("(12, 0) is #ff000000");
        assertThatThrownBy(() -> compareWith(12, 1, gray(132))).hasMessageContaining("(12, 0)");
        assertThatThrownBy(() -> compareWith(6, 1, gray(112))).hasMessageContaining("(6, 0)");
    }

    @Test
    void anEdgeDoesNotExplainAColourThatNeitherSideHas() {
        assertThatThrownBy(() -> compareWith(8, 1, 0xFFFF0000)).hasMessageContaining("(8, 0)");
        assertThatThrownBy(() -> compareWith(8, 1, 0)).hasMessageContaining("(8, 0)");
    }
}
