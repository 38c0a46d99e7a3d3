package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LampsTest {
    @TempDir
    Path folder;

    /** A grey triangle about the origin, facing a lamp at z = 2, in a scene that moves both. */
    private Scene.Builder placed(double candela, String more) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(new float[] {-1, -1, 0, 1, -1, 0, 0, 2, 0});
        Files.writeString(folder.resolve("model.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}],
                 "extensions": {"KHR_lights_punctual": {"lights": [{"type": "spot", "spot": {}, "intensity": %s}]}},
                 "nodes": [{"mesh": 0}, {"translation": [0, 0, 2], "extensions": {"KHR_lights_punctual": {"light": 0}}}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,%s"}]}
                """.formatted(
                        candela, Base64.getEncoder().encodeToString(data.array())));
        Path file = Files.writeString(folder.resolve("scene.yaml"), """
                lights: []
                objects:
                  - {file: model.gltf, material: {model: lambert, diffuse: 0.5}, rotate: [0, 40, 0], translate: [1, 0, 0]%s}
                """.formatted(more));
        return Studio.RENDERER.load(file, Settings.NONE).toBuilder().camera(head());
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aPlacedModelKeepsItsLamps(String backend) throws IOException {
        assertThat(at(render(backend, placed(10, "")), 10, 0, 0)).isCloseTo(0.5 / Math.PI * 10 / 4, within(0.01));
        assertThat(at(render(backend, placed(10, ", lights: false")), 10, 0, 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aBurningLampIsMeteredUnlessTheExposureIsGiven(String backend) throws IOException {
        Scene.Builder scene = placed(4096, "");
        assertThat(at(render(backend, scene), 10, 0, 0)).isCloseTo(0.5 * 0.7, within(0.01));
        assertThat(at(render(backend, scene, "exposure=-10"), 10, 0, 0)).isCloseTo(0.5 / Math.PI, within(0.01));
        assertThatThrownBy(() -> render(backend, scene, "light.metered=false"))
                .hasMessageContaining("turns metering off");
    }
}
