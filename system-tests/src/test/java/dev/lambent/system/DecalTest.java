package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.image.Image;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecalTest {
    private static Scene.Builder labelled(float alpha, double light) {
        Material material =
                WHITE.with("decalMap", TextureMap.of(Image.ofLinear(1, 1, new float[] {0.9f, 0.1f, 0, alpha})));
        return dark(head(), card(material, 2, 0, 0, 0))
                .add(Light.of("directional").with("direction", 0, 0, -1).with("intensity", light));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void itIsLaidOverTheLitSurfaceByItsAlpha(String backend) {
        Image image = render(backend, labelled(0.25f, 0.4));
        assertThat(at(image, 0, 0, 0)).isCloseTo(0.75 * 0.4 + 0.25 * 0.9, ONE_LEVEL);
        assertThat(at(image, 0, 0, 2)).isCloseTo(0.75 * 0.4, ONE_LEVEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void neitherLightNorTheDisplayChangesIt(String backend) {
        for (double light : new double[] {0, 5}) {
            Image image = render(backend, labelled(1, light), "tonemap=aces", "exposure=2");
            assertThat(at(image, 0, 0, 0)).isCloseTo(0.9, ONE_LEVEL);
            assertThat(at(image, 0, 0, 1)).isCloseTo(0.1, ONE_LEVEL);
        }
    }
}
