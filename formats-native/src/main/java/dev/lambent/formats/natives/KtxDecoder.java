package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;

/** Decodes KTX 2.0 with libktx, in a decoder process. */
final class KtxDecoder {
    // Values of Vulkan's VkFormat.
    private static final int RGB_UNORM = 23;
    private static final int RGB_SRGB = 29;
    private static final int RGBA_UNORM = 37;
    private static final int RGBA_SRGB = 43;

    private KtxDecoder() {}

    /** Writes the width, the height and the pixels. */
    static void run(byte[] data, Wire.Writer out) throws IOException {
        try (NativeBytes file = NativeBytes.copyOf(data);
                MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(file.buffer(), KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result));
            ktxTexture2 texture = ktxTexture2.create(result.get(0));
            try {
                if (KTX.ktxTexture2_NeedsTranscoding(texture)) {
                    check(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
                }
                check(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, 0, result));
                int[] argb = pixels(texture, result.get(0));
                out.integer(texture.baseWidth()).integer(texture.baseHeight()).integers(argb);
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        }
    }

    private static int[] pixels(ktxTexture2 texture, long offset) {
        int channels = switch (texture.vkFormat()) {
            case RGB_UNORM, RGB_SRGB -> 3;
            case RGBA_UNORM, RGBA_SRGB -> 4;
            default ->
                throw Origin.NONE.error("KTX2 with the Vulkan format " + texture.vkFormat()
                        + " is not read; use Basis Universal or 8-bit RGB or RGBA");
        };
        int width = texture.baseWidth();
        int height = texture.baseHeight();
        if (offset < 0
                || offset + (long) width * height * channels > texture.dataSize()
                || texture.dataSize() > Integer.MAX_VALUE) {
            throw Origin.NONE.error("the KTX2 file's data does not match its size");
        }
        ByteBuffer bytes = Objects.requireNonNull(texture.pData());
        boolean bottomUp = texture.orientation().y() == KTX.KTX_ORIENT_Y_UP;
        int[] argb = new int[width * height];
        byte[] line = new byte[width * channels];
        for (int row = 0; row < height; row++) {
            bytes.get((int) offset + row * line.length, line);
            pack(line, channels, argb, (bottomUp ? height - 1 - row : row) * width);
        }
        return argb;
    }

    private static void pack(byte[] line, int channels, int[] argb, int start) {
        for (int at = 0, pixel = start; at < line.length; at += channels, pixel++) {
            int alpha = channels == 4 ? line[at + 3] : 0xff;
            argb[pixel] = alpha << 24 | (line[at] & 0xff) << 16 | (line[at + 1] & 0xff) << 8 | (line[at + 2] & 0xff);
        }
    }

    private static void check(int status) {
        if (status != KTX.KTX_SUCCESS) {
            throw Origin.NONE.error(
                    status == KTX.KTX_UNSUPPORTED_FEATURE || status == KTX.KTX_UNSUPPORTED_TEXTURE_TYPE
                            ? "this kind of KTX2 is not read; use Basis Universal or 8-bit RGB or RGBA"
                            : "the KTX2 file is damaged or cut short");
        }
    }
}
