package dev.lambent.system;

import static dev.lambent.system.Sets.ONE_LEVEL;
import static dev.lambent.system.Sets.WHITE;
import static dev.lambent.system.Sets.at;
import static dev.lambent.system.Sets.card;
import static dev.lambent.system.Sets.dark;
import static dev.lambent.system.Sets.glow;
import static dev.lambent.system.Sets.head;
import static dev.lambent.system.Sets.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lambent.image.Image;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps whose texels are smaller than a pixel. */
class MinificationTest {
    private static Image image(int width, int height, IntBinaryOperator argb) {
        return Image.ofLinear(
                width,
                height,
                IntStream.range(0, width * height)
                        .map(i -> argb.applyAsInt(i % width, i / width))
                        .toArray());
    }

    /** A wire every 16 texels. */
    private static TextureMap wires() {
        return TextureMap.of(image(1024, 1024, (x, y) -> x % 16 == 0 ? 0xffffffff : 0x00ffffff));
    }

    /** The mean of the middle 21 by 21 pixels. */
    private static double mean(Image image) {
        return IntStream.range(0, 441)
                .mapToDouble(i -> at(image, i % 21 - 10, i / 21 - 10, 0))
                .average()
                .orElseThrow();
    }

    @OnBothBackends
    void wiresThinnerThanAPixelKeepTheirShareAndAddUp(String backend) {
        Material fence = glow(1, 1, 1).with("opacityMap", wires()).with("cutoff", 0.7);
        Scene.Builder scene = dark(head(), card(fence, 1.6, 0, 0, 0));
        assertThat(mean(render(backend, scene, "samples=4"))).isCloseTo(1 / 16.0, within(0.008));
        assertThat(mean(render(backend, scene.add(card(fence, 1.6, 0, 0, -1)), "samples=4")))
                .isCloseTo(1 - Math.pow(15 / 16.0, 2), within(0.015));
        assertThat(mean(render(backend, dark(head(), card(fence.with("opacity", 0.6), 1.6, 0, 0, 0)), "samples=4")))
                .isZero();
    }

    @OnBothBackends
    void aSmoothRampIsCutWhereItReachesTheCutoff(String backend) {
        TextureMap ramp = TextureMap.of(image(256, 256, (x, y) -> x << 24));
        Material material = glow(1, 1, 1).with("opacityMap", ramp).with("cutoff", 0.75);
        Image image = render(backend, dark(head(), card(material, 2, 0, 0, 0)), "samples=4");
        // Three quarters of the way is the middle of the tenth pixel.
        assertThat(at(image, 9, 0, 0)).isZero();
        assertThat(at(image, 10, 0, 0)).isCloseTo(0.5, within(0.26));
        assertThat(at(image, 11, 0, 0)).isOne();
    }

    @OnBothBackends
    void fineWiresCastTheirShareOfAShadow(String backend) {
        Material fence =
                WHITE.with("opacityMap", wires().with("scale", 16, 16, 1)).with("cutoff", 0.5);
        Scene.Builder scene = dark(head(), card(WHITE, 3, 0, 0, 0), card(fence, 3, 0, 0, 11))
                .add(Light.of("directional").with("direction", 0, 0, -1).with("shadows", true));
        assertThat(mean(render(backend, scene))).isCloseTo(15 / 16.0, within(0.015));
    }

    @OnBothBackends
    void theGapsOfAnAtlasStayOutOfItsIslands(String backend) {
        Image atlas = image(999, 750, (x, y) -> x >= 333 && x < 666 && y >= 250 && y < 500 ? 0xff00ff00 : 0xffff0000);
        float low = 1 / 3f;
        float high = 2 / 3f;
        Mesh island = Mesh.builder(new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0})
                .attribute(Attribute.UV, new float[] {low, low, high, low, high, high, low, high})
                .indices(0, 1, 2, 0, 2, 3)
                .build();
        Material material = glow(1, 1, 1).with("emissionMap", TextureMap.of(atlas));
        Image image = render(backend, dark(head(), Sets.placed(island, material, 0.55, 0, 0, 0)));
        assertThat(Sets.sum(image, 0)).isZero();
        assertThat(Sets.sum(image, 1)).isEqualTo(11 * 11);
    }

    private static Material grainy(IntBinaryOperator normals) {
        return Material.of("pbr")
                .with("baseColor", 1)
                .with("metallic", 1)
                .with("roughness", 0.3)
                .with("normalMap", TextureMap.of(image(256, 256, normals)));
    }

    /** Returns the middle of a card under a light whose halfway vector has some slopes. */
    private static double highlight(String backend, Material material, double right, double up) {
        double length = 1 + right * right + up * up;
        Light light = Light.of("directional")
                .with("direction", -2 * right / length, -2 * up / length, 1 - 2 / length)
                .with("intensity", 0.05);
        return at(render(backend, dark(head(), card(material, 1, 0, 0, 0)).add(light)), 0, 0, 0);
    }

    @OnBothBackends
    void grainWidensAHighlightByItsMeanSquareSlope(String backend) {
        Material metal = grainy((x, y) -> 0xff6060f7 + x % 2 * 0x3f0000 + y % 2 * 0x3f00);

        // Straight on, pi D V is 1 / (4 alpha^2).
        double alphaSquared = Math.pow(0.3, 4) + 2 * Math.pow(63 / 255.0, 2);
        assertThat(highlight(backend, metal, 0, 0)).isCloseTo(0.05 / (4 * alphaSquared), ONE_LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"software, 1, 0", "opengl, 1, 0", "software, 0, 1", "software, 1, 1", "software, 1, -1"})
    void groovesStretchAHighlightOnlyAcrossThemselves(String backend, int red, int green) {
        Material metal = grainy((x, y) -> {
            int tilt = (x * red + y * green) % 2 == 0 ? -32 : 32;
            return 0xff0000fb | (128 + red * tilt) << 16 | (128 + green * tilt) << 8;
        });

        double narrow = 0.3 * 0.3;
        double wide = Math.sqrt(narrow * narrow + 2 * (red * red + green * green) * Math.pow(64 / 255.0, 2));
        double peak = 0.05 / (4 * narrow * wide);
        double step = 0.09 / Math.hypot(red, green);
        // GGX falls as (1 + slope^2 / alpha^2)^-2.
        assertThat(highlight(backend, metal, 0, 0)).isCloseTo(peak, withinPercentage(6));
        assertThat(highlight(backend, metal, step * red, step * green))
                .isCloseTo(peak / Math.pow(1 + Math.pow(0.09 / wide, 2), 2), withinPercentage(8));
        assertThat(highlight(backend, metal, -step * green, step * red)).isCloseTo(peak / 4, withinPercentage(15));
    }
}
