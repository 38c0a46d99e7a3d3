package dev.lambent.system;

import static dev.lambent.system.Sets.MIDDLE;
import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.SIDE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.centerX;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.glow;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.render;
import static dev.lambent.system.Sets.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CamerasTest {
    /** A point at depth d and x shows 100 x / d pixels right of the middle. */
    private static final Camera PINHOLE = Camera.of(new Vector3(0, 0, 10), Vector3.ZERO)
            .withIntrinsics(new Intrinsics(100, 100, SIDE / 2.0, SIDE / 2.0));

    private static final Material LAMP = glow(1, 1, 1);

    @OnBothBackends
    void intrinsicsPlaceAPointWhereThePinholeModelDoes(String backend) {
        Camera camera = PINHOLE.withIntrinsics(new Intrinsics(100, 50, 20, 40));
        Image image = render(backend, dark(camera, card(LAMP, 0.2, 1, 2, 0)));
        // x from 20 + 8 to 20 + 12, and y from 40 - 11 to 40 - 9.
        assertThat(sum(image, 0)).isEqualTo(8);
        assertThat(image.get(28, 29, 0) + image.get(31, 30, 0)).isEqualTo(2);
    }

    @OnBothBackends
    void orthographicSizeDoesNotDependOnDistance(String backend) {
        assertThat(sum(render(backend, dark(head(), card(LAMP, 0.55, -1, 0, 8), card(LAMP, 0.55, 1, 0, -80))), 0))
                .isEqualTo(2 * 11 * 11);
    }

    @OnBothBackends
    void aStereoPairMeetsAtTheFocusAndPartsBeforeIt(String backend) {
        Image atFocus = render(backend, dark(PINHOLE, card(LAMP, 0.55, 0, 0, 0)), "stereo=anaglyph", "eye-distance=1");
        assertThat(centerX(atFocus, 0) - centerX(atFocus, 1)).isCloseTo(0, within(1e-6));
        Scene.Builder near = dark(PINHOLE, card(LAMP, 0.275, 0, 0, 5));
        Image anaglyph = render(backend, near, "stereo=anaglyph", "eye-distance=1");
        assertThat(centerX(anaglyph, 0) - centerX(anaglyph, 1)).isCloseTo(100 * (1 / 5.0 - 1 / 10.0), within(1e-6));
        Image pair = render(backend, near, "stereo=side-by-side", "eye-distance=1");
        assertThat(pair.width()).isEqualTo(2 * SIDE);
        assertThat(pair.get(MIDDLE + 9, MIDDLE, 0) + pair.get(SIDE + MIDDLE - 9, MIDDLE, 0))
                .isEqualTo(2);
    }

    @OnBothBackends
    void anEdgeBlursOverTheCircleOfConfusion(String backend) {
        // The circle is 100 x 2 x (1/5 - 1/10) = 20 pixels wide, and an edge 5 from its centre cuts off a segment.
        Image image = render(backend, dark(PINHOLE, card(LAMP, 3, -3, 0, 5)), "aperture=2", "lens-samples=128");
        assertThat(at(image, 5, 0, 0)).isCloseTo((Math.acos(0.5) - 0.5 * Math.sqrt(0.75)) / Math.PI, within(0.02));
        assertThat(at(image, 11, 0, 0) + 1 - at(image, -11, 0, 0)).isZero();
        Image sharp =
                render(backend, dark(PINHOLE, card(LAMP, 3, -2.975, 0, 5)), "aperture=2", "focus=5", "lens-samples=4");
        assertThat(at(sharp, 0, 0, 0) - at(sharp, 1, 0, 0)).isOne();
    }

    @OnBothBackends
    void supersamplingAveragesInLinearLight(String backend) {
        Image image = render(backend, dark(head(), card(LAMP, 2, -2.025, 0, 0)), "supersample=4");
        assertThat(at(image, 0, 0, 0)).isCloseTo(0.25, ONE_LEVEL);
    }

    @OnBothBackends
    void aMaskLeavesOnlyTheBackground(String backend, @TempDir Path folder) throws IOException {
        BufferedImage mask = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        mask.setRGB(1, 0, 0xffffff);
        ImageIO.write(mask, "png", folder.resolve("mask.png").toFile());
        Image image = render(
                backend,
                dark(head(), card(LAMP, 9, 0, 0, 0)).background(Background.of(Color.gray(0.2))),
                "mask=" + folder.resolve("mask.png"));
        assertThat(at(image, -3, 0, 0)).isCloseTo(0.2, ONE_LEVEL);
        assertThat(at(image, 3, 0, 0)).isOne();
    }

    @Test
    void settingsThatCannotMeetAreRefused() {
        Scene.Builder scene = dark(head(), card(LAMP, 1, 0, 0, 0));
        assertThatThrownBy(() -> render("software", scene, "aperture=1")).hasMessageContaining("orthographic");
        assertThatThrownBy(() -> render("software", scene, "pass=depth", "supersample=2"))
                .hasMessageContaining("data pass");
    }
}
