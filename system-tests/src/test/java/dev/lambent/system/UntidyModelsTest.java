package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Model files with the faults of real downloads, seen as a user sees them. */
class UntidyModelsTest {
    private static final String WALL = "mtllib m.mtl\nv -9 -9 0\nv 9 -9 0\nv 9 9 0\nv -9 9 0\n";
    private static final String LIBRARY = """
            newmtl red
            illum 0
            Kd 1 0 0
            newmtl blue
            illum 0
            Kd 0 0 1
            newmtl film
            illum 0
            Kd 0 0 1
            d 0.25
            newmtl shiny
            Kd 0.5 0 0
            Ks 1 1 1
            Ns 1
            """;

    @TempDir
    Path folder;

    private Path write(String model) throws IOException {
        Files.writeString(folder.resolve("m.mtl"), LIBRARY);
        return Files.writeString(folder.resolve("m.obj"), model);
    }

    /** Returns the mean of a channel in a slanted view of the middle of the wall. */
    private double shown(String model, String backend, double side, int channel) throws IOException {
        Scene scene = Studio.RENDERER.load(write(model), Settings.NONE).toBuilder()
                .camera(Camera.of(new Vector3(7, 3, 11 * side), Vector3.ZERO).withFov(8))
                .lights(List.of(Light.of("directional").with("direction", 0, 0, -1)))
                .build();
        Settings settings = Settings.of("backend", backend)
                .with("size", "16x16")
                .with("float-pixels", "true")
                .with("tonemap", "none");
        return Traced.mean(Studio.frame(scene, settings).image(), channel);
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void eachSideOfADoubledWallShowsItsOwnColour(String backend) throws IOException {
        String model = WALL + "usemtl blue\nf 2 1 4 3\nusemtl red\nf 1 2 3 4\n";
        assertThat(shown(model, backend, 1, 0)).isCloseTo(1, within(1e-3));
        assertThat(shown(model, backend, -1, 2)).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aDecalShowsWholeWhetherOpaqueOrBlended(String backend) throws IOException {
        String model = WALL + "v -4 -3 0\nv 5 -3 0\nv 0 5 0\nusemtl red\nf 1 2 3 4\nusemtl %s\nf 5 6 7\n";
        assertThat(shown(model.formatted("blue"), backend, 1, 2)).isCloseTo(1, within(1e-3));
        assertThat(shown(model.formatted("film"), backend, 1, 2)).isCloseTo(0.25, within(0.02));
    }

    @Test
    void aShininessOfOneLeavesTheColourItsOwn() throws IOException {
        assertThat(shown(WALL + "usemtl shiny\nf 1 2 3 4\n", "software", 1, 1)).isLessThan(0.011);
    }

    @Test
    void aSmoothingGroupIsSmoothAcrossAFaceThatIsWoundTheOtherWay() throws IOException {
        String roof = "v 0 0 1\nv 0 1 1\nv -4 0 0\nv 4 0 0\ns 1\nf 1 2 3\nf 1 2 4\n";
        Mesh mesh = Studio.RENDERER
                .load(write(roof), Settings.NONE)
                .objects()
                .get(0)
                .mesh();
        float[] normals = mesh.values(Attribute.NORMAL);
        for (int corner : new int[] {0, 3}) {
            int at = 3 * mesh.indices()[corner];
            assertThat(new Vector3(normals[at], normals[at + 1], normals[at + 2])
                            .normalize()
                            .z())
                    .isCloseTo(corner == 0 ? 1 : -1, within(1e-6));
        }
    }

    @Test
    void zbrushColoursBelongToThePartBeforeThem() throws IOException {
        String model =
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nv 0 0 1\nv 1 0 1\nv 0 1 1\n#MRGB 00ff0000ff00ff00\r\n#MRGB ff0000ff\nf 4 5 6\n";
        assertThat(Studio.RENDERER
                        .load(write(model), Settings.NONE)
                        .objects()
                        .get(0)
                        .mesh()
                        .values(Attribute.COLOR))
                .containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1);
    }

    @Test
    void aStrayIsKeptOnlyOnRequest() throws IOException {
        Path file = write(WALL + "v 900 0 0\nv 900.1 0 0\nv 900 0.1 0\nf 1 2 3 4\nf 5 6 7\n");
        assertThat(Studio.RENDERER.load(file, Settings.NONE).bounds().max().x()).isEqualTo(9);
        assertThat(Studio.RENDERER
                        .load(file, Settings.of("as-stored", "true"))
                        .bounds()
                        .max()
                        .x())
                .isGreaterThan(900);
    }
}
