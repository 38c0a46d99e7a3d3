package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.EXTTextureFilterAnisotropic.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.lwjgl.opengl.EXTTextureFilterAnisotropic.GL_TEXTURE_MAX_ANISOTROPY_EXT;
import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Size;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Keeps textures in the driver, as mip pyramids or in atlases, and binds them. */
final class Textures {
    private static final float MOST_ANISOTROPY = 16;

    private final Driver driver;
    private final Residency residency;
    private final Map<SamplerState, Integer> samplers = new HashMap<>();
    private final Map<Texture, Rendered> standIns = new WeakHashMap<>();

    private record Rendered(int name, Size size) {}

    private record SamplerState(Wrap wrapX, Wrap wrapY, boolean anisotropic) {}

    Textures(Driver driver, Residency residency) {
        this.driver = driver;
        this.residency = residency;
    }

    /** Returns a texture that can be bound to programs, which then read an image of a framebuffer in its place. */
    Texture standIn(Framebuffer framebuffer, int image) {
        Texture texture = Texture.of(Image.ofLinear(1, 1, new float[4]));
        standIns.put(texture, new Rendered(framebuffer.texture(image), framebuffer.size()));
        return texture;
    }

    /** Returns whether a texture can be copied into an atlas. */
    boolean canPack(Texture texture) {
        return !standIns.containsKey(texture) && TextureAtlas.blockSide(texture) <= driver.limit(Limit.TEXTURE_SIDE);
    }

    /** Returns the width and height of what a program reads as level 0. */
    int[] size(Texture texture) {
        Rendered rendered = standIns.get(texture);
        Image base = texture.levels().get(0);
        return rendered == null
                ? new int[] {base.width(), base.height()}
                : new int[] {rendered.size().width(), rendered.size().height()};
    }

    void bind(int number, TextureUnit unit, BoundProgram bound) {
        glActiveTexture(GL_TEXTURE0 + number);
        List<Texture> textures = unit.textures(bound);
        List<TextureSlot> slots =
                unit.slots().stream().map(bound.program().textures()::get).toList();
        SamplerState state;
        if (unit.form() == TextureUnit.Form.ATLAS) {
            List<Wrap> wraps = slots.stream()
                    .flatMap(slot -> Stream.of(slot.wrapX(), slot.wrapY()))
                    .toList();
            glBindTexture(
                    GL_TEXTURE_2D_ARRAY,
                    residency.get(wraps, textures, () -> new TextureAtlas(textures).upload(slots, driver)));
            state = new SamplerState(Wrap.CLAMP, Wrap.CLAMP, false);
        } else {
            Texture texture = textures.get(0);
            Rendered rendered = standIns.get(texture);
            glBindTexture(
                    GL_TEXTURE_2D,
                    rendered == null ? residency.get(GL_TEXTURE_2D, textures, () -> upload(texture)) : rendered.name());
            state = new SamplerState(
                    slots.get(0).wrapX(), slots.get(0).wrapY(), unit.form() == TextureUnit.Form.ANISOTROPIC);
        }
        glBindSampler(number, samplers.computeIfAbsent(state, Textures::createSampler));
    }

    private static int createSampler(SamplerState state) {
        int sampler = glGenSamplers();
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, mode(state.wrapX()));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, mode(state.wrapY()));
        if (state.anisotropic()) {
            float most = Math.min(MOST_ANISOTROPY, glGetFloat(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT));
            glSamplerParameterf(sampler, GL_TEXTURE_MAX_ANISOTROPY_EXT, most);
        }
        return sampler;
    }

    private static int mode(Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL_REPEAT;
            case CLAMP -> GL_CLAMP_TO_EDGE;
            case MIRROR -> GL_MIRRORED_REPEAT;
        };
    }

    private Residency.Copy upload(Texture texture) {
        List<Image> levels = texture.levels();
        Image base = levels.get(0);
        int longest = driver.limit(Limit.TEXTURE_SIDE);
        if (Math.max(base.width(), base.height()) > longest) {
            throw driver.refusal(
                    "allows textures of " + longest + " texels a side, not " + base.width() + "x" + base.height());
        }
        TexelFormat format = TexelFormat.of(texture);
        int name = format.create(GL_TEXTURE_2D, levels.size());
        long texels = 0;
        for (int level = 0; level < levels.size(); level++) {
            Image image = levels.get(level);
            glTexImage2D(
                    GL_TEXTURE_2D,
                    level,
                    format.internal,
                    image.width(),
                    image.height(),
                    0,
                    GL_RGBA,
                    GL_UNSIGNED_BYTE,
                    0L);
            texels += (long) image.width() * image.height();
        }
        for (int level = 0; level < levels.size(); level++) {
            Image image = levels.get(level);
            if (image.isFloat()) {
                glTexSubImage2D(
                        GL_TEXTURE_2D,
                        level,
                        0,
                        0,
                        image.width(),
                        image.height(),
                        format.layout,
                        GL_FLOAT,
                        image.floats());
            } else {
                glTexSubImage2D(
                        GL_TEXTURE_2D,
                        level,
                        0,
                        0,
                        image.width(),
                        image.height(),
                        format.layout,
                        TexelFormat.PACKED_BYTES,
                        image.argb());
            }
        }
        return new Residency.Copy(name, format.bytes * texels, () -> glDeleteTextures(name));
    }
}
