package dev.lambent.expr;

import dev.lambent.program.TextureSlot;
import java.util.List;

/**
 * Reads a texture. Results are linear RGBA. Coordinates start at the top left corner, and those outside the texture
 * are wrapped as its map asks. Levels beyond the pyramid count as the nearest one that exists.
 */
public final class Sampler {
    private final TextureSlot slot;

    Sampler(TextureSlot slot) {
        this.slot = slot;
    }

    /** Returns the width and height of level 0, in texels. */
    public Vec2 size() {
        return Vec2.of(Programs.uniform(slot.widthUniform()), Programs.uniform(slot.heightUniform()));
    }

    /** Returns the width and height of a whole-numbered level, in texels. */
    public Vec2 size(Scalar level) {
        Scalar existing = level.max(0).min(levels().sub(1));
        // The half texel keeps the floor right where exp2 is a little off.
        return size().add(0.5)
                .mul(existing.negate().exp2())
                .map(side -> side.floor().max(1));
    }

    /** Returns the number of mip levels, at least 1. */
    public Scalar levels() {
        return Programs.uniform(slot.levelsUniform());
    }

    /** Returns the texel that holds a position given in texels of a level. Fractions are dropped from all three. */
    public Vec4 texel(Vec2 position, Scalar level) {
        return read(slot, false, List.of(position.x().node, position.y().node, level.node));
    }

    /**
     * Returns a linear blend of the four texels around a point, and of two levels if the level has a fraction. The
     * texture spans 0 to 1. OpenGL does this in its hardware sampler.
     */
    public Vec4 interpolate(Vec2 point, Scalar level) {
        return read(slot, true, List.of(point.x().node, point.y().node, level.node));
    }

    private static Vec4 read(TextureSlot slot, boolean interpolated, List<Node> operands) {
        return Vec4.ZERO.rebuild(channel -> new Scalar(new Node.TextureRead(slot, interpolated, channel, operands)));
    }
}
