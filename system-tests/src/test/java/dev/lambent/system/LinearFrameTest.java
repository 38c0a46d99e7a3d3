package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.Frame;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Effect;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fog, blending, exposure and effects on every backend. The picture spans 4 units in 64 pixels. */
@ParameterizedClass
@ValueSource(strings = {"software", "opengl", "raytrace"})
class LinearFrameTest {
    private static final Material BLACK = Material.of("lambert").with("diffuse", 0);

    private final String backend;

    LinearFrameTest(String backend) {
        this.backend = backend;
    }

    /** Khronos PBR Neutral, for a grey. */
    private static double neutral(double grey) {
        double lowered = grey - (grey < 0.08 ? grey - 6.25 * grey * grey : 0.04);
        return lowered < 0.76 ? lowered : 1 - 0.24 * 0.24 / (lowered + 0.24 - 0.76);
    }

    private static SceneObject card(Material material, double half, double z) {
        return SceneObject.of(Shapes.plane(), material)
                .transformed(Matrix4.rotation(new Vector3(90, 0, 0)))
                .transformed(Matrix4.scaling(new Vector3(half, half, half)))
                .transformed(Matrix4.translation(new Vector3(0, 0, z)));
    }

    private static Scene.Builder scene(double background, SceneObject... objects) {
        return Scene.builder()
                .objects(List.of(objects))
                .lights(List.of())
                .background(Background.of(new Color(background, background, background)))
                .camera(Camera.of(new Vector3(0, 0, 10), Vector3.ZERO).withOrthographicHeight(4));
    }

    private Image draw(Scene.Builder scene, String... settings) {
        Settings all = Settings.of("size", "64x64").with("float-pixels", "true");
        all = backend.equals("raytrace") ? all.with("paths", "64").with("bounces", "0") : all;
        for (int i = 0; i < settings.length; i += 2) {
            all = all.with(settings[i], settings[i + 1]);
        }
        return Studio.frame(scene.build(), all.with("backend", backend)).image();
    }

    private static double mean(Image image, int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .flatMap(y -> IntStream.range(from, to).mapToObj(x -> image.get(x, y, 1)))
                .collect(Collectors.averagingDouble(Float::doubleValue));
    }

    @ParameterizedTest
    @CsvSource({"neutral, 0.03", "neutral, 1", "aces, 0.5", "agx, 0.9"})
    void fullFogIsItsBackground(String tonemap, double level) {
        Fog fog = Fog.of("linear").with("color", level).with("start", 1).with("end", 2);
        Image image =
                draw(scene(level, card(BLACK.with("emission", 5), 1, 0)).fog(fog), "tonemap", tonemap, "exposure", "2");
        assertThat(mean(image, 24, 40)).isCloseTo(level, within(1e-3));
        assertThat(mean(image, 0, 8)).isCloseTo(level, within(1e-3));
    }

    @Test
    void transparencyBlendsInLight() {
        Image image = draw(scene(0.3, card(BLACK.with("emission", 4).with("opacity", 0.5), 1, 1), card(BLACK, 1.5, 0)));
        assertThat(mean(image, 24, 40)).isCloseTo(neutral(2), within(0.01));
    }

    @Test
    void unlitColoursBlendExactlyWhateverTheExposure() {
        Material unlit = Material.of("unlit").with("color", 0.9).with("opacity", 0.5);
        Image image = draw(scene(0.2, card(unlit, 1, 0)), "exposure", "-3", "tonemap", "aces");
        assertThat(mean(image, 24, 40)).isCloseTo(0.55, within(0.01));
    }

    @Test
    void exposureIsInStops() {
        assertThat(mean(draw(scene(0, card(BLACK.with("emission", 0.1), 1, 0)), "exposure", "2.5"), 24, 40))
                .isCloseTo(neutral(0.1 * Math.pow(2, 2.5)), within(1e-3));
    }

    /** The card's side halves a column of pixels. A bloom of no strength makes the frame take the way of effects. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "bloom"})
    void theEdgeOfALampStaysSmooth(String effect) {
        Scene.Builder scene = scene(0, card(BLACK.with("emission", 50), 1 + 1 / 32.0, 0))
                .effects(List.of(Effect.of("bloom").with("strength", 0)));
        Image image = draw(scene, "effect", effect);
        assertThat((double) image.get(48, 32, 1)).isCloseTo(neutral(50) / 2, within(0.02));
        assertThat((double) image.get(40, 32, 1)).isCloseTo(neutral(50), within(1e-3));
    }

    @Test
    void bloomAddsItsShareOfTheExcessAroundALamp() {
        Scene.Builder scene = scene(0, card(BLACK.with("emission", 11), 0.25, 0));
        Image image = draw(
                scene, "tonemap", "none", "effect", "bloom", "effect.strength", "0.5", "effect.bloom.spread", "0.4");
        double area = 1 / 64.0;
        assertThat(mean(image, 0, 64)).isCloseTo(area * (11 + 0.5 * 10), withinPercentage(1));
        assertThat(image.get(38, 32, 1))
                .isGreaterThan(image.get(44, 32, 1))
                .isCloseTo(image.get(32, 25, 1), withinPercentage(1));
        assertThat(image.get(44, 32, 1)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 6})
    void anOutlineHasItsWidthAndColourAndLiesOnTheEdge(double width) {
        Scene.Builder scene = scene(0, card(BLACK, 1, 0))
                .effects(List.of(Effect.of("outline").with("color", 0.5).with("width", width)));
        Image image = draw(scene, "tonemap", "none");
        double sum =
                IntStream.range(32, 64).mapToDouble(x -> image.get(x, 32, 1)).sum();
        assertThat(sum).isCloseTo(0.5 * width, within(0.01));
        assertThat(IntStream.range(32, 64)
                                .mapToDouble(x -> (x + 0.5) * image.get(x, 32, 1))
                                .sum()
                        / sum)
                .isCloseTo(48, within(0.05));
        assertThat(mean(image, 24, 40)).isZero();
    }

    @Test
    void passesDrawnTogetherEqualThoseDrawnAlone() {
        Scene scene = scene(
                        0.1, SceneObject.of(Shapes.torus(), Material.DEFAULT), card(BLACK.with("emission", 1), 0.7, 0))
                .build();
        Settings settings =
                Settings.of("size", "32x32").with("backend", backend).with("view", "iso");
        Frame all = Studio.frame(scene, settings.with("pass", "color,depth,normal,id,albedo,mask"));
        for (String pass : all.passes()) {
            assertThat(all.pass(pass).image().toLinear().floats())
                    .as(pass)
                    .isEqualTo(Studio.frame(scene, settings.with("pass", pass))
                            .image()
                            .toLinear()
                            .floats());
        }
    }
}
