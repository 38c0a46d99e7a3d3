package dev.lambent.expr;

import dev.lambent.program.TextureSlot;
import java.util.List;

/** The exact derivatives of one channel of an interpolated read, which is linear between texels and between levels. */
record TextureSlopes(TextureSlot slot, int levels, int channel) {
    /** Returns those by x, by y and by the level, at such a triple. */
    Vec3 at(Vec3 place) {
        Vec2 point = place.xy();
        if (levels == 1) {
            Vec2 slopes = within(point, Scalar.ZERO);
            return Vec3.of(slopes.x(), slopes.y(), Scalar.ZERO);
        }
        Scalar level = place.z().clamp(0, levels - 1);
        Scalar finer = level.floor();
        Scalar coarser = finer.add(1);
        Vec2 slopes = within(point, finer).mix(within(point, coarser), level.sub(finer));
        Scalar byLevel = read(point, coarser).sub(read(point, finer));
        return Vec3.of(slopes.x(), slopes.y(), place.z().lessThan(0).select(Scalar.ZERO, byLevel));
    }

    /** Each is the difference between the middles of the texels on either side. */
    private Vec2 within(Vec2 point, Scalar level) {
        Vec2 size = new Sampler(slot).size(level);
        Vec2 before = point.mul(size).add(-0.5).map(Scalar::floor).add(0.5).div(size);
        Vec2 after = before.add(size.map(Scalar::reciprocal));
        return Vec2.of(
                        read(Vec2.of(after.x(), point.y()), level).sub(read(Vec2.of(before.x(), point.y()), level)),
                        read(Vec2.of(point.x(), after.y()), level).sub(read(Vec2.of(point.x(), before.y()), level)))
                .mul(size);
    }

    private Scalar read(Vec2 point, Scalar level) {
        return new Scalar(
                new Node.TextureRead(slot, true, channel, List.of(point.x().node, point.y().node, level.node)));
    }
}
