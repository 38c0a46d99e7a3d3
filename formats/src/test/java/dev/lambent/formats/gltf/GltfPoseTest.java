package dev.lambent.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.SceneObject;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfPoseTest {
    private final GltfFile file;

    GltfPoseTest(@TempDir Path path) {
        file = new GltfFile(path);
    }

    /** Animates node 0 with keys at 1 and 3 seconds. */
    private void animate(String property, String interpolation, int output) {
        file.add(
                "animations",
                "{'name':'" + property + "','channels':[{'sampler':0,'target':{'node':0,'path':'" + property
                        + "'}}],'samplers':[{'input':" + file.floats(1, 1, 3) + ",'interpolation':'" + interpolation
                        + "','output':" + output + "}]}");
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0, 2", "LINEAR, 1.5, 3", "LINEAR, 9, 6", "STEP, 2.9, 2", "STEP, 3, 6"})
    void keysAreInterpolatedAndHeldAtTheEnds(String interpolation, String time, double z) {
        animate("translation", interpolation, file.floats(3, 0, 0, 2, 0, 0, 6));
        file.triangle("", "");
        assertThat(file.load().bounds().min().z()).isZero();
        assertThat(file.setting("time", time).load().bounds().min().z()).isEqualTo(z);
    }

    @Test
    void aSplineReproducesACubic() {
        // z = t^3, whose slope is 3 t^2; the outer tangents must not matter.
        animate("translation", "CUBICSPLINE", file.floats(3, 0, 0, 99, 0, 0, 1, 0, 0, 3, 0, 0, 27, 0, 0, 27, 0, 0, 99));
        assertThat(file.triangle("", "")
                        .setting("time", "1.5")
                        .load()
                        .bounds()
                        .min()
                        .z())
                .isCloseTo(3.375, within(1e-9));
    }

    @Test
    void rotationsTurnEvenlyTheShorterWay() {
        animate("rotation", "LINEAR", file.floats(4, 0, 0, 0, 1, 0, 0, -Math.sqrt(0.75), -0.5));
        double cosine = Math.sqrt(0.75);
        GltfFile.assertCorners(
                file.triangle("", "").setting("time", "1.5").object(), 0, 0, 0, cosine, 0.5, 0, -0.5, cosine, 0);
    }

    @Test
    void animationsAreChosenSinglyOrAll() {
        animate("translation", "STEP", file.floats(3, 0, 0, 2, 0, 0, 2));
        animate("scale", "STEP", file.floats(3, 3, 3, 3, 3, 3, 3));
        file.triangle("", "");
        assertThat(file.setting("animation", "scale").load().bounds().max()).isEqualTo(new Vector3(3, 3, 0));
        assertThat(file.setting("animation", "all").load().bounds().max()).isEqualTo(new Vector3(3, 3, 2));
        file.setting("animation", "2").assertRefused("no animation \"2\"", "1 \"scale\"");
    }

    @Test
    void morphWeightsComeFromTheMeshTheNodeOrTheAnimation() {
        animate("weights", "LINEAR", file.floats(1, 0, 0, 2, 4));
        file.set(
                        "meshes",
                        "[{'weights':[1,0],'primitives':[{'mode':0,'attributes':{'POSITION':" + file.floats(3, 1, 1, 1)
                                + "},'targets':[{'POSITION':" + file.floats(3, 1, 0, 0) + "},{'POSITION':"
                                + file.floats(3, 0, 1, 0) + "}]}]}]")
                .set("nodes", "[{'mesh':0,'children':[1]},{'mesh':0,'weights':[0,0.5]}]");
        GltfFile.assertCorners(file.object(), 2, 1, 1);
        GltfFile.assertCorners(file.load().objects().get(1), 1, 1.5, 1);
        GltfFile.assertCorners(file.setting("time", "2").object(), 2, 3, 1);
    }

    private void skinned(int lastJoint) {
        file.triangle(
                        ",'NORMAL':" + file.floats(3, 1, 0, 0, 1, 0, 0, 1, 0, 0)
                                + ",'JOINTS_0':"
                                + file.accessor(5121, 4, "", 0, 9, 0, 0, lastJoint, 0, 0, 0, 0, 0, 0, 0)
                                + ",'WEIGHTS_0':" + file.floats(4, 1, 0, 0, 0, 1, 0, 0, 0, 0.4, 0, 0, 0)
                                + ",'JOINTS_1':" + file.accessor(5121, 4, "", 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0)
                                + ",'WEIGHTS_1':" + file.floats(4, 0, 0, 0, 0, 0, 0, 0, 0, 0.4, 0, 0, 0),
                        "")
                .set(
                        "skins",
                        "[{'joints':[1,2],'inverseBindMatrices':"
                                + file.floats(
                                        16, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0,
                                        0, 1, 0, 0, 0, -2, 1)
                                + "}]");
    }

    @Test
    void jointsAloneMoveASkinnedMeshEvenFarAway() {
        skinned(1);
        SceneObject object = file.set(
                        "nodes",
                        "[{'mesh':0,'skin':0,'translation':[7,7,7]},{'children':[2],'translation':[1e8,0,0]},{'rotation':[0,0,1,1]}]")
                .object();
        GltfFile.assertCorners(object, 1e8, 0, 0, 1e8, 1, -2, 1e8 - 0.5, 0.5, -1);
        assertThat(Arrays.copyOfRange(object.mesh().values(Attribute.NORMAL), 3, 6))
                .containsExactly(new float[] {0, 1, 0}, within(1e-6f));
    }

    @Test
    void aMirroredSkinKeepsItsOutside() {
        skinned(1);
        SceneObject object = file.set(
                        "nodes", "[{'mesh':0,'skin':0,'scale':[1,-1,1],'children':[1,2]},{},{'translation':[0,0,2]}]")
                .object();
        GltfFile.assertCorners(object, 0, 0, 0, 1, 0, 0, 0, -1, 0);
        assertThat(object.transform().mirrors()).isTrue();
        assertThat(object.transform()
                        .forNormals()
                        .direction(Floats.vector(object.mesh().values(Attribute.NORMAL), 0))
                        .x())
                .isEqualTo(1);
    }

    @Test
    void aJointOutsideTheSkinIsRefused() {
        skinned(2);
        file.set("nodes", "[{'mesh':0,'skin':0},{},{}]").assertRefused("attributes.JOINTS_0", "joint 2");
    }
}
