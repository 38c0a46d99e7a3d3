package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.scene.Material;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisplacedNormalsTest {
    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aCoarseCylinderStaysSmoothWhereTheHeightIsEven(String backend) {
        Material swollen = WHITE.with("heightMap", TextureMap.of(Image.ofGray(1, 1, new float[] {0.6f})))
                .with("relief", "displacement")
                .with("tessellation", 64);
        Image normals = render(
                backend,
                dark(head(), placed(Shapes.cylinder(24), swollen, 3, 0, 0, 0)),
                "pass=normal",
                "float-pixels=true");
        // Facets of 15 degrees would be off by up to 0.13.
        for (int right = -20; right <= 20; right++) {
            assertThat(2 * at(normals, right, 0, 0) - 1).as("at %d", right).isCloseTo(right / 30.0, within(0.015));
        }
    }
}
