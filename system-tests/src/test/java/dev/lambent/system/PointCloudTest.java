package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.util.List;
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
}
