package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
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

class DataPassesTest {
    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void aTransparentSurfaceCountsFromTheThreshold(String backend) {
        Scene.Builder scene = dark(
                head(),
                card(WHITE, 3, 0, 0, 0),
                card(WHITE.with("opacity", 0.2), 0.5, -1, 0, 1),
                card(WHITE.with("opacity", 0.2).with("cutoff", 0.3), 0.5, 1, 0, 1));
        Image usual = render(backend, scene, "pass=depth");
        assertThat(at(usual, -10, 0, 0)).isCloseTo(9, within(1e-3));
        assertThat(at(usual, 10, 0, 0)).isCloseTo(10, within(1e-3));
        assertThat(at(render(backend, scene, "pass=depth", "pass-opacity=0.3"), -10, 0, 0))
                .isCloseTo(10, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"software", "opengl", "raytrace"})
    void idsHoldWhileAnAnimationHidesAnObject(String backend, @TempDir Path folder) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0});
        Path file = Files.writeString(
                folder.resolve("model.gltf"), """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0, 1]}],
                 "nodes": [{"mesh": 0, "translation": [2, 0, 0]}, {"mesh": 0}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
                 "animations": [{"samplers": [{"input": 1, "output": 2}],
                                 "channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                               {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR"},
                               {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 68}],
                 "buffers": [{"byteLength": 68, "uri": "data:application/octet-stream;base64,%s"}]}
                """.formatted(Base64.getEncoder().encodeToString(data.array())));
        Scene.Builder late =
                Studio.RENDERER.load(file, Settings.of("time", "1")).toBuilder().camera(head());
        Image ids = render(backend, late, "pass=id");
        assertThat(at(ids, 0, 0, 2) * 255).isCloseTo(2, within(0.1));
        assertThat(at(ids, 20, 0, 3)).isZero();
        assertThat(at(render(backend, late), 0, 0, 0)).isPositive();
    }
}
