package dev.lambent.shading.output;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;

/** The object's place in the scene, from 1, as the bytes 65536 red + 256 green + blue. */
public final class IdOutput implements Output {

    @Override
    public String name() {
        return "id";
    }

    @Override
    public String description() {
        return "The object's place in the scene, in three bytes";
    }

    @Override
    public Encoding encoding() {
        return Encoding.UNIT;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        Scalar high = at.objectNumber().mul(0x1p-16).floor();
        Scalar upperTwo = at.objectNumber().mul(0x1p-8).floor();
        return Vec3.of(high, upperTwo.sub(high.mul(256)), at.objectNumber().sub(upperTwo.mul(256)))
                .div(255);
    }
}
