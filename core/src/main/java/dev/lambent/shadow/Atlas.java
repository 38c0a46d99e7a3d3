package dev.lambent.shadow;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.TextureSlot;
import dev.lambent.view.Scratch;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Square shadow maps side by side in one texture, with a table that has a row of numbers for each light. */
record Atlas(String name, int rowLength) {
    /** Texels around a map's content, for the filter to reach into. */
    static final int MARGIN = 4;

    /** Tints take four times the memory of depths, so their maps are this many times coarser. */
    static final int TINT_STEP = 2;

    private static final String TINTS = "Tints";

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
    Consumer<Bindings.Builder> draw(List<MapView> maps, int side, List<Double> rows, DepthPasses passes) {
        int columns = columns(maps.size());
        int down = (maps.size() + columns - 1) / columns;
        int tintSide = side / TINT_STEP;
        Bindings.Builder bindings = Bindings.builder().row(name + ".layout", side, columns, tintSide);
        float[] depths = tiled(maps, side, 1, map -> passes.depths(side, map), passes.scratch());
        bindings.texture(name, Texture.of(Image.ofGray(columns * side, down * side, depths)));
        Image tints = passes.hasTints()
                ? Image.ofLinear(
                        columns * tintSide,
                        down * tintSide,
                        tiled(maps, tintSide, 4, map -> passes.tints(tintSide, map), passes.scratch()))
                : Image.ofLinear(1, 1, new float[] {1, 1, 1, 0});
        bindings.texture(name + TINTS, Texture.of(tints));
        float[] table = new float[rows.size()];
        for (int i = 0; i < table.length; i++) {
            table[i] = rows.get(i).floatValue();
        }
        Bindings all = bindings.table(name, table).build();
        return into -> into.add(all);
    }

    private static float[] tiled(
            List<MapView> maps, int side, int channels, Function<MapView, float[]> draw, Scratch scratch) {
        if (maps.size() == 1) {
            return draw.apply(maps.get(0));
        }
        int columns = columns(maps.size());
        int row = channels * side;
        float[] all = scratch.floats(columns * row * ((maps.size() + columns - 1) / columns * side));
        int kept = scratch.lent();
        for (int map = 0; map < maps.size(); map++) {
            float[] drawn = draw.apply(maps.get(map));
            scratch.reclaim(kept);
            for (int y = 0; y < side; y++) {
                System.arraycopy(
                        drawn, y * row, all, ((map / columns * side + y) * columns + map % columns) * row, row);
            }
        }
        return all;
    }

    static void append(List<Double> row, Vector3... vectors) {
        for (Vector3 vector : vectors) {
            row.addAll(List.of(vector.x(), vector.y(), vector.z()));
        }
    }

    Scalar number(Scalar light, Scalar column) {
        return Programs.table(name, light.mul(rowLength).add(column));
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
        return texel(name, side(), map, at).x();
    }

    /** Returns a position in a map as one in its tints. */
    Vec2 inTints(Vec2 at) {
        return at.mul(tintSide().div(side()));
    }

    /** Returns the light that passes translucent casters, and the depth of the first, at a position in a map's tints. */
    Vec4 tint(Scalar map, Vec2 at) {
        return texel(name + TINTS, tintSide(), map, at);
    }

    private Scalar tintSide() {
        return Programs.uniform(name + ".layout", 2);
    }

    private Vec4 texel(String texture, Scalar side, Scalar map, Vec2 at) {
        Scalar columns = Programs.uniform(name + ".layout", 1);
        Scalar row = map.add(0.5).div(columns).floor();
        Vec2 corner = Vec2.of(map.sub(row.mul(columns)), row).mul(side);
        return Programs.sampler(new TextureSlot(texture, Wrap.CLAMP, Wrap.CLAMP))
                .texel(corner.add(at), Scalar.ZERO);
    }

    /** Returns whether a position is far enough inside a map to be filtered. */
    Bool holds(Vec2 at) {
        Scalar half = side().mul(0.5);
        return at.add(half.negate()).map(Scalar::abs).reduce(Scalar::max).lessThan(half.sub(MARGIN / 2.0));
    }

    /** Returns a cosine kept away from 0, where a plane's slope would be infinite. */
    static Scalar notGrazing(Scalar cosine) {
        return cosine.lessThan(0).select(cosine.min(-0.02), cosine.max(0.02));
    }
}
