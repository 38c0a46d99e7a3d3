package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.TextureSlot;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Textures of one format, with all their levels, in one array texture. They take one texture unit, and each pixel can read a
 * level of its own. Every level has a gutter one texel wide that holds what its wrapping puts there, so the driver's bilinear
 * filter still serves. A texture's level 0 is on the left of its block, and the others are stacked on the right.
 */
final class TextureAtlas {
    /** The size is a texture's width, height and levels, and the place is its block's x, y and layer. A point is within 0..1. */
    static final String FUNCTIONS = """
            ivec2 atlasCorner(vec3 size, vec3 place, int level) {
                ivec2 base = ivec2(size.xy);
                ivec2 stacked = ivec2(base.x + 3, base.y - (base.y >> max(level - 1, 0)) + 3 * level - 2);
                return ivec2(place.xy) + (level == 0 ? ivec2(1) : stacked);
            }
            vec4 atlasTexel(sampler2DArray atlas, vec3 size, vec3 place, ivec2 position, int level) {
                return texelFetch(atlas, ivec3(atlasCorner(size, place, level) + position, int(place.z)), 0);
            }
            vec4 atlasBilinear(sampler2DArray atlas, vec3 size, vec3 place, vec2 point, int level) {
                vec2 position = vec2(atlasCorner(size, place, level)) + point * vec2(max(ivec2(size.xy) >> level, 1));
                return textureLod(atlas, vec3(position / vec2(textureSize(atlas, 0).xy), place.z), 0.0);
            }
            vec4 atlasTrilinear(sampler2DArray atlas, vec3 size, vec3 place, vec2 point, float level) {
                float existing = clamp(level, 0.0, size.z - 1.0);
                int finer = int(existing);
                return mix(
                        atlasBilinear(atlas, size, place, point, finer),
                        atlasBilinear(atlas, size, place, point, min(finer + 1, int(size.z) - 1)),
                        existing - float(finer));
            }
            """;

    private final List<Texture> textures;
    private final Place[] places;
    private final int width;
    private final int height;
    private final int layers;

    /** The top left corner of a block or of a level. */
    record Place(int x, int y, int layer) {}

    /** Lays blocks on shelves, tallest first, in layers that are as large as the largest. It needs no context. */
    TextureAtlas(List<Texture> textures) {
        this.textures = textures;
        places = new Place[textures.size()];
        width = textures.stream().mapToInt(TextureAtlas::blockWidth).max().orElseThrow();
        height = textures.stream().mapToInt(TextureAtlas::blockHeight).max().orElseThrow();
        Place free = new Place(0, 0, 0);
        int shelfEnd = 0;
        for (int index : IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -blockHeight(textures.get(i))))
                .toList()) {
            Texture texture = textures.get(index);
            if (free.x() + blockWidth(texture) > width) {
                free = new Place(0, shelfEnd, free.layer());
            }
            if (free.y() + blockHeight(texture) > height) {
                free = new Place(0, 0, free.layer() + 1);
                shelfEnd = 0;
            }
            places[index] = free;
            shelfEnd = Math.max(shelfEnd, free.y() + blockHeight(texture));
            free = new Place(free.x() + blockWidth(texture), free.y(), free.layer());
        }
        layers = free.layer() + 1;
    }

    private static int blockWidth(Texture texture) {
        return texture.levels().stream()
                .limit(2)
                .mapToInt(level -> level.width() + 2)
                .sum();
    }

    private static int blockHeight(Texture texture) {
        return texture.levels().get(0).height() + 3 * texture.levels().size();
    }

    /** Returns the longer side of the room that a texture takes. */
    static int blockSide(Texture texture) {
        return Math.max(blockWidth(texture), blockHeight(texture));
    }

    /** Returns GLSL that brings one coordinate within 0..1. */
    static String wrapped(Wrap wrap, String coordinate) {
        return switch (wrap) {
            case REPEAT -> "fract(" + coordinate + ")";
            case CLAMP -> "clamp(" + coordinate + ", 0.0, 1.0)";
            case MIRROR -> "1.0 - abs(mod(" + coordinate + ", 2.0) - 1.0)";
        };
    }

    Place place(int index) {
        return places[index];
    }

    /** Copies the textures to the driver, each wrapped as its slot says. */
    Residency.Copy upload(List<TextureSlot> slots, Driver driver) {
        driver.requireAtMost(Limit.TEXTURE_SIDE, Math.max(width, height));
        driver.requireAtMost(Limit.TEXTURE_LAYERS, layers);
        TexelFormat format = TexelFormat.of(textures.get(0));
        int name = format.create(GL_TEXTURE_2D_ARRAY, 1);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format.internal, width, height, layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
        for (int index = 0; index < places.length; index++) {
            List<Image> levels = textures.get(index).levels();
            Image base = levels.get(0);
            Place block = places[index];
            for (int level = 0; level < levels.size(); level++) {
                int x = level == 0 ? 1 : base.width() + 3;
                int y = level == 0 ? 1 : base.height() - (base.height() >> (level - 1)) + 3 * level - 2;
                copy(
                        levels.get(level),
                        format,
                        slots.get(index),
                        new Place(block.x() + x, block.y() + y, block.layer()));
            }
        }
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
        glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
        return new Residency.Copy(name, (long) format.bytes * width * height * layers, () -> glDeleteTextures(name));
    }

    /** Copies a level, the four sides of its gutter and their corners. */
    private static void copy(Image image, TexelFormat format, TextureSlot slot, Place corner) {
        glPixelStorei(GL_UNPACK_ROW_LENGTH, image.width());
        for (int top : new int[] {-1, 0, image.height()}) {
            for (int left : new int[] {-1, 0, image.width()}) {
                glPixelStorei(GL_UNPACK_SKIP_PIXELS, slot.wrapX().apply(left, image.width()));
                glPixelStorei(GL_UNPACK_SKIP_ROWS, slot.wrapY().apply(top, image.height()));
                int x = corner.x() + left;
                int y = corner.y() + top;
                int columns = left == 0 ? image.width() : 1;
                int rows = top == 0 ? image.height() : 1;
                if (image.isFloat()) {
                    glTexSubImage3D(
                            GL_TEXTURE_2D_ARRAY,
                            0,
                            x,
                            y,
                            corner.layer(),
                            columns,
                            rows,
                            1,
                            format.layout,
                            GL_FLOAT,
                            image.floats());
                } else {
                    glTexSubImage3D(
                            GL_TEXTURE_2D_ARRAY,
                            0,
                            x,
                            y,
                            corner.layer(),
                            columns,
                            rows,
                            1,
                            format.layout,
                            TexelFormat.PACKED_BYTES,
                            image.argb());
                }
            }
        }
    }
}
