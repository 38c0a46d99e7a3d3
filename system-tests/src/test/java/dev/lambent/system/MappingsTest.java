package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Value;
import java.util.List;
import java.util.function.BiFunction;

class MappingsTest {
    private static final double RADIUS = 3;

    /** Returns an image whose colour at u and v, each from -1 to 1 with v upward, is half of 1 plus a direction. */
    private static Image directions(int side, BiFunction<Double, Double, Vector3> direction) {
        float[] rgba = new float[4 * side * side];
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            Vector3 d = direction
                    .apply(2 * (i % side + 0.5) / side - 1, 1 - 2 * (row + 0.5) / side)
                    .normalize();
            System.arraycopy(
                    new float[] {(float) (1 + d.x()) / 2, (float) (1 + d.y()) / 2, (float) (1 + d.z()) / 2, 1},
                    0,
                    rgba,
                    4 * i,
                    4);
        }
        return Image.ofLinear(side, side, rgba);
    }

    private static List<TextureMap> surroundings() {
        Image panorama = directions(
                128, (u, v) -> new Vector3(Math.cos(Math.PI * u), Math.tan(Math.PI / 2 * v), Math.sin(Math.PI * u)));
        Image ball = directions(128, (u, v) -> mirrored(new Vector3(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)))));
        // Table 3.19 of the OpenGL 3.3 specification.
        List<Image> faces = List.of(
                directions(32, (u, v) -> new Vector3(1, v, -u)), directions(32, (u, v) -> new Vector3(-1, v, u)),
                directions(32, (u, v) -> new Vector3(u, 1, -v)), directions(32, (u, v) -> new Vector3(u, -1, v)),
                directions(32, (u, v) -> new Vector3(u, v, 1)), directions(32, (u, v) -> new Vector3(-u, v, -1)));
        return List.of(
                TextureMap.of(panorama),
                TextureMap.of("sphere-map").with("file", ball),
                TextureMap.of("panorama").with("file", new Value.Images(faces)));
    }

    private static Vector3 mirrored(Vector3 normal) {
        return normal.mul(2 * normal.z()).sub(new Vector3(0, 0, 1));
    }

    private static Vector3 onBall(int right, int up) {
        double x = 0.1 * right / RADIUS;
        double y = 0.1 * up / RADIUS;
        return new Vector3(x, y, Math.sqrt(1 - x * x - y * y));
    }

    private static void expect(Image image, int right, int up, Vector3 direction) {
        assertThat(new double[] {at(image, right, up, 0), at(image, right, up, 1), at(image, right, up, 2)})
                .as("at %d, %d", right, up)
                .containsExactly(
                        new double[] {(1 + direction.x()) / 2, (1 + direction.y()) / 2, (1 + direction.z()) / 2},
                        within(0.015));
    }

    @OnBothBackends
    void everyKindOfEnvironmentMapShowsTheMirroredDirection(String backend) {
        Vector3 tilted = new Vector3(0.36, -0.48, 0.8);
        TextureMap normals = TextureMap.of(directions(1, (u, v) -> tilted));
        for (TextureMap map : surroundings()) {
            Material mirror = glow(0, 0, 0).with("reflectionMap", map);
            Image ball = render(backend, dark(head(), placed(Shapes.sphere(), mirror, RADIUS, 0, 0, 0)));
            for (int right = -18; right <= 18; right += 3) {
                for (int up = -18; up <= 18; up += 3) {
                    expect(ball, right, up, mirrored(onBall(right, up)));
                }
            }
            expect(
                    render(backend, dark(head(), card(mirror.with("normalMap", normals), 2, 0, 0, 0))),
                    0,
                    0,
                    mirrored(tilted));
        }
    }

    @OnBothBackends
    void theTurnAboutAnAxisHasNoSeam(String backend) {
        // A jump in u that reached the filter would show the image's mean, 0.5, along the seam.
        Image turns = directions(64, (u, v) -> new Vector3(Math.cos(Math.PI * u), Math.sin(Math.PI * u), 0));
        Camera behind = Camera.of(new Vector3(0, 0, -10), Vector3.ZERO).withOrthographicHeight(0.1 * SIDE);
        for (String mapping : List.of("cylindrical", "spherical")) {
            Material material =
                    glow(1, 1, 1).with("emissionMap", TextureMap.of(turns).with("mapping", mapping));
            Image image = render(backend, dark(behind, placed(Shapes.sphere(), material, RADIUS, 0, 0, 0)));
            for (int right = -20; right <= 20; right++) {
                Vector3 point = onBall(right, 7);
                expect(image, right, 7, new Vector3(-point.z(), -point.x(), 0).normalize());
            }
        }
    }

    @OnBothBackends
    void triplanarMappingBlendsThreeProjectionsByTheNormal(String backend) {
        Material material = glow(1, 1, 1)
                .with(
                        "emissionMap",
                        TextureMap.of("gradient").with("mapping", "triplanar").with("sharpness", 2));
        Image image = render(backend, dark(head(), placed(Shapes.sphere(), material, RADIUS, 0, 0, 0)));
        for (int right = -24; right <= 24; right++) {
            Vector3 p = onBall(right, 12);
            double across = -p.z() * p.x() * Math.abs(p.x()) + p.x() * (1 - p.x() * p.x());
            assertThat(at(image, right, 12, 0)).isCloseTo((1 + across) / 2, ONE_LEVEL);
        }
    }
}
