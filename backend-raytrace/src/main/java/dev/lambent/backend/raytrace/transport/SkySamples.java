package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.backend.raytrace.guiding.OctahedralMap;
import dev.lambent.kernels.LaneBatch;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stock of samples of a sky, sorted into compact parts of which a guide can pick those that are not hidden. Half follow
 * the sky's own density, and half are spread evenly, since what a ceiling sees through a window is often the dim ground.
 * Reading one is ten times as quick as drawing it. Thread-safe.
 */
final class SkySamples {
    /** Each half is a jittered grid with this side. So many directions leave no steps in a shadow. */
    private static final int SIDE = 128;

    private static final int COUNT = 2 * SIDE * SIDE;

    /** Parts are made of the cells of an {@link OctahedralMap} with this side. */
    private static final int MAP_SIDE = 128;

    /** The fields from {@link Field#LAMP_DIRECTION} to {@link Field#LAMP_DENSITY}. */
    static final int STRIDE = 8;

    private static final int PARTS = GuideCell.SKY_PARTS;

    final TracedLight sky;

    /** By part, the irradiance on a surface that faces it. */
    final float[] powers = new float[PARTS];

    /** The sum of those. */
    float total;

    /** Their densities are those within their part. One more, of zeros, stands for an empty part. */
    private final float[] samples = new float[STRIDE * (COUNT + 1)];

    /** By part, its first sample. */
    private final int[] starts = new int[PARTS + 1];

    /** By cell of the map. */
    private final byte[] parts = new byte[MAP_SIDE * MAP_SIDE];

    /** Some cells of the map: from a left and a top up to a right and a bottom. */
    private record Area(int left, int top, int right, int bottom) {
        IntStream cells() {
            return IntStream.range(top, bottom)
                    .flatMap(row -> IntStream.range(MAP_SIDE * row + left, MAP_SIDE * row + right));
        }
    }

    private SkySamples(TracedLight sky, int seed) {
        this.sky = sky;
        float[] drawn = draw(sky, new SplittableRandom(seed));
        int[] cells = new int[COUNT];
        int[] counts = new int[parts.length];
        for (int sample = 0; sample < COUNT; sample++) {
            int at = STRIDE * sample;
            cells[sample] = OctahedralMap.cell(drawn[at], drawn[at + 1], drawn[at + 2], MAP_SIDE);
            counts[cells[sample]]++;
        }
        divide(new Area(0, 0, MAP_SIDE, MAP_SIDE), 0, PARTS, counts);
        int[] next = starts.clone();
        for (int sample = 0; sample < COUNT; sample++) {
            int part = Byte.toUnsignedInt(parts[cells[sample]]);
            int at = STRIDE * next[part]++;
            System.arraycopy(drawn, STRIDE * sample, samples, at, STRIDE);
            samples[at + STRIDE - 1] = withinPart(part, samples[at + STRIDE - 1]);
            float arriving =
                    PathState.greatest(samples[at + 3], samples[at + 4], samples[at + 5]) / samples[at + STRIDE - 1];
            powers[part] += Float.isFinite(arriving) ? arriving / size(part) : 0;
        }
        for (float power : powers) {
            total += power;
        }
    }

    /** Takes the first sky that casts shadows and looks the same from everywhere. */
    static Optional<SkySamples> of(List<TracedLight> lamps, int seed) {
        return lamps.stream()
                .filter(lamp ->
                        lamp.sky() && lamp.shadows() && !lamp.sample().reads.contains(Field.POSITION))
                .findFirst()
                .map(sky -> new SkySamples(sky, seed));
    }

    private static float[] draw(TracedLight sky, SplittableRandom random) {
        float[] drawn = new float[STRIDE * COUNT];
        LaneBatch batch = new LaneBatch();
        PathState[] probes = Stream.generate(PathState::probe).limit(SIDE).toArray(PathState[]::new);
        for (int row = 0; row < 2 * SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                float x = (column + random.nextFloat(0.999f)) / SIDE;
                float y = (row % SIDE + random.nextFloat(0.999f)) / SIDE;
                PathState probe = probes[column];
                probe.set(Field.RANDOM, x, y, 0);
                if (row >= SIDE) {
                    double radius = 2 * Math.sqrt(y - y * y);
                    probe.setUnit(
                            Field.LAMP_DIRECTION,
                            radius * StrictMath.cos(2 * Math.PI * x),
                            1 - 2 * y,
                            radius * StrictMath.sin(2 * Math.PI * x));
                    probe.setDirection(
                            probe.get(Field.LAMP_DIRECTION, 0),
                            probe.get(Field.LAMP_DIRECTION, 1),
                            probe.get(Field.LAMP_DIRECTION, 2));
                }
            }
            (row < SIDE ? sky.sample() : sky.along().orElseThrow()).run(batch, probes, 0, SIDE);
            for (int column = 0; column < SIDE; column++) {
                System.arraycopy(
                        probes[column].values,
                        Field.LAMP_DIRECTION.at(),
                        drawn,
                        STRIDE * (SIDE * row + column),
                        STRIDE);
            }
        }
        return drawn;
    }

    /** Shares an area among some parts, by halving its samples across its longer side. Parts are finished in order. */
    private void divide(Area area, int first, int count, int[] counts) {
        int total = area.cells().map(cell -> counts[cell]).sum();
        if (count == 1) {
            area.cells().forEach(cell -> parts[cell] = (byte) first);
            starts[first + 1] = starts[first] + total;
            return;
        }
        boolean wide = area.right - area.left > area.bottom - area.top;
        int from = wide ? area.left : area.top;
        int to = wide ? area.right : area.bottom;
        BiFunction<Integer, Integer, Area> slice = (low, high) ->
                wide ? new Area(low, area.top, high, area.bottom) : new Area(area.left, low, area.right, high);
        int cut = from;
        for (int below = 0; cut < to && (cut == from || (cut < to - 1 && 2 * below < total)); cut++) {
            below += slice.apply(cut, cut + 1).cells().map(cell -> counts[cell]).sum();
        }
        divide(slice.apply(from, cut), first, count / 2, counts);
        divide(slice.apply(cut, to), first + count / 2, count / 2, counts);
    }

    private int size(int part) {
        return starts[part + 1] - starts[part];
    }

    /** Turns the sky's own density in a direction into that of the samples of its part; 0 if that has none. */
    float withinPart(int part, float density) {
        return size(part) == 0 ? 0 : (density + (float) (0.25 / Math.PI)) / 2 * COUNT / size(part);
    }

    /** Returns the part that a path is heading for. */
    int part(PathState path) {
        return Byte.toUnsignedInt(
                parts[OctahedralMap.cell(path.direction(0), path.direction(1), path.direction(2), MAP_SIDE)]);
    }

    /** Returns where the sample of a part lies that a number from 0 to below 1 picks. */
    int place(int part, float random) {
        int size = size(part);
        return STRIDE * (size > 0 ? starts[part] + Math.min(size - 1, (int) (size * random)) : COUNT);
    }

    void read(int place, float[] into, int at) {
        System.arraycopy(samples, place, into, at, STRIDE);
    }
}
