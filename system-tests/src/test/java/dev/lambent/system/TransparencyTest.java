package dev.lambent.system;

import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.glow;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.placed;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

class TransparencyTest {
    private static final Material SMOKE = glow(0, 0, 0).with("opacity", 0).with("extinction", 0.2, 0.5, 1);

    @OnBothBackends
    void crossingSheetsBlendInTheirOrderAtEachPixel(String backend) {
        SceneObject red = card(glow(1, 0, 0).with("opacity", 0.5), 3, 0, 0, 0)
                .transformed(Matrix4.rotation(new Vector3(0, 30, 0)));
        SceneObject green = card(glow(0, 1, 0).with("opacity", 0.25), 3, 0, 0, 0)
                .transformed(Matrix4.rotation(new Vector3(0, -30, 0)));
        Image image = render(backend, dark(head(), red, green).background(Background.of(new Color(0, 0, 1))));
        assertThat(new double[] {at(image, -9, 0, 0), at(image, -9, 0, 1), at(image, -9, 0, 2)})
                .containsExactly(new double[] {0.5, 0.5 * 0.25, 0.5 * 0.75}, ONE_LEVEL);
        assertThat(new double[] {at(image, 9, 0, 0), at(image, 9, 0, 1), at(image, 9, 0, 2)})
                .containsExactly(new double[] {0.75 * 0.5, 0.25, 0.5 * 0.75}, ONE_LEVEL);
    }

    @OnBothBackends
    void shufflingTransparentObjectsChangesNothing(String backend) {
        Random random = new Random(11);
        List<SceneObject> objects = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Material material = glow(random.nextDouble(), random.nextDouble(), random.nextDouble())
                    .with("opacity", 0.1 + 0.1 * i)
                    .with("doubleSided", true);
            // Nested and crossing spheres, and cards that lie in one plane.
            objects.add(
                    i < 5
                            ? placed(
                                    Shapes.sphere(),
                                    material,
                                    0.6 + 0.4 * i,
                                    random.nextDouble(),
                                    random.nextDouble(),
                                    0)
                            : card(material, 2, i - 6.0, 0, 0));
        }
        objects.add(placed(Shapes.box(), glow(1, 1, 1), 0.4, 0, 0, 1));
        int[] first =
                render(backend, dark(head()).objects(objects), "samples=4").argb();
        assertThat(Arrays.stream(first).distinct().count()).isGreaterThan(20);
        for (int i = 0; i < 4; i++) {
            Collections.shuffle(objects, random);
            assertThat(render(backend, dark(head()).objects(objects), "samples=4")
                            .argb())
                    .isEqualTo(first);
        }
    }

    private static void assertCrossed(Image image, int right, double thickness) {
        assertThat(new double[] {at(image, right, 0, 0), at(image, right, 0, 1), at(image, right, 0, 2)})
                .containsExactly(
                        new double[] {Math.exp(-0.2 * thickness), Math.exp(-0.5 * thickness), Math.exp(-thickness)},
                        ONE_LEVEL);
    }

    @OnBothBackends
    void aMediumFollowsBeerLambertAndEndsAtWhatIsInsideIt(String backend) {
        Image image = render(
                backend,
                dark(head(), placed(Shapes.sphere(), SMOKE, 2, 0, 0, 0), card(glow(1, 1, 1), 0.3, 0, 0, 1))
                        .background(Background.of(Color.WHITE)));
        assertCrossed(image, 0, 1);
        assertCrossed(image, 12, 2 * Math.sqrt(4 - 1.2 * 1.2));
        assertCrossed(image, 25, 0);
    }

    @OnBothBackends
    void nestedMediaAddUpAndAnEyeMayBeInside(String backend) {
        Camera inside = Camera.of(new Vector3(0, 0, 1.5), Vector3.ZERO);
        Scene.Builder scene = dark(
                        inside, placed(Shapes.box(), SMOKE, 2, 0, 0, 1), placed(Shapes.box(), SMOKE, 0.25, 0, 0, 0))
                .background(Background.of(Color.WHITE));
        assertCrossed(render(backend, scene), 0, 2.5 + 0.5);
    }

    @OnBothBackends
    void aHaloTendsToItsColourWithThickness(String backend) {
        Image image = render(backend, dark(head(), placed(Shapes.box(), SMOKE.with("halo", 0.8), 1, 0, 0, 0)));
        assertThat(at(image, 0, 0, 1)).isCloseTo(0.8 * (1 - Math.exp(-0.5 * 2)), ONE_LEVEL);
    }

    @OnBothBackends
    void exponentialFogFollowsTheDistance(String backend) {
        Scene.Builder scene = dark(head(), card(glow(0, 0, 0), 1, 0, 0, 2));
        Fog fog = Fog.of("exponential").with("density", 0.1).with("color", 1);
        Image image = render(backend, scene.fog(fog));
        assertThat(at(image, 0, 0, 0)).isCloseTo(1 - Math.exp(-0.8), ONE_LEVEL);
        assertThat(at(image, 20, 0, 0)).as("the background").isZero();
        assertThat(at(render(backend, scene.fog(fog.with("squared", true))), 0, 0, 0))
                .isCloseTo(1 - Math.exp(-0.64), ONE_LEVEL);
    }

    @OnBothBackends
    void sheetsInOnePlaneAllShow(String backend) {
        Material red = glow(1, 0, 0).with("opacity", 0.5);
        Material black = glow(0, 0, 0).with("opacity", 0.25);
        Scene.Builder scene = dark(head(), card(red, 2, 0, 0, 0), card(black, 2, 0, 0, 0), card(black, 2, 0, 0, 0))
                .background(Background.of(Color.WHITE));
        assertThat(at(render(backend, scene), 3, 1, 1)).isCloseTo(0.5 * 0.75 * 0.75, ONE_LEVEL);
    }
}
