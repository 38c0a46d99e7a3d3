package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleSupplier;

/**
 * Sends paths through every pixel of a view, in rounds that each cover the whole picture.
 *
 * @param paths the most paths for a pixel
 * @param centered whether all go through its centre
 * @param seconds the time after which no round is to end, though the first always does; 0 for no limit
 * @param limit the most radiance that a path may add at once after a diffuse bounce; 0 for no limit
 * @param seed chooses among equally good sets of random numbers
 */
public record FilmRenderer(int paths, boolean centered, double seconds, double limit, int seed) {
    private static final int TILE = 16;
    private static final int SEARCHES_PER_WAVE = 6;
    private static final int PATHS_PER_ROUND = Wave.SIZE / (TILE * TILE);

    /**
     * A picture.
     *
     * @param images linear floats
     * @param paths how many each pixel got
     */
    public record Result(List<Image> images, int paths) {}

    /** Returns the picture of a view. */
    public Result render(TracedWorld world, Estimator estimator, Viewport viewport, Monitor monitor) {
        Size size = viewport.size();
        Film film = new Film(size);
        Lens lens = new Lens(viewport, centered, paths);
        int columns = (size.width() + TILE - 1) / TILE;
        int tiles = columns * ((size.height() + TILE - 1) / TILE);
        long start = System.nanoTime();
        DoubleSupplier spent = () -> seconds > 0 ? (double) (System.nanoTime() - start) / 1e9 / seconds : 0;
        // By tile, so that the pixel that is named does not depend on the threads.
        NavigableMap<Integer, SampleSums.Fault> faults = new ConcurrentSkipListMap<>();
        int done = 0;
        for (int round = Math.min(paths, seconds > 0 ? 1 : PATHS_PER_ROUND); round > 0; ) {
            int first = done;
            int end = done + round;
            double before = spent.getAsDouble();
            int searches = faults.isEmpty() ? SEARCHES_PER_WAVE : 0;
            Monitor part = monitor.mapped(fraction -> {
                double whole =
                        Math.min(0.999, Math.max((first + fraction * (end - first)) / paths, spent.getAsDouble()));
                world.kernels.progress(whole);
                return whole;
            });
            world.forEachWave(tiles, part, (wave, tile) -> {
                wave.sums.limit = limit > 0 ? (float) limit : Float.POSITIVE_INFINITY;
                wave.intersector.look(viewport);
                Tile area = new Tile(TILE * (tile % columns), TILE * (tile / columns), size);
                area.forEach((column, row, slot) -> {
                    for (int index = first; index < end; index++) {
                        start(wave, lens, column, row, slot, index);
                    }
                });
                wave.sums.searchesLeft = searches;
                estimator.trace(wave);
                if (wave.sums.fault != null) {
                    faults.put(tile, wave.sums.fault);
                }
                area.forEach((column, row, slot) -> film.add(column, row, wave.sums, slot));
            });
            done = end;
            double now = spent.getAsDouble();
            int affordable = seconds > 0 ? (int) Math.min(done, (1 - now) * round / (now - before)) : PATHS_PER_ROUND;
            round = Math.min(Math.min(PATHS_PER_ROUND, affordable), paths - done);
        }
        faults.entrySet().stream().findFirst().ifPresent(fault -> {
            int tile = fault.getKey();
            new Tile(TILE * (tile % columns), TILE * (tile / columns), size).forEach((column, row, slot) -> {
                if (slot / Film.QUARTERS == fault.getValue().slot() / Film.QUARTERS) {
                    viewport.reportNonFinite(column, row, fault.getValue().cause());
                }
            });
        });
        List<Image> images = film.develop(world.kernels, viewport, done);
        world.kernels.progress(1);
        monitor.progress(1);
        return new Result(images, done);
    }

    /** Starts a camera path. Each quarter of a pixel takes an aligned block of its Sobol sequence, so each is stratified. */
    private void start(TracedWave wave, Lens lens, int column, int row, int firstSlot, int sample) {
        int pixel = Sobol.hash(Sobol.hash(seed) + row) + column;
        int block = Integer.highestOneBit(2 * ((paths + Film.QUARTERS - 1) / Film.QUARTERS) - 1);
        int turn = sample % Film.QUARTERS;
        int quarter = centered ? 0 : (turn + Sobol.hash(~pixel)) & (Film.QUARTERS - 1);
        PathState path = wave.add();
        path.begin(firstSlot + quarter, pixel, turn * block + sample / Film.QUARTERS, true);
        wave.sums.count(path.slot, SampleSums.PATHS, 1);
        if (!lens.generateRay(path, column, row, quarter)) {
            wave.sums.count(path.slot, SampleSums.CLEAR, 1);
        }
    }

    private interface PixelAction {
        void apply(int column, int row, int slot);
    }

    private record Tile(int left, int top, Size picture) {
        void forEach(PixelAction action) {
            int slot = 0;
            for (int row = top; row < Math.min(top + TILE, picture.height()); row++) {
                for (int column = left; column < Math.min(left + TILE, picture.width()); column++) {
                    action.apply(column, row, slot);
                    slot += Film.QUARTERS;
                }
            }
        }
    }
}
