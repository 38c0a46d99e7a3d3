package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.lwjgl.opengl.GL33C;

/**
 * Keeps textures in the driver, as mip pyramids or as atlases. An atlas has all levels in one image, so that each
 * pixel can read a level of its own where the {@linkplain Driver#sharesLevels() driver would not let it}.
 */
final class Textures {
    /** Level 0 is on the left; the others are stacked on its right, with a spare row each for those one texel high. */
    static final String ATLAS_CORNER = """
            ivec2 atlasCorner(ivec2 size, int level) {
                return level == 0 ? ivec2(0) : ivec2(size.x, size.y - (size.y >> max(level - 1, 0)) + level);
            }
            """;

    private final Driver driver;
    private final WeakCache<Texture> pyramids = new WeakCache<>(this::uploadPyramid, GL33C::glDeleteTextures);
    private final WeakCache<Texture> atlases = new WeakCache<>(this::uploadAtlas, GL33C::glDeleteTextures);
    private final Map<List<Wrap>, Integer> samplers = new HashMap<>();

    private final Map<Texture, Rendered> standIns = new WeakHashMap<>();

    private record Rendered(int name, Size size) {}

    Textures(Driver driver) {
        this.driver = driver;
    }

    /** Returns a texture that can be bound to programs, which then read an image of a framebuffer in its place. */
    Texture standIn(Framebuffer framebuffer, int image) {
        Texture texture = Texture.of(Image.ofLinear(1, 1, new float[4]));
        standIns.put(texture, new Rendered(framebuffer.texture(image), framebuffer.size()));
        return texture;
    }

    /** Returns the width and height of what a program reads as level 0. */
    int[] size(Texture texture) {
        Rendered rendered = standIns.get(texture);
        Image base = texture.levels().get(0);
        return rendered == null
                ? new int[] {base.width(), base.height()}
                : new int[] {rendered.size().width(), rendered.size().height()};
    }

    void bind(int unit, Texture texture, TextureSlot slot, boolean atlas) {
        glActiveTexture(GL_TEXTURE0 + unit);
        Rendered rendered = standIns.get(texture);
        WeakCache<Texture> uploads = atlas && texture.levels().size() > 1 ? atlases : pyramids;
        glBindTexture(GL_TEXTURE_2D, rendered == null ? uploads.get(texture) : rendered.name());
        glBindSampler(unit, samplers.computeIfAbsent(List.of(slot.wrapX(), slot.wrapY()), Textures::createSampler));
    }

    void sweep() {
        pyramids.sweep();
        atlases.sweep();
    }

    private static int createSampler(List<Wrap> wraps) {
        int sampler = glGenSamplers();
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, mode(wraps.get(0)));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, mode(wraps.get(1)));
        return sampler;
    }

    private static int mode(Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL_REPEAT;
            case CLAMP -> GL_CLAMP_TO_EDGE;
            case MIRROR -> GL_MIRRORED_REPEAT;
        };
    }

    private int uploadPyramid(Texture texture) {
        List<Image> levels = texture.levels();
        Image base = levels.get(0);
        int name = create(base, Math.max(base.width(), base.height()), levels.size());
        for (int level = 0; level < levels.size(); level++) {
            allocate(base, level, levels.get(level).width(), levels.get(level).height());
        }
        for (int level = 0; level < levels.size(); level++) {
            copy(levels.get(level), level, 0, 0);
        }
        return name;
    }

    private int uploadAtlas(Texture texture) {
        List<Image> levels = texture.levels();
        Image base = levels.get(0);
        int width = base.width() + levels.get(1).width();
        int height = base.height() + levels.size();
        int name = create(base, Math.max(width, height), 1);
        allocate(base, 0, width, height);
        copy(base, 0, 0, 0);
        for (int level = 1; level < levels.size(); level++) {
            copy(levels.get(level), 0, base.width(), base.height() - (base.height() >> (level - 1)) + level);
        }
        return name;
    }

    private int create(Image base, int side, int levels) {
        if (side > driver.textureSide()) {
            throw driver.refusal("allows textures of " + driver.textureSide() + " texels a side, but one of "
                    + base.width() + "x" + base.height() + " needs " + side);
        }
        int name = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, levels - 1);
        if (base.channels() == 1) {
            glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_RED, GL_RED, GL_RED, GL_ONE});
        }
        return name;
    }

    private static void allocate(Image like, int level, int width, int height) {
        int floats = like.channels() == 1 ? GL_R32F : GL_RGBA32F;
        int bytes = like.isSrgb() ? GL_SRGB8_ALPHA8 : GL_RGBA8;
        int format = like.isFloat() ? floats : bytes;
        glTexImage2D(GL_TEXTURE_2D, level, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    }

    private static void copy(Image image, int level, int x, int y) {
        int width = image.width();
        int height = image.height();
        if (image.isFloat()) {
            int layout = image.channels() == 1 ? GL_RED : GL_RGBA;
            glTexSubImage2D(GL_TEXTURE_2D, level, x, y, width, height, layout, GL_FLOAT, image.floats());
        } else {
            glTexSubImage2D(
                    GL_TEXTURE_2D, level, x, y, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, image.argb());
        }
    }
}
