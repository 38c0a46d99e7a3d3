package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static dev.lambent.system.Sets.dark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PointCloudTest {
    /** A point in each pixel, on a floor that is level on the left and rises toward the eye at 45 degrees on the right. */
    private static Scene.Builder ramp() {
        float[] points = new float[3 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            points[3 * i] = 0.1f * (i % SIDE - MIDDLE);
            points[3 * i + 1] = 0.1f * (i / SIDE - MIDDLE);
            points[3 * i + 2] = Math.max(0, points[3 * i]);
        }
        Mesh cloud = Mesh.builder(points).topology(Topology.POINTS).build();
        return Scene.builder()
                .camera(head())
                .add(SceneObject.of(cloud, Material.of("unlit").with("color", 0.8)));
    }

    @OnBothBackends
    void aSlopeIsDarkerThanALevelPart(String backend) {
        Image image = render(backend, ramp(), "point-size=1");
        assertThat(at(image, -10, 0, 0)).isCloseTo(0.8, ONE_LEVEL);
        // Three of eight neighbours are nearer, at slopes of 1 and twice the root of one half. The point is at 8.8 of
        // 10.
        double slopes = (1 + Math.sqrt(2)) / 8 * 10 / 8.8;
        assertThat(at(image, 10, 0, 0)).isCloseTo(0.8 * Math.exp(-1.2 * slopes), within(0.01));
    }

    @Test
    void itIsLeftOutOnRequestAndUnderAScenesOwnLights() {
        assertThat(at(render("software", ramp(), "effect=none"), 10, 0, 0)).isCloseTo(0.8, ONE_LEVEL);
        assertThat(at(render("software", ramp().lights(List.of())), 10, 0, 0)).isCloseTo(0.8, ONE_LEVEL);
    }

    /** Parts of 200 points are too sparse to be thinned. */
    @Property(tries = 4, seed = "5")
    void aDenseCloudLooksAsItsPartsDo(@ForAll long seed, @ForAll boolean perspective) {
        Random random = new Random(seed);
        List<SceneObject> parts = new ArrayList<>();
        float[] points = new float[3 * 20_000];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) (random.nextGaussian() * (i % 3 == 0 ? 2 : 0.7));
        }
        Material paint = Material.of("unlit").with("colorMap", TextureMap.of("noise"));
        Function<float[], SceneObject> cloud = own ->
                SceneObject.of(Mesh.builder(own).topology(Topology.POINTS).build(), paint);
        for (int from = 0; from < points.length; from += 600) {
            parts.add(cloud.apply(Arrays.copyOfRange(points, from, from + 600)));
        }
        Scene.Builder scene = dark(perspective ? Camera.of(new Vector3(1, 2, 7), Vector3.ZERO) : head());
        String size = "point-size=" + random.nextDouble(2, 6);
        int[] expected =
                render("software", scene.objects(parts), size, "samples=4").argb();
        assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(50);
        assertThat(render("software", scene.objects(List.of(cloud.apply(points))), size, "samples=4")
                        .argb())
                .isEqualTo(expected);
    }
}
