package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import java.util.List;
import java.util.function.Consumer;

/** Square shadow maps side by side in one texture, with a table that has a row of numbers for each light. */
record Atlas(String name, int rowLength) {
    /** Texels around a map's content, for the filter to reach into. */
    static final int MARGIN = 4;

    /** The side of the whole texture, which any current driver allows. */
    private static final int LARGEST_SIDE = 8192;

    /** Returns the side of each of some maps: the one asked for, unless they would not fit. */
    static int fittingSide(int wanted, int maps) {
        return Math.max(4 * MARGIN, Math.min(wanted, LARGEST_SIDE / columns(maps)));
    }

    private static int columns(int maps) {
        return (int) Math.ceil(Math.sqrt(Math.max(1, maps)));
    }

    /** Draws the maps, and returns what binds them and the table. */
    Consumer<Bindings.Builder> draw(List<Matrix4> maps, int side, List<Double> rows, DepthPasses depthPass) {
        int columns = columns(maps.size());
        int width = columns * side;
        int height = (maps.size() + columns - 1) / columns * side;
        float[] depths = maps.size() == 1
                ? depthPass.draw(side, maps.get(0))
                : depthPass.scratch().floats(width * height);
        int kept = depthPass.scratch().lent();
        for (int map = 0; map < maps.size() && maps.size() > 1; map++) {
            float[] drawn = depthPass.draw(side, maps.get(map));
            depthPass.scratch().reclaim(kept);
            for (int y = 0; y < side; y++) {
                System.arraycopy(
                        drawn, y * side, depths, (map / columns * side + y) * width + map % columns * side, side);
            }
        }
        float[] table = new float[rows.size()];
        for (int i = 0; i < table.length; i++) {
            table[i] = rows.get(i).floatValue();
        }
        Texture texture = Texture.of(Image.ofGray(width, height, depths));
        return bindings -> bindings.texture(name, texture).table(name, table).row(name + ".layout", side, columns);
    }

    static void append(List<Double> row, Vector3... vectors) {
        for (Vector3 vector : vectors) {
            row.addAll(List.of(vector.x(), vector.y(), vector.z()));
        }
    }

    Scalar number(Scalar light, int column) {
        return Programs.table(name, light.mul(rowLength).add(column));
    }

    Vec3 vector(Scalar light, int column) {
        return Vec3.generate(i -> number(light, column + i));
    }

    /** Returns a vector in the axes that three vectors of a row give. */
    Vec3 inAxes(Scalar light, int column, Vec3 vector) {
        return Vec3.generate(i -> vector(light, column + 3 * i).dot(vector));
    }

    /** Returns the side of a map. */
    Scalar side() {
        return Programs.uniform(name + ".layout", 0);
    }

    /** Returns the depth in a map, at a position in texels from its top left corner. */
    Scalar depth(Scalar map, Vec2 at) {
        Scalar columns = Programs.uniform(name + ".layout", 1);
        Scalar row = map.add(0.5).div(columns).floor();
        Vec2 corner = Vec2.of(map.sub(row.mul(columns)), row).mul(side());
        return Programs.sampler(new TextureSlot(name, Wrap.CLAMP, Wrap.CLAMP))
                .texel(corner.add(at), Scalar.ZERO)
                .x();
    }

    /** Returns whether a position is far enough inside a map to be filtered. */
    Bool holds(Vec2 at) {
        Scalar half = side().mul(0.5);
        return at.add(half.negate()).map(Scalar::abs).reduce(Scalar::max).lessThan(half.sub(MARGIN / 2.0));
    }

    /**
     * Percentage-closer filtering (Reeves et al. 1987) over 3x3 texels with quadratic B-spline weights. Each texel is
     * compared with the receiver's plane at that texel, so a flat surface cannot shadow itself at any angle or scale.
     *
     * @param slope the change of the receiver's depth from one texel to the next
     */
    Scalar filtered(Scalar map, Vec2 at, Scalar depth, Vec2 slope) {
        Vec2 center = at.map(Scalar::floor).add(0.5);
        Vec2 offset = at.sub(center);
        // Vertices snap to 1/256 of a texel, and a float has 24 bits.
        Scalar limit = depth.mul(1 + 4e-6)
                .add(slope.map(Scalar::abs).reduce(Scalar::add).mul(0.05));
        Scalar lit = Scalar.ZERO;
        for (int y = -1; y <= 1; y++) {
            Scalar row = Scalar.ZERO;
            for (int x = -1; x <= 1; x++) {
                Scalar rise = slope.dot(Vec2.of(x, y).sub(offset)).max(0);
                Bool clear = depth(map, center.add(Vec2.of(x, y))).atMost(limit.add(rise));
                row = row.add(clear.select(weight(offset.x(), x), Scalar.ZERO));
            }
            lit = lit.add(row.mul(weight(offset.y(), y)));
        }
        return lit;
    }

    private static Scalar weight(Scalar offset, int tap) {
        return tap == 0
                ? Scalar.of(0.75).sub(offset.square())
                : offset.add(0.5 * tap).square().mul(0.5);
    }

    /** Returns a cosine kept away from 0, where a plane's slope would be infinite. */
    static Scalar notGrazing(Scalar cosine) {
        return cosine.lessThan(0).select(cosine.min(-0.02), cosine.max(0.02));
    }
}
