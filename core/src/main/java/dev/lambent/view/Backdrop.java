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
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.List;

/** The picture of everything but glass, in linear light, which glass then shows bent and blurred. */
public final class Backdrop {
    private static final TextureSlot PICTURE = new TextureSlot("backdrop", Wrap.CLAMP, Wrap.CLAMP);
    private static final String BEING_DRAWN = "drawingBackdrop";
    private static final int LONGEST_SIDE = 2048;

    private Backdrop() {}

    /** Returns the size of the backdrop of a picture. */
    public static Size sizeFor(Size picture) {
        int divisor = 1 + (Math.max(picture.width(), picture.height()) - 1) / LONGEST_SIDE;
        return new Size(Math.max(1, picture.width() / divisor), Math.max(1, picture.height() / divisor));
    }

    /** Says whether the pass is the backdrop itself, which is not tone mapped. */
    public static Bindings.Builder setBeingDrawn(Bindings.Builder bindings, boolean beingDrawn) {
        return bindings.uniform(BEING_DRAWN, beingDrawn ? 1 : 0);
    }

    public static Bool isBeingDrawn() {
        return Programs.uniform(BEING_DRAWN).greaterThan(0);
    }

    /** Binds a linear picture, whose array it takes over. */
    public static void bind(Bindings.Builder bindings, Image picture) {
        float[] rgba = picture.floats();
        for (int i = 0; i < rgba.length; i++) {
            // A highlight of thousands would flood the coarse levels.
            rgba[i] = i % 4 == 3 ? rgba[i] : Math.min(rgba[i] * rgba[i | 3], 64);
        }
        List<Image> levels = new ArrayList<>(List.of(picture));
        for (Image level = picture; level.width() > 1 || level.height() > 1; ) {
            level = halved(level);
            levels.add(level);
        }
        bindings.texture(PICTURE.name(), Texture.of(levels));
    }

    private static Image halved(Image fine) {
        int width = Math.max(1, fine.width() / 2);
        int height = Math.max(1, fine.height() / 2);
        float[] sums = new float[4 * width * height];
        int[] counts = new int[width * height];
        for (int y = 0; y < fine.height(); y++) {
            for (int x = 0; x < fine.width(); x++) {
                int pixel =
                        (2 * y + 1) * height / (2 * fine.height()) * width + (2 * x + 1) * width / (2 * fine.width());
                counts[pixel]++;
                for (int channel = 0; channel < 4; channel++) {
                    sums[4 * pixel + channel] += fine.floats()[4 * (y * fine.width() + x) + channel];
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= (float) counts[i / 4];
        }
        return Image.ofLinear(width, height, sums);
    }

    /** Returns the premultiplied colour behind a position, with a blur from 0 to 1. */
    public static Vec4 behind(Vec3 position, Scalar blur) {
        Sampler picture = Programs.sampler(PICTURE);
        Scalar level = picture.size().x().log2().mul(blur);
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

    /** Returns whether a shader reads the backdrop. */
    public static boolean isReadBy(Shader shader) {
        return shader.pixel().textures().contains(PICTURE);
    }
}
