package dev.lambent.system;

import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.centerX;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.glow;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;

class GlassTest {
    private static final Material GLASS =
            Material.of("pbr").with("baseColor", 1).with("roughness", 0).with("transmission", 1);
    private static final SceneObject WALL = card(glow(0.5, 0.5, 0.5), 3, 0, 0, -3);

    @OnBothBackends
    void aPanePassesItsColourLessWhatItReflects(String backend) {
        Image image = render(backend, dark(head(), WALL, card(GLASS.with("baseColor", 1, 0.5, 0), 1, 0, 0, 0)));
        assertThat(new double[] {at(image, 0, 0, 0), at(image, 0, 0, 1), at(image, 0, 0, 2)})
                .containsExactly(new double[] {0.48, 0.24, 0}, ONE_LEVEL);
    }

    @OnBothBackends
    void aVolumeAttenuatesOverItsScaledThickness(String backend) {
        Material tinted =
                GLASS.with("thickness", 1).with("attenuationColor", 0.5).with("attenuationDistance", 1);
        assertThat(at(render(backend, dark(head(), WALL, card(tinted, 2, 0, 0, 0))), 0, 0, 0))
                .isCloseTo(0.48 * 0.25, ONE_LEVEL);
    }

    @OnBothBackends
    void aTiltedSlabShiftsTheViewBySnellsLaw(String backend) {
        SceneObject slab =
                card(GLASS.with("thickness", 1), 3, 0, 0, 0).transformed(Matrix4.rotation(new Vector3(0, 45, 0)));
        Image image = render(backend, dark(head(), card(glow(1, 1, 1), 0.25, 0, 0, -4), slab));
        double shift = 3 * Math.sin(Math.PI / 4 - Math.asin(Math.sin(Math.PI / 4) / 1.5));
        assertThat(centerX(image, 0)).isCloseTo(Sets.SIDE / 2.0 + shift / 0.1, within(0.05));
    }

    @OnBothBackends
    void glassOverNothingIsTransparent(String backend) {
        Image image = render(backend, dark(head(), card(GLASS, 1, 0, 0, 0)).background(Background.TRANSPARENT));
        assertThat(at(image, 0, 0, 3)).isCloseTo(0.04, ONE_LEVEL);
    }
}
