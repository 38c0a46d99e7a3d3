package dev.lambent.prepare;

import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Of transparent surfaces at one depth the first drawn is in front, so their order must not come from the scene's. */
final class DrawingOrder {
    private static final double[] OPAQUE = {};
    private static final String NESTED_OPACITY = "." + CommonParameters.OPACITY.name();

    private DrawingOrder() {}

    /** Returns the objects' indices: opaque ones as they come, then the others by their boxes and their materials' numbers. */
    static List<Integer> of(List<SceneObject> objects) {
        double[][] keys = objects.stream().map(DrawingOrder::key).toArray(double[][]::new);
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted((a, b) -> Arrays.compare(keys[a], keys[b]))
                .toList();
    }

    private static double[] key(SceneObject object) {
        Values values = object.material().values();
        if (!setsOpacity(values)) {
            return OPAQUE;
        }
        Stream<Double> box = Stream.of(object.bounds().min(), object.bounds().max())
                .flatMap(corner -> Stream.of(corner.x(), corner.y(), corner.z()));
        Stream<Double> numbers = values.names().stream()
                .sorted()
                .flatMap(name -> values.get(name).orElseThrow() instanceof Value.Row row
                        ? row.values().stream()
                        : Stream.empty());
        return Stream.concat(box, numbers).mapToDouble(Double::doubleValue).toArray();
    }

    private static boolean setsOpacity(Values values) {
        for (String name : values.names()) {
            if (name.equals(CommonParameters.OPACITY.name()) || name.endsWith(NESTED_OPACITY)) {
                return true;
            }
        }
        return false;
    }
}
