package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;

/** How the driver stores an image. Each has the bytes of a texel in Java. */
enum TexelFormat {
    SRGB_BYTES(GL_SRGB8_ALPHA8, GL_BGRA, 4),
    LINEAR_BYTES(GL_RGBA8, GL_BGRA, 4),
    GRAY_FLOATS(GL_R32F, GL_RED, 4),
    COLOR_FLOATS(GL_RGBA32F, GL_RGBA, 16);

    /** The type of a texel of {@link Image#argb()}, whose layout is BGRA. */
    static final int PACKED_BYTES = GL_UNSIGNED_INT_8_8_8_8_REV;

    final int internal;
    final int layout;
    final int bytes;

    TexelFormat(int internal, int layout, int bytes) {
        this.internal = internal;
        this.layout = layout;
        this.bytes = bytes;
    }

    static TexelFormat of(Texture texture) {
        Image image = texture.levels().get(0);
        if (image.isFloat()) {
            return image.channels() == 1 ? GRAY_FLOATS : COLOR_FLOATS;
        }
        return image.isSrgb() ? SRGB_BYTES : LINEAR_BYTES;
    }

    /** Returns the name of a new texture that is bound to a target, and has no images yet. */
    int create(int target, int levels) {
        int name = glGenTextures();
        glBindTexture(target, name);
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, levels - 1);
        if (this == GRAY_FLOATS) {
            glTexParameteriv(target, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_RED, GL_RED, GL_RED, GL_ONE});
        }
        return name;
    }
}
