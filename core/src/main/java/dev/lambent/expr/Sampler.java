package dev.lambent.expr;

import dev.lambent.program.TextureSlot;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Reads a texture. Results are linear RGBA. Coordinates start at the top left corner, and those outside the texture
 * are wrapped as its map asks. Levels beyond the pyramid count as the nearest one that exists.
 */
@API(status = API.Status.STABLE)
public final class Sampler {
    private final TextureSlot slot;
    private final Vec4 border;
    /** 1 for each axis that has a border, else 0. */
    private final Vec2 bordered;

    Sampler(TextureSlot slot) {
        this(slot, Vec4.ZERO, Vec2.of(0, 0));
    }

    private Sampler(TextureSlot slot, Vec4 border, Vec2 bordered) {
        this.slot = slot;
        this.border = border;
        this.bordered = bordered;
    }

    /** Returns a reader for which all texels beyond some edges have one colour. Those axes should be clamped. */
    public Sampler withBorder(Vec4 color, boolean leftAndRight, boolean topAndBottom) {
        return new Sampler(slot, color, Vec2.of(leftAndRight ? 1 : 0, topAndBottom ? 1 : 0));
    }

    /** Blends a result with the border, given how much of it lies outside along each axis. */
    private Vec4 framed(Vec4 inside, Vec2 outside) {
        return inside.mix(
                border,
                outside.mul(bordered).map(Scalar::oneMinus).reduce(Scalar::mul).oneMinus());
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
        Vec2 outside = position.zip(
                size(level.floor()),
                (at, side) -> at.lessThan(0).or(at.atLeast(side)).select(1, 0));
        return framed(read(slot, false, List.of(position.x().node, position.y().node, level.node)), outside);
    }

    /**
     * Returns a linear blend of the four texels around a point, and of two levels if the level has a fraction. The
     * texture spans 0 to 1. OpenGL does this in its hardware sampler.
     */
    public Vec4 interpolate(Vec2 point, Scalar level) {
        Vec2 outside = point.map(at -> at.sub(0.5).abs().sub(0.5))
                .mul(size(level))
                .add(0.5)
                .saturate();
        return framed(read(slot, true, List.of(point.x().node, point.y().node, level.node)), outside);
    }

    /**
     * Returns a mean of this texture over a footprint, unchanged, with a hint that a graphics card may take it with its own
     * anisotropic filter instead. That gives a like result sooner. A reader with a border gives no hint.
     *
     * @param mean the result of a filter that is about as sharp as 16 trilinear reads along the footprint
     * @param center of the footprint, where the texture spans 0 to 1
     * @param dx one of its sides
     * @param dy the other
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Vec4 hintAnisotropic(Vec4 mean, Vec2 center, Vec2 dx, Vec2 dy) {
        List<Node> footprint =
                List.of(center.x().node, center.y().node, dx.x().node, dx.y().node, dy.x().node, dy.y().node);
        boolean borderless = bordered.components().stream()
                .allMatch(axis -> axis.node instanceof Node.Constant flag && flag.value == 0);
        for (int channel = 0; channel < 4 && borderless; channel++) {
            // Other nodes, such as constants, may be shared by all programs.
            if (mean.components().get(channel).node instanceof Node.Apply computed && computed.varies) {
                computed.hint = new Node.Hint(slot, channel, footprint);
            }
        }
        return mean;
    }

    private static Vec4 read(TextureSlot slot, boolean interpolated, List<Node> operands) {
        return Vec4.ZERO.rebuild(channel -> new Scalar(new Node.TextureRead(slot, interpolated, channel, operands)));
    }
}
