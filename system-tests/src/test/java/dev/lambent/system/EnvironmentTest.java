package dev.lambent.system;

import java.util.Arrays;
import dev.lambent.image.Image;
import dev.lambent.scene.Light;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.assertThat;
import static dev.lambent.system.Sets.*;

class EnvironmentTest {
    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void infinityCountsAsTheLargestHalfFloat(String backend) {
        float[] sky = new float[8 * 4];
        Arrays.fill(sky, Float.POSITIVE_INFINITY);
        Light light = Light.of("environment").with("file", Image.ofGray(8, 4, sky)).with("intensity", 0.5 / 65504);
        assertThat(at(render(backend, dark(head(), card(WHITE, 3, 0, 0, 0)).add(light)), 0, 0, 0)).isCloseTo(0.5, within(0.03));
    }
}
