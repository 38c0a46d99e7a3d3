package dev.lambent.effect;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec4;
import dev.lambent.settings.Size;
import org.apiguardian.api.API;

/** Four floats for each texel, spread over the picture. Beyond an edge, the edge goes on. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Buffer {
    /** Returns its size in texels. */
    Size size();

    /** Returns the texel that holds a place. */
    Vec4 texel(Vec2 uv);

    /** Returns a blend of the four texels around a place. */
    Vec4 interpolate(Vec2 uv);

    /** Returns the step from one texel to the next. Unlike a constant made from {@link #size()}, it is not compiled in. */
    Vec2 texelSize();
}
