package dev.lambent.effect;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.settings.Size;
import java.util.function.Function;
import org.apiguardian.api.API;

/** What an effect can read. Places run from 0, 0 at the picture's top left corner to 1, 1. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Buffers {
    /** Returns the size of the picture. */
    Size size();

    /** Returns the centre of the pixel that the effect computes. */
    Vec2 uv();

    /** Returns that pixel, as the earlier effects left it. */
    Pixel here();

    /** Returns the picture at any place, blended from the four pixels around it. Beyond an edge, the edge goes on. */
    Pixel at(Vec2 uv);

    /** Returns an output, such as {@code depth}. It is drawn because it is asked for here. */
    default Buffer output(String name) {
        return output(name, 1);
    }

    /** Returns an output that is drawn 1 to 4 times as wide and high. Outputs are not smoothed, so that gives finer edges. */
    Buffer output(String name, int detail);

    /** Returns a buffer that a pass of its own fills, before the effect's. The function is given each texel's centre. */
    Buffer pass(Size size, Function<Vec2, Vec4> texel);

    /** Returns the step from one pixel to the next. Unlike a constant made from {@link #size()}, it is not compiled in. */
    Vec2 pixelSize();
}
