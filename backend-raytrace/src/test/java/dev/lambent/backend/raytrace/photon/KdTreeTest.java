package dev.lambent.backend.raytrace.photon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KdTreeTest {
    @Property(tries = 60, seed = "1")
    void findsWhatAFullSearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Photons photons = new Photons(400);
        photons.count = 1 + random.nextInt(400);
        for (int i = 0; i < photons.count; i++) {
            // Whole numbers make many ties, as photons on a wall do.
            photons.values[Photons.STRIDE * i] = random.nextInt(3);
            photons.values[Photons.STRIDE * i + 1] = random.nextFloat();
            photons.values[Photons.STRIDE * i + 2] = random.nextFloat();
            photons.values[Photons.STRIDE * i + Photons.NORMAL] = random.nextBoolean() ? 1 : -1;
        }
        float[] given = photons.values.clone();
        KdTree.Search search = new KdTree(photons).new Search(1 + random.nextInt(20), random.nextBoolean());
        System.arraycopy(new float[] {1, random.nextFloat(), random.nextFloat(), 1, 0, 0}, 0, search.point, 0, 6);
        search.run(Float.POSITIVE_INFINITY);

        List<Float> expected = new ArrayList<>();
        for (int at = 0; at < Photons.STRIDE * photons.count; at += Photons.STRIDE) {
            float x = given[at] - search.point[0];
            float y = given[at + 1] - search.point[1];
            float z = given[at + 2] - search.point[2];
            if (given[at + Photons.NORMAL] > 0) {
                expected.add(x * x + y * y + z * z);
            }
        }
        assertThat(IntStream.range(0, search.found)
                        .mapToObj(i -> search.squaredDistances[i])
                        .sorted()
                        .toList())
                .isEqualTo(
                        expected.stream().sorted().limit(search.photons.length).toList());
    }
}
