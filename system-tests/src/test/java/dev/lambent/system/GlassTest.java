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
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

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

    private static double[] rgb(Image image) {
        return new double[] {at(image, 0, 0, 0), at(image, 0, 0, 1), at(image, 0, 0, 2)};
    }

    @OnBothBackends
    void threePanesMultiplyTheirColoursWhetherThinOrSolid(String backend) {
        for (double thickness : new double[] {0, 0.1}) {
            Material pane = GLASS.with("thickness", thickness);
            Image image = render(
                    backend,
                    dark(
                            head(),
                            card(pane.with("baseColor", 1, 0.5, 1), 0.5, 0.2, 0.1, 0),
                            card(pane.with("baseColor", 1, 1, 0.25), 1, 0, -0.4, -1),
                            card(pane, 2, 0, 0, 1),
                            WALL));
            double white = 0.5 * Math.pow(0.96, 3);
            assertThat(rgb(image)).containsExactly(new double[] {white, white / 2, white / 4}, ONE_LEVEL);
        }
    }

    @OnBothBackends
    void tintedGlassOverNothingHasItsColourWhenLaidOverWhite(String backend) {
        Material green = GLASS.with("baseColor", 0.25, 1, 0.5).with("thickness", 0.1);
        Image image = render(backend, dark(head(), card(green, 1, 0, 0, 0)).background(Background.TRANSPARENT));
        double alpha = at(image, 0, 0, 3);
        assertThat(Arrays.stream(rgb(image))
                        .map(color -> color * alpha + 1 - alpha)
                        .toArray())
                .containsExactly(new double[] {0.24, 0.96, 0.48}, within(0.01));
    }

    @OnBothBackends
    void glassReflectsOnlyTheAmbientLightThatDoesNotPass(String backend) {
        Image image = render(
                backend,
                dark(head(), card(GLASS.with("transmission", 0.75), 1, 0, 0, 0)).add(Light.of("ambient")));
        assertThat(at(image, 0, 0, 0)).isCloseTo(0.04 + 0.96 * 0.25, ONE_LEVEL);
    }

    @OnBothBackends
    void aLampBehindFrostedGlassShowsByTheGgxLobe(String backend) {
        Light behind = Light.of("directional").with("direction", 0, 0, 1).with("intensity", 0.1);
        Scene.Builder scene = dark(head(), card(GLASS.with("roughness", 0.5), 1, 0, 0, 0));
        // Straight on, pi D V is 1 / (4 alpha^2).
        double expected = 0.1 * 0.96 / (4 * 0.25 * 0.25);
        assertThat(at(render(backend, scene.lights(List.of(behind))), 0, 0, 0)).isCloseTo(expected, ONE_LEVEL);
        assertThat(at(render(backend, scene.lights(List.of(behind.with("shadows", true)))), 0, 0, 0))
                .isCloseTo(expected, ONE_LEVEL);
    }

    @OnBothBackends
    void aHollowBoxTintsWithBothWallsAndASolidOneOnce(String backend) {
        Material tinted = GLASS.with("baseColor", 1, 0.5, 1).with("doubleSided", true);
        Function<Material, Double> greenOverRed = material -> {
            Image image = render(backend, dark(head(), WALL, Sets.placed(Shapes.box(), material, 1, 0, 0, 0)));
            return at(image, 0, 0, 1) / at(image, 0, 0, 0);
        };
        assertThat(greenOverRed.apply(tinted)).isCloseTo(0.25, within(0.01));
        assertThat(greenOverRed.apply(tinted.with("roughness", 0.3))).isCloseTo(0.25, within(0.01));
        assertThat(greenOverRed.apply(tinted.with("thickness", 1))).isCloseTo(0.5, within(0.01));
    }

    @OnBothBackends
    void dispersionShiftsEachColourByItsOwnIndex(String backend) {
        SceneObject slab = card(GLASS.with("thickness", 1).with("dispersion", 8), 3, 0, 0, 0)
                .transformed(Matrix4.rotation(new Vector3(0, 45, 0)));
        Image image = render(backend, dark(head(), card(glow(1, 1, 1), 0.25, 0, 0, -4), slab));
        for (int channel = 0; channel < 3; channel++) {
            // An Abbe number of 20 / 8 parts blue and red by 0.5 / 2.5.
            double index = 1.4 + 0.1 * channel;
            double shift = 3 * Math.sin(Math.PI / 4 - Math.asin(Math.sin(Math.PI / 4) / index));
            assertThat(centerX(image, channel)).isCloseTo(Sets.SIDE / 2.0 + shift / 0.1, within(0.15));
        }
    }

    @OnBothBackends
    void aLeafScattersItsShareOfTheLightBehindIt(String backend) {
        Material leaf = Material.of("pbr")
                .with("baseColor", 1)
                .with("specular", 0)
                .with("diffuseTransmission", 0.75)
                .with("diffuseTransmissionColor", 0.5, 1, 0);
        Scene.Builder scene = dark(head(), card(leaf, 1, 0, 0, 0));
        for (boolean shadows : new boolean[] {false, true}) {
            Light behind =
                    Light.of("directional").with("direction", 0, 0.6, 0.8).with("shadows", shadows);
            assertThat(rgb(render(backend, scene.lights(List.of(behind)))))
                    .containsExactly(new double[] {0.3, 0.6, 0}, ONE_LEVEL);
        }
        Light front = Light.of("directional").with("direction", 0, 0, -1);
        assertThat(rgb(render(backend, scene.lights(List.of(front)))))
                .containsExactly(new double[] {0.25, 0.25, 0.25}, ONE_LEVEL);
        assertThat(rgb(render(backend, scene.lights(List.of(Light.of("ambient"))))))
                .containsExactly(new double[] {0.625, 1, 0.25}, ONE_LEVEL);
    }

    @OnBothBackends
    void theAlphaOfAnEmissionMapIsNoCoverage(String backend) {
        int[] redAndClearGreen = new int[64 * 64];
        Arrays.setAll(redAndClearGreen, i -> i % 2 == 0 ? 0xffff0000 : 0x0000ff00);
        Material material = glow(0, 0, 0)
                .with("emission", 1)
                .with(
                        "emissionMap",
                        TextureMap.of(Image.ofSrgb(64, 64, redAndClearGreen)).with("scale", 8))
                .with("opacityMap", TextureMap.of(Image.ofSrgb(1, 1, new int[] {-1})));
        assertThat(rgb(render(backend, dark(head(), card(material, 1, 0, 0, 0)))))
                .containsExactly(new double[] {0.5, 0.5, 0}, ONE_LEVEL);
    }

    @OnBothBackends
    void nothingShowsBeforeTheNearPlane(String backend) {
        Camera camera = head().withNear(head().position().z() + 1);
        assertThat(at(render(backend, dark(camera, WALL, card(glow(1, 1, 1), 1, 0, 0, 0))), 0, 0, 0))
                .isCloseTo(0.5, ONE_LEVEL);
    }
}
