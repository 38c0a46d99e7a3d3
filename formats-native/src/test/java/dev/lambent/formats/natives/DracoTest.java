package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DracoTest {
    @TempDir
    Path folder;

    private final Samples samples = new Samples();

    /** Writes Draco 2.2's sequential form with raw values. Corner c is vertex count - 1 - c, and vertex v is at x = v. */
    private static byte[] draco(int count) {
        ByteBuffer out = ByteBuffer.allocate(64 + 24 * count).order(ByteOrder.LITTLE_ENDIAN);
        out.put("DRACO".getBytes(StandardCharsets.US_ASCII)).put(new byte[] {2, 2, 1, 0, 0, 0});
        putVarint(out, count / 3);
        putVarint(out, count);
        out.put((byte) 1);
        // Under 128 vertices a byte is a varint too, and from 65536 on the format asks for one.
        IntStream.range(0, count).forEach(corner -> putVarint(out, count - 1 - corner));
        // One decoder of three attributes, each with its kind, type, width, normalized and id; then three raw codings.
        out.put(new byte[] {1, 3, 0, 9, 3, 0, 0, 4, 2, 2, 0, 1, 4, 1, 3, 0, 2, 0, 0, 0});
        IntStream.range(0, count).forEach(v -> out.putFloat(v).putFloat(v % 2).putFloat(0));
        IntStream.range(0, count).forEach(v -> out.put((byte) (v % 251)).put((byte) 0));
        IntStream.range(0, count).forEach(v -> out.put(new byte[] {0, 0, -127}));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void putVarint(ByteBuffer out, int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    /** The uncompressed morph target moves vertex v to z = v. */
    private Path gltf(byte[] draco, int indices, int vertices) throws IOException {
        ByteBuffer target = ByteBuffer.allocate(12 * vertices).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, vertices).forEach(v -> target.putFloat(0).putFloat(0).putFloat(v));
        return Files.writeString(
                folder.resolve("a.gltf"),
                String.format(
                        Locale.ROOT,
                        """
            {"asset":{"version":"2.0"},"extensionsRequired":["KHR_draco_mesh_compression"],
             "buffers":[{"uri":"%s","byteLength":%d},{"uri":"%s","byteLength":%d}],
             "bufferViews":[{"buffer":0,"byteLength":%2$d},{"buffer":1,"byteLength":%4$d}],
             "accessors":[{"componentType":5125,"type":"SCALAR","count":%d},
               {"componentType":5126,"type":"VEC3","count":%d},
               {"componentType":5121,"type":"VEC2","count":%6$d},
               {"componentType":5120,"type":"VEC3","count":%6$d,"normalized":true},
               {"componentType":5126,"type":"VEC3","count":%6$d,"bufferView":1}],
             "meshes":[{"weights":[1],"primitives":[{"indices":0,"attributes":{"POSITION":1,"TEXCOORD_0":2,"NORMAL":3},
               "targets":[{"POSITION":4}],"extensions":{"KHR_draco_mesh_compression":
                 {"bufferView":0,"attributes":{"POSITION":0,"TEXCOORD_0":1,"NORMAL":2}}}}]}],
             "nodes":[{"mesh":0}],"scenes":[{"nodes":[0]}]}
            """,
                        Samples.dataUri(draco),
                        draco.length,
                        Samples.dataUri(target.array()),
                        target.capacity(),
                        indices,
                        vertices));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 69_999})
    void verticesKeepTheirOrderAndIntegersTheirMeaning(int count) throws IOException {
        Mesh mesh =
                samples.load(gltf(draco(count), count, count)).objects().get(0).mesh();
        assertThat(mesh.triangleCount()).isEqualTo(count / 3);
        assertThat(IntStream.range(0, count)).allMatch(corner -> {
            int v = count - 1 - corner;
            int at = mesh.indices()[corner];
            return mesh.position(at).equals(new Vector3(v, v % 2, v))
                    && mesh.values(Attribute.UV)[2 * at] == v % 251
                    && mesh.values(Attribute.NORMAL)[3 * at + 2] == -1;
        });
        assertThat(samples.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"40,6,6", "1,6,6", "0,9,6", "0,6,4"})
    void dataThatIsCutOrDoesNotFitItsAccessorsIsRefused(int cut, int indices, int vertices) throws IOException {
        Path file = gltf(Arrays.copyOf(draco(6), draco(6).length - cut), indices, vertices);
        assertThatThrownBy(() -> samples.load(file))
                .isInstanceOf(LambentException.class)
                .hasMessageContainingAll("a.gltf", "primitives[0]");
    }

    @Test
    void aFewBytesThatClaimManyPointsAreStoppedAtTheLimit() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(64);
        out.put("DRACO".getBytes(StandardCharsets.US_ASCII)).put(new byte[] {2, 2, 1, 0, 0, 0});
        putVarint(out, 1);
        putVarint(out, 100_000_000);
        // One triangle of 32-bit indices, then one decoder of positions.
        out.put((byte) 1).put(new byte[12]).put(new byte[] {1, 1, 0, 9, 3, 0, 0, 0});
        Path file = gltf(out.array(), 3, 3);
        assertThatThrownBy(() -> samples.load(file))
                .hasMessageContainingAll("a.gltf", "primitives[0]", "256 MB", "max-decoder-expansion");
    }

    @Test
    void withoutTheModuleTheErrorNamesIt() throws IOException {
        Path file = gltf(draco(6), 6, 6);
        assertThatThrownBy(() -> samples.withoutTheModule().load(file)).hasMessageContaining("formats-native");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Box", "CesiumMilkTruck", "RiggedSimple", "MorphPrimitivesTest"})
    void sampleModelsMatchTheirPlainTwins(String name) throws IOException {
        Scene packed = samples.load(Samples.corpus(name + "/glTF-Draco/" + name + ".gltf"));
        Scene plain;
        try (Stream<Path> files = Files.walk(Samples.corpus(name))) {
            plain = samples.load(files.filter(file -> file.toString().matches("(?!.*Draco).*\\.gl(tf|b)"))
                    .sorted()
                    .findFirst()
                    .orElseThrow());
        }
        List<Vector3> expected = centroids(plain);
        // The samples are quantised to 11 bits.
        double tolerance = 2 * plain.bounds().radius() / 1024;
        assertThat(centroids(packed))
                .isNotEmpty()
                .allMatch(own ->
                        expected.stream().anyMatch(other -> other.sub(own).length() < tolerance));
        assertThat(centroids(packed)).hasSameSizeAs(expected);
    }

    private static List<Vector3> centroids(Scene scene) {
        List<Vector3> centroids = new ArrayList<>();
        for (SceneObject object : scene.objects()) {
            Mesh mesh = object.mesh();
            int[] at = mesh.indices();
            for (int i = 0; i < at.length; i += 3) {
                Vector3 sum = mesh.position(at[i]).add(mesh.position(at[i + 1])).add(mesh.position(at[i + 2]));
                centroids.add(object.transform().point(sum.mul(1 / 3.0)));
            }
        }
        return centroids;
    }
}
