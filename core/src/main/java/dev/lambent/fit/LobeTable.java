package dev.lambent.fit;

import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.internal.Log;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Round lobes for each cell of a grid, as a texture of tiles side by side. A tile has a texel for each cell, and its four
 * numbers are part of a row: first the least width, and the matte share of each basis; then for each lobe its halfway vector in stereographic
 * coordinates, its width, and its share of each basis.
 *
 * @param error the mean of {@link Mixture#visibleError}
 * @param leastWidth the narrowest lobe or jump that lies away from the mirror direction, in radians
 */
record LobeTable(Grid grid, Profile profile, int lobes, int bases, Texture texture, double error, double leastWidth) {
    /** Where the matte shares start among a row's first numbers. */
    static final int MATTE = 1;

    /** A jump has no width. It is summed as finely as a lobe of this one, in radians. */
    private static final double STEP_WIDTH = 0.02;

    /** Where a lobe's shares start among its numbers. */
    static final int SHARES = 3;

    /** Fits a table. */
    record Of(Bases bases, Grid grid) implements Derivation<LobeTable> {
        private static final Log LOG = Log.of(LobeTable.class);

        @Override
        public LobeTable compute() {
            LobeTable table =
                    LOG.timed(() -> "fitted " + grid.cells() + " views", () -> new LobeFitter(bases, grid).fit());
            LOG.debug(() -> String.format(
                    Locale.ROOT,
                    "%d %s lobes stand for %d functions, with an error of about %.0f%%",
                    table.lobes,
                    table.profile,
                    table.bases,
                    100 * table.error));
            return table;
        }
    }

    static int tilesFor(int numbers) {
        return (numbers + 3) / 4;
    }

    /** Collects the cells. */
    static final class Builder {
        private final Grid grid;
        private final Profile profile;
        private final int lobes;
        private final int bases;
        private final int width;
        private final float[] texels;
        private double error;
        private double light;
        private double leastWidth = Math.PI;

        Builder(Grid grid, Mixture any, int bases) {
            this.grid = grid;
            this.bases = bases;
            profile = any.profile;
            lobes = any.size();
            width = grid.size(0) * (tilesFor(MATTE + bases) + lobes * tilesFor(SHARES + bases));
            texels = new float[4 * width * grid.size(1) * grid.size(2)];
        }

        void add(int cell, Mixture mixture, Samples samples) {
            Vector3 view = grid.view(cell);
            double[][] weights = new double[bases][];
            for (int basis = 0; basis < bases; basis++) {
                weights[basis] = mixture.weights(basis, samples);
                put(cell, 0, MATTE + basis, weights[basis][lobes]);
            }
            double seen = grid.importance(cell)
                    * Stream.of(weights)
                            .flatMapToDouble(Arrays::stream)
                            .map(Math::abs)
                            .sum();
            error += seen * mixture.visibleError(samples);
            light += seen;
            put(
                    cell,
                    0,
                    0,
                    IntStream.range(0, lobes)
                            .filter(lobe -> mixture.share(lobe) > 0.02)
                            .mapToDouble(mixture::width)
                            .min()
                            .orElse(1));
            for (int lobe = 0; lobe < lobes; lobe++) {
                int tile = tilesFor(MATTE + bases) + lobe * tilesFor(SHARES + bases);
                Vector3 halfway = mixture.axis(lobe).add(view).normalize();
                double size = mixture.width(lobe);
                double offset = mixture.axis(lobe)
                        .sub(new Vector3(-view.x(), -view.y(), view.z()))
                        .length();
                double deviation = Math.sqrt(profile.tailScale(size) / 2);
                // Toward grazing angles any highlight is a row of lobes.
                if (offset > 2 * deviation && mixture.share(lobe) > 0.02 && view.z() > 0.6) {
                    leastWidth = Math.min(leastWidth, deviation);
                }
                if (!grid.anisotropic() && grid.index(cell, 0) == 0 && offset < deviation) {
                    // Head-on there is no plane of incidence, so a lobe just off the axis would pinch the picture
                    // there.
                    size = Math.min(profile.widest, size * Math.sqrt(1 + offset * offset / profile.tailScale(size)));
                    halfway = view;
                }
                put(cell, tile, 0, halfway.x() / Math.max(0.1, 1 + halfway.z()));
                put(cell, tile, 1, halfway.y() / Math.max(0.1, 1 + halfway.z()));
                put(cell, tile, 2, size);
                for (int basis = 0; basis < bases; basis++) {
                    put(cell, tile, SHARES + basis, weights[basis][lobe]);
                }
            }
        }

        private void put(int cell, int firstTile, int number, double value) {
            int column = (firstTile + number / 4) * grid.size(0) + grid.index(cell, 0);
            texels[4 * (cell / grid.size(0) * width + column) + number % 4] = (float) value;
        }

        LobeTable build(double leastError, boolean hasSteps) {
            Image image = Image.ofLinear(width, grid.size(1) * grid.size(2), texels);
            return new LobeTable(
                    grid,
                    profile,
                    lobes,
                    bases,
                    Texture.of(image),
                    Math.max(leastError, light > 0 ? error / light : 0),
                    hasSteps ? Math.min(leastWidth, STEP_WIDTH) : leastWidth);
        }
    }
}
