package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;
import dev.lambent.settings.Parallel;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A panorama blurred by a width of 0, and by widths from 1/64 up in even ratios, as octahedral tiles below each other in one
 * texture. A tile has texels on its very edges, so no blend reaches outside it and no seam shows.
 */
final class BlurAtlas {
    private static final double FIRST_WIDTH = 1.0 / 64;

    /** In texels. It keeps rounding from blending in the next tile. */
    private static final double MARGIN = 0.004;

    /** The studio never changes and its atlases are small, so all renderers share them. */
    private static final Map<BlurKernel, BlurAtlas> OF_STUDIO = new ConcurrentHashMap<>();

    /** For each tile its first row, and the count of intervals along its side. */
    private final float[] tops;

    private final float[] sides;
    private final int last;
    private final BlurKernel kernel;
    private final Vec2 size;
    private final Texture texture;

    /** Builds an atlas. */
    record Of(Panorama panorama, BlurKernel kernel) implements Derivation<BlurAtlas> {
        @Override
        public BlurAtlas compute() {
            return panorama instanceof SoftBoxes
                    ? OF_STUDIO.computeIfAbsent(kernel, unused -> new BlurAtlas(panorama, kernel))
                    : new BlurAtlas(panorama, kernel);
        }
    }

    private BlurAtlas(Panorama panorama, BlurKernel kernel) {
        this.kernel = kernel;
        int[] tiles = kernel.tiles(panorama);
        last = tiles.length - 1;
        tops = new float[tiles.length];
        sides = new float[tiles.length];
        int rows = 0;
        for (int level = 0; level <= last; level++) {
            tops[level] = rows;
            sides[level] = tiles[level];
            rows += tiles[level] + 1;
        }
        Optional<float[]> stored = panorama instanceof SoftBoxes ? StoredStudio.read(kernel) : Optional.empty();
        size = Vec2.of(tiles[0] + 1, rows);
        texture = Texture.of(Image.ofLinear(tiles[0] + 1, rows, stored.orElseGet(() -> blur(panorama, kernel))));
    }

    /** Returns the texels of an atlas. */
    static float[] blur(Panorama panorama, BlurKernel kernel) {
        Image image = panorama.unrolled();
        int[] tiles = kernel.tiles(panorama);
        int leaves = tiles[1];
        FlatTree tree = new FlatTree(Cluster.of(image, leaves), leaves);
        int columns = tiles[0] + 1;
        int rows = Arrays.stream(tiles).sum() + tiles.length;
        float[] rgba = new float[4 * columns * rows];
        int top = 0;
        for (int level = 0; level < tiles.length; level++) {
            int side = tiles[level];
            int first = top * columns;
            double width = level == 0 ? 0 : FIRST_WIDTH * StrictMath.pow(2, (level - 1.0) / kernel.tilesPerOctave);
            // Blending a tile's texels adds a variance of a sixth of their area.
            double narrowed = kernel == BlurKernel.BELL
                    ? Math.sqrt(Math.max(0, width * width - 4 * Math.PI / (6.0 * side * side)))
                    : width;
            // A blur that is narrower than the leaves would show them.
            Texel texel = width * leaves < 4
                    ? sharp(image, side)
                    : (u, v, sums) -> tree.gather(kernel, Octahedron.direction(u, v), narrowed, sums);
            IntConsumer line = row -> {
                for (int column = 0; column <= side; column++) {
                    double[] sums = new double[4];
                    texel.add(column / (double) side, row / (double) side, sums);
                    Texels.store(sums, sums[3], rgba, first + row * columns + column);
                }
            };
            if (panorama.isSoft()) {
                IntStream.rangeClosed(0, side).forEach(line);
            } else {
                Parallel.forEach(side + 1, line);
            }
            top += side + 1;
        }
        return rgba;
    }

    /** Fills zeroed sums with red, green, blue and their weight at a place in a tile. */
    private interface Texel {
        void add(double u, double v, double[] sums);
    }

    private static Texel sharp(Image image, int side) {
        LatLong.Source source = LatLong.reading(image);
        int samples = Math.max(1, Math.min(4, image.width() / (2 * side)));
        return (u, v, sums) -> {
            for (int row = 0; row < samples; row++) {
                for (int column = 0; column < samples; column++) {
                    source.add(
                            Octahedron.direction(
                                    u + ((column + 0.5) / samples - 0.5) / side,
                                    v + ((row + 0.5) / samples - 0.5) / side),
                            sums);
                    sums[3]++;
                }
            }
        };
    }

    /** Returns the radiance about a direction under a kernel of some width, from the two nearest tiles. */
    Vec3 blurred(Resources resources, Vec3 direction, Scalar width) {
        Scalar steps = width.saturate().div(FIRST_WIDTH);
        Scalar level = steps.lessThan(1)
                .select(steps, steps.max(1).log2().mul(kernel.tilesPerOctave).add(1));
        Scalar lower = level.floor().min(last - 1);
        UnaryOperator<Scalar> top = resources.table(tops);
        UnaryOperator<Scalar> side = resources.table(sides);
        Function<Scalar, Vec3> tile = index -> read(resources, direction, top.apply(index), side.apply(index));
        Scalar between = level.sub(lower).saturate();
        if (kernel == BlurKernel.BELL) {
            // Variances blend, not widths.
            between = lower.lessThan(1).select(between.square(), between);
        }
        return tile.apply(lower).mix(tile.apply(lower.add(1)), between);
    }

    /** Returns the radiance about a direction under the kernel of width 1. */
    Vec3 widest(Resources resources, Vec3 direction) {
        return read(resources, direction, Scalar.of(tops[last]), Scalar.of(sides[last]));
    }

    private Vec3 read(Resources resources, Vec3 direction, Scalar top, Scalar side) {
        Vec2 texel = Octahedron.place(direction)
                .mul(side.sub(2 * MARGIN))
                .add(0.5 + MARGIN)
                .add(Vec2.of(Scalar.ZERO, top));
        return resources
                .sampler(texture, Wrap.CLAMP, Wrap.CLAMP)
                .interpolate(texel.div(size), Scalar.ZERO)
                .xyz();
    }
}
