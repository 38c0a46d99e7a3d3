package dev.lambent.backend.raytrace.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LightTreeTest {
    private static List<Bounds> boxes(Random random, int count) {
        return Stream.generate(() -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(count)
                .map(corner -> new Bounds(corner, corner.add(new Vector3(0.5, 0.5, 0.5))))
                .toList();
    }

    @Property(tries = 30, seed = "3")
    void picksEachLightAsOftenAsItSays(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
        Random random = new Random(seed);
        LightTree tree = new LightTree(
                boxes(random, count), random.doubles(count, 0.1, 10).toArray());
        LightTree.Query at = new LightTree.Query();
        at.x = random.nextFloat();
        at.normalY = random.nextInt(2);
        int steps = 4096;
        double[] shares = new double[count];
        for (int step = 0; step < steps; step++) {
            int light = tree.pick(at, (step + 0.5f) / steps);
            assertThat(at.chance).isEqualTo(tree.chance(at, light));
            shares[light] += 1.0 / steps;
        }
        for (int light = 0; light < count; light++) {
            assertThat((double) tree.chance(at, light)).isPositive().isCloseTo(shares[light], within(1.01 / steps));
        }
    }

    @Property(tries = 100, seed = "3")
    void findsTheBoxesThatARayAlongXMeets(@ForAll long seed) {
        Random random = new Random(seed);
        List<Bounds> boxes = boxes(random, 50);
        Ray ray = new Ray();
        ray.originY = random.nextFloat();
        ray.directionX = 1;
        List<Integer> found = new ArrayList<>();
        new LightTree(boxes, random.doubles(50, 1, 2).toArray()).along(ray, found::add);
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 50)
                        .filter(light -> boxes.get(light)
                                        .distanceTo(new Vector3(
                                                Math.max(
                                                        0,
                                                        boxes.get(light).max().x()),
                                                ray.originY,
                                                0))
                                == 0)
                        .boxed()
                        .toList());
    }
}
