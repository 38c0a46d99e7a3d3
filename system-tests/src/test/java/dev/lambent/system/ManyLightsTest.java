package dev.lambent.system;

import static dev.lambent.system.Sets.MIDDLE;
import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.WHITE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Light;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

class ManyLightsTest {
    private static final double RANGE = 0.6;
    private static final double INTENSITY = 0.1;

    /** The window is glTF's, 1 - (d / range)^4, and the lamps have no other falloff. */
    @OnBothBackends
    void lampsOfShortRangeAddUpWhereverTheyReach(String backend) {
        Random random = new Random(2);
        List<Vector3> lamps = Stream.generate(() ->
                        new Vector3(random.nextDouble(-4, 4), random.nextDouble(-4, 4), random.nextDouble(0.1, 0.7)))
                .limit(200)
                .toList();
        Image image = render(
                backend,
                dark(head(), card(WHITE, 5, 0, 0, 0))
                        .lights(lamps.stream()
                                .map(lamp -> Light.of("point")
                                        .with("position", lamp)
                                        .with("range", RANGE)
                                        .with("attenuation", 1, 0, 0)
                                        .with("intensity", INTENSITY))
                                .toList()));
        for (int right = -MIDDLE; right <= MIDDLE; right++) {
            for (int up = -MIDDLE; up <= MIDDLE; up++) {
                double sum = 0;
                for (Vector3 lamp : lamps) {
                    double distance =
                            lamp.sub(new Vector3(0.1 * right, 0.1 * up, 0)).length();
                    sum += INTENSITY * lamp.z() / distance * Math.max(0, 1 - Math.pow(distance / RANGE, 4));
                }
                assertThat(at(image, right, up, 0)).isCloseTo(sum, ONE_LEVEL);
            }
        }
    }
}
