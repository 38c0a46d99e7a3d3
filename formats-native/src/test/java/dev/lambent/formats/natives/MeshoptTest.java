package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.compression.ViewDecoder.Layout;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

class MeshoptTest {
    private static byte[] encode(byte[] plain, int stride) {
        int count = plain.length / stride;
        try (NativeBytes source = NativeBytes.copyOf(plain);
                NativeBytes out = new NativeBytes((int) MeshOptimizer.meshopt_encodeVertexBufferBound(count, stride))) {
            long size = MeshOptimizer.meshopt_encodeVertexBuffer(out.buffer(), source.buffer(), count, stride);
            return Arrays.copyOf(out.toArray(), (int) size);
        }
    }

    private static byte[] decode(byte[] data, Layout layout) {
        return new MeshoptDecoder().decode(data, layout, Origin.NONE, new BareContext());
    }

    @Property(tries = 50, seed = "1")
    void attributesComeBackExactly(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = new Layout("ATTRIBUTES", "NONE", 1 + random.nextInt(600), 4 + 4 * random.nextInt(8));
        byte[] plain = new byte[layout.count() * layout.stride()];
        random.nextBytes(plain);
        byte[] packed = encode(plain, layout.stride());
        assertThat(decode(packed, layout)).isEqualTo(plain);
    }

    @Property(tries = 5, seed = "1")
    void cutDataIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] plain = new byte[1200];
        random.nextBytes(plain);
        byte[] packed = encode(plain, 12);
        byte[] cut = Arrays.copyOf(packed, random.nextInt(packed.length));
        assertThatThrownBy(() -> decode(cut, new Layout("ATTRIBUTES", "NONE", 100, 12)))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "ATTRIBUTES,NONE,3,6",
        "ATTRIBUTES,NONE,3,260",
        "ATTRIBUTES,QUATERNION,3,4",
        "TRIANGLES,NONE,4,2",
        "INDICES,NONE,3,1",
        "INDICES,OCTAHEDRAL,3,4"
    })
    void layoutsThatTheExtensionForbidsAreRefused(String mode, String filter, int count, int stride) {
        assertThatThrownBy(() -> decode(new byte[64], new Layout(mode, filter, count, stride)))
                .hasMessageContaining("cannot have");
    }

    @Test
    void aGltfFileIsDecodedAndFiltered(@TempDir Path folder) throws IOException {
        // Each number is a 24-bit mantissa under an 8-bit exponent, here -1.
        ByteBuffer plain = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0, 0, 0, 3, 0, 0, 0, 5, 8).forEach(mantissa -> plain.putInt(0xff000000 | mantissa));
        byte[] packed = encode(plain.array(), 12);
        String text = String.format(Locale.ROOT, """
                {"asset":{"version":"2.0"},"extensionsRequired":["EXT_meshopt_compression"],
                 "buffers":[{"uri":"%s","byteLength":%d},{"byteLength":36}],
                 "bufferViews":[{"buffer":1,"byteLength":36,"extensions":{"EXT_meshopt_compression":
                   {"buffer":0,"byteLength":%2$d,"byteStride":12,"count": 3,"mode":"ATTRIBUTES","filter":"EXPONENTIAL"}}}],
                 "accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":3}],
                 "meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],"nodes":[{"mesh":0}],"scenes":[{"nodes":[0]}]}
                """, Samples.dataUri(packed), packed.length);
        Path file = Files.writeString(folder.resolve("a.gltf"), text);
        Samples.assertBounds(new Samples().load(file), 0, 0, 0, 1.5, 2.5, 4);
        assertThatThrownBy(() -> new Samples().withoutTheModule().load(file)).hasMessageContaining("formats-native");
        Files.writeString(file, text.replace("\"count\": 3", "\"count\":100000000"));
        assertThatThrownBy(() -> new Samples().load(file)).hasMessageContaining("cannot come from");
    }

    @Test
    void theSampleModelMatchesItsSource() {
        Scene packed = new Samples().load(Samples.corpus("Pirate-meshopt/pirate.glb"));
        Scene plain = new Samples().load(Samples.corpus("Pirate-meshopt/pirate.obj"));
        assertThat(packed.objects().get(0).mesh().triangleCount())
                .isEqualTo(plain.objects().stream()
                        .mapToInt(object -> object.mesh().triangleCount())
                        .sum());
        assertThat(packed.bounds().max().sub(plain.bounds().max()).length())
                .isLessThan(plain.bounds().radius() / 4096);
    }
}
