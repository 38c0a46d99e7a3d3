package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.scene.Background;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest {
    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void infinityCountsAsTheLargestHalfFloat(String backend) {
        float[] sky = new float[8 * 4];
        Arrays.fill(sky, Float.POSITIVE_INFINITY);
        Light light =
                Light.of("environment").with("file", Image.ofGray(8, 4, sky)).with("intensity", 0.5 / 65504);
        assertThat(at(render(backend, dark(head(), card(WHITE, 3, 0, 0, 0)).add(light)), 0, 0, 0))
                .isCloseTo(0.5, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void settingsAddToTheRotationAndMultiplyTheStrength(String backend) {
        // The half of the sky toward +Z is bright, and the eye looks the other way.
        Image sky = Image.ofGray(8, 1, new float[] {0, 0, 0, 0, 1, 1, 1, 1});
        Scene.Builder scene = dark(head(), card(WHITE, 0.1, 3, 3, 0))
                .background(Background.ENVIRONMENT)
                .add(Light.of("environment")
                        .with("file", sky)
                        .with("rotation", 60)
                        .with("intensity", 0.8));
        assertThat(at(render(backend, scene), 0, 0, 0)).isZero();
        assertThat(at(render(backend, scene, "environment-rotation=70", "environment-strength=0.5"), 0, 0, 0))
                .isCloseTo(0.4, ONE_LEVEL);
        assertThatThrownBy(() -> render(backend, dark(head(), card(WHITE, 1, 0, 0, 0)), "environment-strength=2"))
                .hasMessageContaining("needs an environment");
    }
}
