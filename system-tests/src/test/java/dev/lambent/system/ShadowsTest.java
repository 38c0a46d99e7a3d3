package dev.lambent.system;

import static dev.lambent.system.Sets.MIDDLE;
import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.SIDE;
import static dev.lambent.system.Sets.WHITE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.placed;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.light.LightSource;
import dev.lambent.light.Receiver;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShadowsTest {
    /** Looks straight down; up in the picture is -Z, and a pixel is 0.1 units times the scale. */
    private static Camera above(double scale) {
        return Camera.of(new Vector3(0, 1.5 * scale, 0), Vector3.ZERO).withOrthographicHeight(0.1 * SIDE * scale);
    }

    private static Light lamp(String type, Vector3 position) {
        Light light = Light.of(type);
        light = type.equals("directional")
                ? light
                : light.with("position", position).with("attenuation", 1, 0, 0);
        return type.equals("point") ? light : light.with("direction", position.mul(-1));
    }

    static Stream<Arguments> lightsAndScales() {
        return Studio.BACKENDS.stream()
                .flatMap(backend -> Stream.of("directional", "spot", "point")
                        .flatMap(type -> Stream.of(1e-3, 1e3).map(scale -> Arguments.of(backend, type, scale))));
    }

    @ParameterizedTest
    @MethodSource("lightsAndScales")
    void aBoxsShadowTouchesItsFootAndNothingElseDarkens(String backend, String type, double scale) {
        Vector3 lamp = new Vector3(-6, 4, 0);
        Light light = lamp(type, lamp.mul(scale));
        Scene.Builder scene = dark(
                above(scale),
                placed(Shapes.plane(), WHITE, 5 * scale, 0, 0, 0),
                placed(Shapes.box(), WHITE, 0.43 * scale, 0, 0.43 * scale, 0));
        Image plain = render(backend, scene.lights(List.of(light)));
        Image shadowed = render(backend, scene.lights(List.of(light.with("shadows", true))));
        int checked = 0;
        for (int right = -MIDDLE; right <= MIDDLE; right++) {
            for (int up = -MIDDLE; up <= MIDDLE; up++) {
                Vector3 floor = new Vector3(0.1 * right, 0, -0.1 * up);
                Vector3 toLight = type.equals("directional") ? lamp : lamp.sub(floor);
                boolean onTop = Math.max(Math.abs(right), Math.abs(up)) <= 4;
                if (onTop || !hitsBox(floor, toLight, 0.47)) {
                    assertThat(at(shadowed, right, up, 0))
                            .as("lit at %d, %d", right, up)
                            .isEqualTo(at(plain, right, up, 0));
                } else if (hitsBox(floor, toLight, 0.39)) {
                    assertThat(at(shadowed, right, up, 0))
                            .as("dark at %d, %d", right, up)
                            .isZero();
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(70);
        assertThat(at(shadowed, 5, 0, 0)).as("beside the foot").isZero();
    }

    /** The slab test, against a box about the real one's centre. */
    private static boolean hitsBox(Vector3 from, Vector3 along, double half) {
        double[] start = {from.x(), from.y() - 0.43, from.z()};
        double[] step = {along.x(), along.y(), along.z() + 1e-12};
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double one = (-half - start[axis]) / step[axis];
            double other = (half - start[axis]) / step[axis];
            enter = Math.max(enter, Math.min(one, other));
            leave = Math.min(leave, Math.max(one, other));
        }
        return enter < leave;
    }

    @OnBothBackends
    void aSphereHasNoAcneOnItsLitSide(String backend) {
        for (String type : List.of("directional", "point")) {
            Light light = lamp(type, new Vector3(3, 4, 5));
            Scene.Builder scene = dark(head(), placed(Shapes.sphere(), WHITE, 3, 0, 0, 0));
            Image plain = render(backend, scene.lights(List.of(light)));
            Image shadowed = render(backend, scene.lights(List.of(light.with("shadows", true))));
            for (int i = 0; i < SIDE * SIDE; i++) {
                if (plain.get(i % SIDE, i / SIDE, 0) > 0.1) {
                    assertThat(shadowed.argb()[i]).isEqualTo(plain.argb()[i]);
                }
            }
        }
    }

    @OnBothBackends
    void aSmallObjectOnAFloorToTheHorizonKeepsItsShadow(String backend) {
        Camera low = Camera.of(new Vector3(1, 0.6, 4), new Vector3(1, 0, 0)).withFov(30);
        Scene.Builder scene = dark(
                        low, placed(Shapes.plane(), WHITE, 5000, 0, 0, 0), placed(Shapes.box(), WHITE, 0.3, 0, 1, 0))
                .add(Light.of("directional").with("direction", 1, -1, 0).with("shadows", true));
        Image image = render(backend, scene);
        // The shadow spans x from 0.4 to 1.6, and a pixel is 0.033 wide there.
        assertThat(at(image, 16, 0, 0)).isZero();
        assertThat(at(image, 20, 0, 0)).isCloseTo(Math.sqrt(0.5), ONE_LEVEL);
    }

    @OnBothBackends
    void eachOfSeveralLightsHasItsOwnShadow(String backend) {
        Scene.Builder scene = dark(
                        above(1),
                        placed(Shapes.plane(), WHITE, 5, 0, 0, 0),
                        placed(Shapes.sphere(), WHITE, 0.3, 0, 2, 0))
                .add(lamp("point", new Vector3(-2, 4, 0)).with("color", 1, 0, 0).with("shadows", true))
                .add(lamp("point", new Vector3(2, 4, 0)).with("color", 0, 1, 0).with("shadows", true));
        Image image = render(backend, scene);
        assertThat(new double[] {at(image, 20, 0, 0), at(image, 20, 0, 1), at(image, -20, 0, 0), at(image, -20, 0, 1)})
                .containsExactly(new double[] {0, 1, 1, 0}, ONE_LEVEL);
    }

    @OnBothBackends
    void aCutOutCastsACutOutShadow(String backend) {
        TextureMap leftHalf =
                TextureMap.of(Image.ofGray(2, 1, new float[] {1, 0})).with("filter", "nearest");
        Scene.Builder scene = dark(
                        above(1),
                        placed(Shapes.plane(), WHITE, 5, 0, 0, 0),
                        placed(
                                Shapes.plane(),
                                WHITE.with("opacityMap", leftHalf).with("cutoff", 0.5),
                                2,
                                0,
                                2,
                                0))
                .add(Light.of("directional").with("shadows", true));
        Image image = render(backend, scene);
        assertThat(at(image, -10, 0, 0)).isZero();
        assertThat(at(image, 10, 0, 0)).isOne();
    }

    @OnBothBackends
    void anAreaLightsPenumbraFollowsTheShareOfTheLightThatIsSeen(String backend) {
        // An edge over x = 0, midway up to a light 2 wide, hides the share (1 - x) / 2 from a point at x.
        Light light = Light.of("area")
                .with("position", 0, 20, 0)
                .with("edges", 2, 0, 0, 0, 0, 2)
                .with("intensity", 250);
        Scene.Builder scene =
                dark(above(1), placed(Shapes.plane(), WHITE, 5, 0, 0, 0), placed(Shapes.plane(), WHITE, 5, -5, 10, 0));
        Image plain = render(backend, scene.lights(List.of(light)));
        Image shadowed = render(backend, scene.lights(List.of(light.with("shadows", true))));
        for (int right = -15; right <= 15; right++) {
            assertThat(at(shadowed, right, 0, 0) / at(plain, right, 0, 0))
                    .as("at %d", right)
                    .isCloseTo(Math.max(0, Math.min(1, (1 + 0.1 * right) / 2)), within(0.04));
        }
    }

    @OnBothBackends
    void theGroundShowsOnlyTheShadowOverATransparentBackground(String backend) {
        Camera camera = Camera.of(new Vector3(0, 9, 0), Vector3.ZERO).withOrthographicHeight(0.1 * SIDE);
        Scene.Builder scene = dark(camera, placed(Shapes.box(), WHITE, 1, 0, 1, 0))
                .background(Background.TRANSPARENT)
                .add(Light.of("ambient").with("intensity", 0.25))
                .add(Light.of("directional").with("direction", 0.6, -0.8, 0).with("shadows", true));
        Image image = render(backend, scene, "ground=true");
        assertThat(at(image, -20, 0, 3)).isZero();
        assertThat(at(image, 20, 0, 3)).isCloseTo(0.8 / (0.8 + 0.25), ONE_LEVEL);
        assertThat(at(image, 20, 0, 0)).isZero();
    }

    @Test
    void aLightThatCannotCastShadowsSaysSo() {
        LightSource glow = new LightSource() {
            @Override
            public String name() {
                return "glow";
            }

            @Override
            public Vec3 illuminate(dev.lambent.plugin.Arguments light, Receiver receiver) {
                return receiver.ambient();
            }
        };
        Scene scene = dark(head(), card(WHITE, 1, 0, 0, 0))
                .add(Light.of("glow").with("shadows", true))
                .build();
        try (Renderer renderer = Renderer.builder()
                .plugins(Plugins.discover().with(List.of(glow)))
                .build()) {
            assertThatThrownBy(() -> renderer.render(scene, Settings.NONE))
                    .hasMessage("a light of type glow cannot cast shadows");
        }
    }

    @OnBothBackends
    void glassAndTranslucentSheetsCastWhatTheyLetThrough(String backend) {
        Material glass = Material.of("pbr")
                .with("baseColor", 1, 0.5, 0.25)
                .with("roughness", 0)
                .with("transmission", 1);
        Scene.Builder scene = dark(
                above(1),
                placed(Shapes.plane(), WHITE, 5, 0, 0, 0),
                placed(Shapes.plane(), glass, 1, 0, 2, 0),
                placed(Shapes.plane(), WHITE.with("opacity", 0.25), 1, 0, 3, 0),
                placed(Shapes.plane(), WHITE.with("opacity", 0.9), 1, 0, -1, 0));
        Light area = Light.of("area")
                .with("position", 0, 20, 0)
                .with("edges", 2, 0, 0, 0, 0, 2)
                .with("intensity", 250);
        Vector3 overhead = new Vector3(0, 20, 0);
        for (Light light : List.of(lamp("directional", overhead), lamp("point", overhead), area)) {
            Image plain = render(backend, scene.lights(List.of(light)));
            Image shadowed = render(backend, scene.lights(List.of(light.with("shadows", true))));
            for (int channel = 0; channel < 3; channel++) {
                assertThat(at(shadowed, 0, 0, channel) / at(plain, 0, 0, channel))
                        .as(light.type())
                        .isCloseTo(0.75 * 0.96 / (1 << channel), within(0.012));
                assertThat(at(shadowed, 25, 0, channel)).isEqualTo(at(plain, 25, 0, channel));
            }
        }
    }

    @OnBothBackends
    void aDistantLampKeepsAThinShadowAmongFarBuildings(String backend) {
        Scene.Builder scene = dark(
                        above(0.1),
                        placed(Shapes.plane(), WHITE, 900, 0, 0, 0),
                        placed(Shapes.box(), WHITE, 0.025, 0, 1, 0),
                        placed(Shapes.box(), WHITE, 40, 500, 40, 300),
                        placed(Shapes.box(), WHITE, 40, -400, 40, -300))
                .add(lamp("point", new Vector3(0, 80, 0)).with("shadows", true));
        Image image = render(backend, scene);
        // The shadow reaches 2.5 pixels each way.
        assertThat(new double[] {at(image, 2, 2, 0), at(image, 3, 0, 0), at(image, 0, -3, 0)})
                .containsExactly(new double[] {0, 1, 1}, ONE_LEVEL);
    }

    @Test
    void aCoinAboveAHugeFloorKeepsItsShadow() {
        Scene.Builder scene = dark(
                        above(0.01),
                        placed(Shapes.plane(), WHITE, 5e4, 0, 0, 0),
                        placed(Shapes.plane(), WHITE, 0.01, -0.02, 0.02, 0))
                .add(Light.of("directional").with("direction", 1, -1, 0).with("shadows", true));
        Image image = render("software", scene);
        assertThat(at(image, 8, 0, 0)).isZero();
        assertThat(at(image, 12, 0, 0)).isCloseTo(Math.sqrt(0.5), ONE_LEVEL);
    }

    @OnBothBackends
    void noLightEntersAlongTheEdgesOfAHutWithThinWalls(String backend) {
        Material wall = WHITE.with("doubleSided", true);
        Camera inside =
                Camera.of(new Vector3(0.5, 0.6, 0.5), new Vector3(-1, 0, -0.5)).withFov(80);
        Scene.Builder scene =
                dark(inside, placed(Shapes.plane(), wall, 4, 0, 0, 0), placed(Shapes.box(), wall, 1, 0, 0.5, 0));
        for (String type : List.of("directional", "spot")) {
            Light light = lamp(type, new Vector3(-6, 5, -4)).with("shadows", true);
            int[] pixels = render(backend, scene.lights(List.of(light)), "size=200x200")
                    .argb();
            // The view holds three edges, and the one point where they meet, at which a map cannot tell the sides
            // apart.
            assertThat(Arrays.stream(pixels)
                            .filter(pixel -> pixel != 0xff000000)
                            .count())
                    .as(type)
                    .isLessThanOrEqualTo(1);
        }
    }

    @OnBothBackends
    void theWidePenumbraOfAThinRodHasNoStreaks(String backend) {
        Light light = Light.of("area")
                .with("position", 0, 20, 0)
                .with("edges", 4, 0, 0, 0, 0, 4)
                .with("intensity", 60);
        SceneObject rod = SceneObject.of(Shapes.plane(), WHITE)
                .transformed(Matrix4.scaling(new Vector3(0.1, 1, 9))
                        .then(Matrix4.rotation(new Vector3(0, 45, 0)))
                        .then(Matrix4.translation(new Vector3(0, 10, 0))));
        Scene.Builder scene = dark(above(1), placed(Shapes.plane(), WHITE, 5, 0, 0, 0), rod);
        Image plain = render(backend, scene.lights(List.of(light)));
        Image shadowed = render(backend, scene.lights(List.of(light.with("shadows", true))));
        for (int right = 3; right <= 20; right++) {
            double lost = 0;
            for (int along = -10; along <= 10; along++) {
                lost += (1 - at(shadowed, right - along, along, 0) / at(plain, right - along, along, 0)) / 21;
            }
            // Midway up, the rod hides a strip of twice its width, parallel to the light's diagonal.
            double strip = 4 * Math.sqrt(2) - 2 * 0.1 * right / Math.sqrt(2);
            assertThat(lost).as("at %d", right).isCloseTo(0.4 * strip / 16, within(0.02));
        }
    }

    @OnBothBackends
    void aHugeFloorDoesNotShadowItself(String backend) {
        Scene.Builder scene = dark(
                        above(1),
                        placed(Shapes.plane(), WHITE, 5e4, 0, 0, 0),
                        placed(Shapes.sphere(), WHITE, 0.5, -2, 2, 0))
                .add(Light.of("directional").with("direction", 1, -1, 0).with("shadows", true));
        Image image = render(backend, scene);
        assertThat(at(image, 0, 0, 0)).isZero();
        // Within the map, which spans the ball's box, and outside the ellipse.
        assertThat(at(image, 7, 4, 0)).isCloseTo(Math.sqrt(0.5), ONE_LEVEL);
    }

    @OnBothBackends
    void mapsThatAreKeptFromEarlierViewsGiveTheSamePicture(String backend) {
        Light sun = lamp("directional", new Vector3(-6, 4, 1)).with("shadows", true);
        Camera camera = Camera.of(new Vector3(0, 2, 3), Vector3.ZERO);
        Scene.Builder scene = dark(
                        camera,
                        placed(Shapes.plane(), WHITE, 30, 0, 0, 0),
                        placed(Shapes.box(), WHITE, 0.4, 0, 0.4, 0),
                        placed(Shapes.box(), WHITE, 1, -8, 1, -9))
                .lights(List.of(sun));
        int[] first = render(backend, scene).argb();
        int[] turned = render(backend, scene.camera(camera.orbited(120))).argb();
        render(backend, scene.camera(camera.orbited(240)));
        assertThat(render(backend, scene.camera(camera)).argb())
                .isEqualTo(first)
                .isNotEqualTo(turned);
        assertThat(render(
                                backend,
                                scene.lights(List.of(lamp("directional", new Vector3(6, 4, 1))
                                        .with("shadows", true))))
                        .argb())
                .isNotEqualTo(first);
    }
}
