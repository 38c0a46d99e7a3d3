package dev.lambent.backend.raytrace.guiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathGuideTest {
    private static final int UP = PathGuide.facing(0, 1, 0);
    private static final int BRIGHT = GuideCell.bin(0.6f, 0.6f, 0.529f);

    /** On the left the first lamp and one part of the sky show, and much light bounces in from one direction. On the right it is even. */
    private static PathGuide learn() {
        Random random = new Random(1);
        Observations seen = new Observations();
        for (int i = 0; i < 60_000; i++) {
            float x = random.nextFloat(-1, 1);
            int part = random.nextInt(GuideCell.SKY_PARTS);
            seen.addVisibility(x, 0, 0, UP, 0, x < 0 ? 1 : 0);
            seen.addVisibility(x, 0, 0, UP, GuideCell.LIGHTS + part, x < 0 && part == 7 ? 1 : 0);
            float east = random.nextFloat(-1, 1);
            float south = random.nextFloat(-1, 1);
            int bin = GuideCell.bin(east, 0.5f, south);
            seen.setBounced(seen.addBounce(x, 0, 0, UP, bin, 1), x < 0 && bin == BRIGHT ? 100 : 1);
        }
        float[] powers = new float[GuideCell.SKY_PARTS];
        Arrays.fill(powers, 1);
        return new PathGuide(seen, powers);
    }

    @Test
    void tellsWhereEachSourceShows() {
        PathGuide guide = learn();
        GuideCell left = guide.cell(-0.5f, 0, 0, UP);
        GuideCell right = guide.cell(0.5f, 0, 0, UP);
        assertThat(left.visibility(0)).isCloseTo(1, within(0.02f));
        assertThat(right.visibility(0)).isPositive().isLessThan(0.02f);
        assertThat(left.skyChance(7)).isGreaterThan(20 * left.skyChance(8));
    }

    @Test
    void guidesBouncesOnlyWhereTheirLightIsUneven() {
        PathGuide guide = learn();

        assertThat(guide.cell(0.5f, 0, 0, UP).guidesBounces()).isFalse();
        assertThat(guide.cell(-0.5f, 0, 0, UP).density(0.6f, 0.6f, 0.529f)).isGreaterThan(3);
    }

    /** Whatever the density, the mean of a function over it is the function's integral: 4 pi / 3 for x squared. */
    @Test
    void directionsHaveTheDensityThatItSays() {
        GuideCell cell = learn().cell(-0.5f, 0, 0, UP);
        int side = 1200;
        double sum = 0;
        float[] point = new float[3];
        for (int i = 0; i < side * side; i++) {
            point[0] = (float) (i * 0.6180339887498949 % 1) * 0.999999f;
            point[1] = (i + 0.5f) / (side * side);
            cell.sampleDirection(point, 0);
            sum += point[0] * point[0] / cell.density(point[0], point[1], point[2]) / (side * side);
        }
        assertThat(sum).isCloseTo(4 * Math.PI / 3, withinPercentage(2));
    }
}
