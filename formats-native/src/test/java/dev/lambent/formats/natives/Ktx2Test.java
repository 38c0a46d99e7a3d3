package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

class Ktx2Test {
    private static final int TOP = 0xffc82810;
    private static final int BOTTOM = 0x801040e0;

    @TempDir
    Path folder;

    private final Samples samples = new Samples();

    /** Returns a texture of 4x8 pixels with one colour in each half. */
    private static byte[] encode(String coding) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer pointer = stack.callocPointer(1);
            ktxTextureCreateInfo info = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(43)
                    .baseWidth(4)
                    .baseHeight(8)
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(1)
                    .numLayers(1)
                    .numFaces(1);
            assertThat(KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, pointer))
                    .isZero();
            ktxTexture2 texture = ktxTexture2.create(pointer.get(0));
            ByteBuffer pixels = texture.pData().order(ByteOrder.BIG_ENDIAN);
            IntStream.range(0, 32).forEach(i -> pixels.putInt(Integer.rotateLeft(i < 16 ? TOP : BOTTOM, 8)));
            assertThat(
                            switch (coding) {
                                case "basis" -> KTX.ktxTexture2_CompressBasis(texture, 255);
                                case "zstd" -> KTX.ktxTexture2_DeflateZstd(texture, 3);
                                default -> 0;
                            })
                    .isZero();
            PointerBuffer size = stack.callocPointer(1);
            assertThat(KTX.ktxTexture2_WriteToMemory(texture, pointer, size)).isZero();
            byte[] file = new byte[(int) size.get(0)];
            MemoryUtil.memByteBuffer(pointer.get(0), file.length).get(file);
            KTX.ktxTexture2_Destroy(texture);
            return file;
        }
    }

    private Optional<Image> throughGltf(byte[] ktx) throws IOException {
        Files.write(folder.resolve("t.ktx2"), ktx);
        Path file = Files.writeString(folder.resolve("a.gltf"), """
                {"asset":{"version":"2.0"},"extensionsRequired":["KHR_texture_basisu"],
                 "images":[{"uri":"t.ktx2"}],"textures":[{"extensions":{"KHR_texture_basisu":{"source":0}}}],
                 "materials":[{"pbrMetallicRoughness":{"baseColorTexture":{"index":0}}}],
                 "accessors":[{"componentType":5126,"type":"VEC3","count":3},{"componentType":5126,"type":"VEC2","count":3}],
                 "meshes":[{"primitives":[{"material":0,"attributes":{"POSITION":0,"TEXCOORD_0":1}}]}],
                 "nodes":[{"mesh":0}],"scenes":[{"nodes":[0]}]}
                """);
        return Samples.image(samples.load(file).objects().get(0).material(), "baseColorMap");
    }

    /** ETC1S keeps 5 bits of each colour, so it may be off by one step of 8. */
    @ParameterizedTest
    @CsvSource({"plain,0", "zstd,0", "basis,8"})
    void pixelsComeBack(String coding, int tolerance) throws IOException {
        int[] argb = throughGltf(encode(coding)).orElseThrow().argb();
        assertThat(argb).hasSize(32);
        for (int i = 0; i < 32; i++) {
            for (int shift = 0; shift < 32; shift += 8) {
                assertThat((argb[i] >> shift) & 0xff)
                        .isCloseTo(((i < 16 ? TOP : BOTTOM) >> shift) & 0xff, within(tolerance));
            }
        }
    }

    @Test
    void aCutOrOversizedTextureIsLeftOutWithAWarning() throws IOException {
        byte[] whole = encode("basis");
        assertThat(throughGltf(Arrays.copyOf(whole, whole.length - 1))).isEmpty();
        samples.settings = Settings.of("max-image-pixels", "31");
        assertThat(throughGltf(whole)).isEmpty();
        assertThat(String.join("\n", samples.warnings)).contains("ends within level 0", "max-image-pixels");
    }

    @Test
    void withoutTheModuleTheErrorNamesIt() throws IOException {
        samples.withoutTheModule();
        assertThatThrownBy(() -> throughGltf(encode("plain"))).hasMessageContaining("formats-native");
        Path scene = Files.writeString(
                folder.resolve("a.yaml"),
                "version: 1\nlights: [{type: environment, file: t.ktx2}]\nobjects: [{shape: box}]");
        assertThatThrownBy(() -> samples.load(scene)).hasMessageContainingAll("t.ktx2", "formats-native");
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,true"})
    void theDeclaredTransferFunctionCounts(byte transfer, boolean srgb) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(encode("basis")).order(ByteOrder.LITTLE_ENDIAN);
        file.put(file.getInt(48) + 14, transfer);
        assertThat(throughGltf(file.array()).orElseThrow().isSrgb()).isEqualTo(srgb);
    }
}
