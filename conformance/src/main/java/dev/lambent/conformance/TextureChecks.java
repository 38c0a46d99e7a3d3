package dev.lambent.conformance;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.TextureProbe;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The checks of a texture filter and of a texture source. */
final class TextureChecks {
    /** About two levels of 255 in a light colour. */
    private static final double TOLERANCE = 0.015;

    private final Subject subject;

    private record Spot(Vector3 point, Vector3 dx, Vector3 dy) {
        float[] sample(TextureProbe probe) {
            return probe.sample(point, dx, dy);
        }

        @Override
        public String toString() {
            return "point=" + Words.of(point) + " dx=" + Words.of(dx) + " dy=" + Words.of(dy);
        }
    }

    TextureChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> ofFilter() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("keeps a plain colour over any footprint", this::keepsPlainColor),
                new Check("reads the right place", this::readsTheRightPlace)));
        checks.addAll(Agreement.checks(subject, values -> scene(filtered(Specimens.gradient()))));
        return checks;
    }

    List<Check> ofSource() {
        List<Check> checks =
                new ArrayList<>(List.of(new Check("finite and non-negative, with alpha up to 1", this::inRange)));
        checks.addAll(Agreement.checks(subject, values -> scene(map(values))));
        return checks;
    }

    private static Scene.Builder scene(TextureMap map) {
        return Specimens.scene(Material.of("lambert").with("diffuseMap", map));
    }

    private TextureMap filtered(Image image) {
        return TextureMap.of(image).with("filter", subject.name());
    }

    private TextureMap map(Values values) {
        return TextureMap.of(subject.name()).withValues(values);
    }

    /** Returns footprints from a point to many repeats: square, long and thin, and collapsed to a line. */
    private static List<Spot> spots() {
        List<Spot> spots = new ArrayList<>();
        Random random = new Random(Cases.SEED);
        for (double size : new double[] {0, 1e-6, 0.01, 0.1, 1, 1000}) {
            Vector3 dx = new Vector3(0.8, 0.6, 0).mul(size);
            Vector3 across = new Vector3(-0.6, 0.8, 0).mul(size);
            for (Vector3 dy : List.of(across, across.mul(0.01), dx, Vector3.ZERO)) {
                spots.add(new Spot(Vector3.ZERO, dx, dy));
                spots.add(new Spot(new Vector3(0.5, 0.5, 0), dx, dy));
                spots.add(new Spot(new Vector3(3 * random.nextGaussian(), 3 * random.nextGaussian(), 0), dx, dy));
            }
        }
        return spots;
    }

    private void keepsPlainColor() {
        Image plain = Specimens.image((x, y) -> 0xC0B07030);
        TextureProbe probe = TextureProbe.of(filtered(plain), subject.plugins());
        spots().forEach(spot -> expect(probe, spot, plain, 0, 0));
    }

    private void readsTheRightPlace() {
        Image quarters = Specimens.image((x, y) -> 0xFF000040 | (x < 8 ? 0xC00000 : 0) | (y < 8 ? 0xC000 : 0));
        TextureProbe probe = TextureProbe.of(filtered(quarters), subject.plugins());
        for (int x : new int[] {4, 12}) {
            for (int y : new int[] {4, 12}) {
                Vector3 middle = new Vector3(x / 16.0, 1 - y / 16.0, 0);
                expect(probe, new Spot(middle, new Vector3(0.01, 0, 0), new Vector3(0, 0.01, 0)), quarters, x, y);
            }
        }
    }

    private static void expect(TextureProbe probe, Spot spot, Image image, int x, int y) {
        float[] expected = {image.get(x, y, 0), image.get(x, y, 1), image.get(x, y, 2), image.get(x, y, 3)};
        float[] actual = spot.sample(probe);
        Verdict.require(
                IntStream.range(0, 4).allMatch(i -> Math.abs(actual[i] - expected[i]) <= TOLERANCE),
                () -> "it gives " + Words.of(actual) + " where the image is " + Words.of(expected) + ", at " + spot);
    }

    private void inRange() {
        Plugins plugins = subject.plugins();
        List<Spot> spots = spots();
        Cases.of(subject).attemptAll(values -> {
            TextureProbe probe = TextureProbe.of(map(values), plugins);
            for (Spot spot : spots) {
                float[] rgba = spot.sample(probe);
                Verdict.require(
                        Range.NON_NEGATIVE.holds(rgba) && Range.FRACTION.holds(rgba[3]),
                        () -> "it gives " + Words.of(rgba) + " at " + spot);
            }
        });
    }
}
