package dev.lambent.view;

import dev.lambent.backend.Shader;
import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;

/** The picture of everything but some glass, in linear light, which that glass then shows bent and blurred. */
public final class Backdrop {
    private static final TextureSlot PICTURE = new TextureSlot("backdrop", Wrap.CLAMP, Wrap.CLAMP);
    private static final String DRAWING = "drawsBackdrop";
    private static final int LONGEST_SIDE = 2048;

    private Backdrop() {}

    /** Returns the size of the backdrop of a picture. */
    public static Size sizeFor(Size picture) {
        int divisor = 1 + (Math.max(picture.width(), picture.height()) - 1) / LONGEST_SIDE;
        return new Size(Math.max(1, picture.width() / divisor), Math.max(1, picture.height() / divisor));
    }

    /** Multiplies the colours of a linear picture by alpha, in its own array. */
    public static void premultiply(Image picture) {
        float[] rgba = picture.floats();
        int length = 4 * picture.width();
        Parallel.forEach(picture.height(), row -> {
            for (int at = row * length; at < (row + 1) * length; at += 4) {
                rgba[at] = capped(rgba[at] * rgba[at + 3]);
                rgba[at + 1] = capped(rgba[at + 1] * rgba[at + 3]);
                rgba[at + 2] = capped(rgba[at + 2] * rgba[at + 3]);
            }
        });
    }

    /** A highlight of thousands would flood the coarse levels. */
    private static float capped(float value) {
        return value > 64 ? 64 : value;
    }

    /** Binds a premultiplied picture. */
    public static void bind(Bindings.Builder bindings, Image picture, Scratch scratch) {
        List<Image> levels = new ArrayList<>(List.of(picture));
        for (Image level = picture; level.width() > 1 || level.height() > 1; ) {
            level = halved(level, scratch);
            levels.add(level);
        }
        bindings.texture(PICTURE.name(), Texture.of(levels));
    }

    private static Image halved(Image fine, Scratch scratch) {
        int width = Math.max(1, fine.width() / 2);
        int height = Math.max(1, fine.height() / 2);
        int[] columns = firstOfEach(fine.width(), width);
        int[] rows = firstOfEach(fine.height(), height);
        float[] from = fine.floats();
        float[] means = scratch.floats(4 * width * height);
        Parallel.forEach(height, row -> {
            for (int column = 0, to = 4 * row * width; column < width; column++, to += 4) {
                float red = 0;
                float green = 0;
                float blue = 0;
                float alpha = 0;
                int y = rows[row];
                do {
                    int at = 4 * (y * fine.width() + columns[column]);
                    int end = 4 * (y * fine.width() + columns[column + 1]);
                    do {
                        red += from[at];
                        green += from[at + 1];
                        blue += from[at + 2];
                        alpha += from[at + 3];
                    } while ((at += 4) != end);
                } while (++y != rows[row + 1]);
                float count = (float) ((rows[row + 1] - rows[row]) * (columns[column + 1] - columns[column]));
                means[to] = red / count;
                means[to + 1] = green / count;
                means[to + 2] = blue / count;
                means[to + 3] = alpha / count;
            }
        });
        return Image.ofLinear(width, height, means);
    }

    /** Returns the first fine pixel whose centre lies in each coarse one, and then the number of fine ones. */
    private static int[] firstOfEach(int fine, int coarse) {
        int[] first = new int[coarse + 1];
        first[coarse] = fine;
        for (int pixel = fine - 1; pixel >= 0; pixel--) {
            first[(2 * pixel + 1) * coarse / (2 * fine)] = pixel;
        }
        return first;
    }

    /** Returns the premultiplied colour behind a position, with a blur from 0 to 1. */
    public static Vec4 behind(Vec3 position, Scalar blur) {
        Sampler picture = Programs.sampler(PICTURE);
        Scalar level = level(blur);
        Vec2 center = ViewUniforms.inPicture(position);
        // Four reads hide the squares of a coarse level.
        Vec2 reach = Vec2.of(0.5, 0.5).mul(level.exp2().sub(1)).div(picture.size());
        Vec4 sum = Vec4.ZERO;
        for (int corner = 0; corner < 4; corner++) {
            sum = sum.add(picture.interpolate(
                    center.add(reach.mul(Vec2.of(corner % 2 * 2 - 1, corner < 2 ? -1 : 1))), level));
        }
        return sum.mul(0.25);
    }

    /** Binds whether a pass draws a backdrop or the picture itself. */
    public static Bindings.Builder bindRole(Bindings.Builder bindings, boolean backdrop) {
        return bindings.uniform(DRAWING, backdrop ? 1 : 0);
    }

    /** Returns whether the pass draws a backdrop. */
    public static Bool isBeingDrawn() {
        return Programs.uniform(DRAWING).greaterThan(0);
    }

    /** Returns the mip level that gives a blur. */
    public static Scalar level(Scalar blur) {
        return Programs.sampler(PICTURE).size().x().log2().mul(blur);
    }

    /** Returns the premultiplied colour in a position's own pixel. */
    public static Vec4 straightBehind(Vec3 position) {
        return Programs.sampler(PICTURE).interpolate(ViewUniforms.inPicture(position), Scalar.ZERO);
    }

    /** Returns whether a shader reads the backdrop. */
    public static boolean isReadBy(Shader shader) {
        return shader.pixel().textures().contains(PICTURE);
    }
}
