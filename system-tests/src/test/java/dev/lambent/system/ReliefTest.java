package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A wall 6.4 units wide fills the picture. It has two ridges, whose height is a cosine of x. */
class ReliefTest {
    private static final double HALF = 3.2;
    private static final double HEIGHT = 0.8;
    private static final double WAVE = 2 * Math.PI / HALF;
    private static final int TEXELS = 256;
    private static final int REACH = 22;
    private static final TextureMap RIDGES = TextureMap.of(ridges());
    private static final Material WALL = WHITE.with("heightMap", RIDGES)
            .with("heightScale", HEIGHT)
            .with("heightLevel", 1)
            .with("tessellation", 192);

    private static double elevation(double x) {
        return HEIGHT * (Math.cos(WAVE * x) - 1) / 2;
    }

    private static Vector3 normal(double x) {
        return new Vector3(HEIGHT * WAVE * Math.sin(WAVE * x) / 2, 0, 1).normalize();
    }

    private static double xOf(int texel) {
        return (2 * (texel % TEXELS + 0.5) / TEXELS - 1) * HALF;
    }

    private static Image ridges() {
        float[] heights = new float[TEXELS * TEXELS];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float) (1 + elevation(xOf(i)) / HEIGHT);
        }
        return Image.ofGray(TEXELS, TEXELS, heights);
    }

    /** A map with a rotation finds its own directions instead of the mesh's tangents. */
    private static Material normalMapped(double rotation) {
        float[] rgba = new float[4 * TEXELS];
        for (int i = 0; i < TEXELS; i++) {
            Vector3 normal = normal(xOf(i));
            System.arraycopy(
                    new float[] {(float) (normal.x() + 1) / 2, 0.5f, (float) (normal.z() + 1) / 2, 1},
                    0,
                    rgba,
                    4 * i,
                    4);
        }
        TextureMap map = TextureMap.of(Image.ofLinear(TEXELS, 1, rgba));
        return WHITE.with("normalMap", rotation == 0 ? map : map.with("rotation", rotation));
    }

    private static Light from(Vector3 toLight) {
        return Light.of("directional").with("direction", toLight.mul(-1));
    }

    /** The ridges are symmetric, so a wall whose u runs the other way has the same shape. */
    private static SceneObject wall(Material material, boolean mirrored) {
        Mesh plane = Shapes.plane();
        float[] uv = plane.values(Attribute.UV).clone();
        for (int i = 0; mirrored && i < uv.length; i += 2) {
            uv[i] = 1 - uv[i];
        }
        return SceneObject.of(plane.toBuilder().attribute(Attribute.UV, uv).build(), material)
                .transformed(
                        Matrix4.rotation(new Vector3(90, 0, 0)).then(Matrix4.scaling(new Vector3(HALF, HALF, HALF))));
    }

    @OnBothBackends
    void bumpsNormalsAndDisplacementShadeAsTheFormulaFromEitherSideAndMirrored(String backend) {
        Map<String, Material> ways = Map.of(
                "bump",
                WALL,
                "normal map",
                normalMapped(0),
                "turned normal map",
                normalMapped(360),
                "parallax occlusion",
                WALL.with("relief", "parallax-occlusion"),
                "displacement",
                WALL.with("relief", "displacement"));
        ways.forEach((name, material) -> {
            for (int side : new int[] {1, -1}) {
                for (boolean mirrored : new boolean[] {false, true}) {
                    Vector3 toLight = new Vector3(0.5, 0.3, side).normalize();
                    Camera camera = Camera.of(new Vector3(0, 0, 10 * side), Vector3.ZERO)
                            .withOrthographicHeight(0.1 * SIDE);
                    Image image = render(
                            backend,
                            dark(camera, wall(material.with("doubleSided", true), mirrored))
                                    .add(from(toLight)));
                    for (int right = -REACH; right <= REACH; right++) {
                        assertThat(at(image, right, 3, 0))
                                .as("%s, side %d, mirrored %b, at %d", name, side, mirrored, right)
                                .isCloseTo(normal(0.1 * right * side).mul(side).dot(toLight), within(0.02));
                    }
                }
            }
        });
    }

    @OnBothBackends
    void parallaxOcclusionSeesThePointThatDisplacementDoes(String backend) {
        // The wall glows with its own u, so a pixel tells which point it shows.
        Material ruler = WALL.with("diffuse", 0).with("emission", 1).with("emissionMap", TextureMap.of("gradient"));
        Camera slanted = Camera.of(new Vector3(7, 0, 7), Vector3.ZERO).withOrthographicHeight(0.05 * SIDE);
        Function<String, Image> by =
                relief -> render(backend, dark(slanted, wall(ruler.with("relief", relief), false)));
        Image real = by.apply("displacement");
        assertThat(largestDifference(by.apply("parallax-occlusion"), real)).isLessThan(0.01);
        Image offset = by.apply("parallax");
        for (int right = -REACH; right <= REACH; right++) {
            double x = 0.05 * right * Math.sqrt(2);
            assertThat(at(offset, right, 0, 0))
                    .isCloseTo(0.5 + (x + elevation(x) / Math.sqrt(2)) / (2 * HALF), ONE_LEVEL);
        }
        assertThat(largestDifference(by.apply("bump"), real)).isGreaterThan(0.1);
    }

    private static double largestDifference(Image one, Image other) {
        return IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(right -> Math.abs(at(one, right, 0, 0) - at(other, right, 0, 0)))
                .max()
                .orElseThrow();
    }

    @OnBothBackends
    void shadowsEndWithinAPixelOfWhereTheRidgesCastThem(String backend) {
        Vector3 toLight = new Vector3(1, 0, 0.3).normalize();
        for (String relief : List.of("parallax-occlusion", "horizon", "displacement")) {
            Image image = render(
                    backend,
                    dark(head(), wall(WALL.with("relief", relief).with("reliefSoftness", 1), false))
                            .add(from(toLight).with("shadows", true)));
            int shadowed = 0;
            for (int right = -REACH; right <= REACH; right++) {
                double x = 0.1 * right;
                double lit = normal(x).dot(toLight);
                if (isHidden(x - 0.1) == isHidden(x + 0.1)) {
                    assertThat(at(image, right, 0, 0))
                            .as("%s at %d", relief, right)
                            .isCloseTo(isHidden(x) ? 0 : lit, within(0.03));
                    shadowed += isHidden(x) && lit > 0.2 ? 1 : 0;
                }
            }
            assertThat(shadowed).as("pixels that face the light, yet are dark").isGreaterThan(3);
        }
    }

    private static boolean isHidden(double x) {
        return IntStream.range(1, 400).anyMatch(step -> elevation(x + 0.01 * step) > elevation(x) + 0.003 * step);
    }

    @OnBothBackends
    void displacementLeavesNoCrack(String backend) {
        // Each face and each side of a seam reads other heights. The inside is red, and would show through a crack.
        TextureMap uneven = TextureMap.of("noise").with("mapping", "uv");
        Material skin = glow(0, 1, 0)
                .with("heightMap", uneven)
                .with("heightScale", 0.5)
                .with("heightLevel", 0)
                .with("relief", "displacement")
                .with("tessellation", 24);
        for (Mesh mesh : List.of(Shapes.box(), Shapes.sphere())) {
            Camera camera = Camera.of(new Vector3(2, 4, -6), Vector3.ZERO);
            Image image = render(
                    backend,
                    dark(camera, SceneObject.of(mesh, skin), placed(mesh, glow(1, 0, 0), 0.97, 0, 0, 0)),
                    "size=257x257");
            assertThat(sum(image, 1)).isGreaterThan(5000);
            assertThat(sum(image, 0)).isZero();
        }
    }

    @OnBothBackends
    void displacementChangesTheOutlineAndTheShadow(String backend) {
        TextureMap one = TextureMap.of(Image.ofGray(1, 1, new float[] {1}));
        TextureMap outward = TextureMap.of(Image.ofLinear(1, 1, new float[] {0.5f, 0.5f, 1, 1}));
        Material green = glow(0, 1, 0).with("tessellation", 16);
        for (Material grown : List.of(
                green.with("heightMap", one).with("heightScale", 1).with("relief", "displacement"),
                green.with("displacementMap", outward).with("displacementScale", 1))) {
            Image image = render(
                    backend,
                    dark(
                                    head(),
                                    placed(Shapes.sphere(), grown, 0.5, -2, 0, 4),
                                    card(WHITE.with("diffuse", 1, 0, 0), 9, 0, 0, 0))
                            .add(from(new Vector3(-0.6, 0, 0.8)).with("shadows", true)));
            // The radius grows from 5 pixels to 10, and a slanted light stretches the shadow by 1 / 0.8.
            double disc = Math.PI * 100;
            assertThat(sum(image, 1)).isCloseTo(disc, within(12.0));
            assertThat(SIDE * SIDE - sum(image, 1) - sum(image, 0) / at(image, 0, 30, 0))
                    .isCloseTo(disc / 0.8, within(20.0));
        }
    }

    @Test
    void horizonMappingAsksForAnImage() {
        Material material = WHITE.with("heightMap", TextureMap.of("brick")).with("relief", "horizon");
        assertThatThrownBy(() -> render(
                        "software", dark(head(), card(material, 1, 0, 0, 0)).add(from(Vector3.UP))))
                .hasMessageContaining("relief: horizon needs a heightMap of one image");
    }
}
