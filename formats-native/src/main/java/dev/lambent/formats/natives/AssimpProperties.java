package dev.lambent.formats.natives;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lwjgl.assimp.Assimp;

/** Typed access to the keys of one of Assimp's materials. Numbers that are not finite count as absent. */
final class AssimpProperties {
    private static final Property ABSENT = new Property(new float[0], 0, "");

    /** Stands for a material that the file lacks. */
    static final AssimpProperties DEFAULT = new AssimpProperties();

    private final Map<String, Property> properties = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Property(float[] numbers, int integer, String text) {}

    private AssimpProperties() {}

    static AssimpProperties read(Wire.Reader in) throws IOException {
        AssimpProperties material = new AssimpProperties();
        for (int left = in.integer(); left > 0; left--) {
            material.properties.putIfAbsent(
                    name(in.text(), in.integer()), new Property(in.floats(), in.integer(), in.text()));
        }
        return material;
    }

    private static String name(String key, int textureType) {
        return textureType + " " + key;
    }

    private Property get(String key, int textureType) {
        return properties.getOrDefault(name(key, textureType), ABSENT);
    }

    /** Returns the numbers of a key that belongs to a kind of texture, or to none; empty if it is absent. */
    double[] numbers(String key, int textureType) {
        float[] values = get(key, textureType).numbers();
        double[] numbers =
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
    }

    OptionalDouble number(String key) {
        return Arrays.stream(numbers(key, Assimp.aiTextureType_NONE)).findFirst();
    }

    int integer(String key, int textureType) {
        return get(key, textureType).integer();
    }

    Optional<String> text(String key, int textureType) {
        return Optional.of(get(key, textureType).text()).filter(value -> !value.isEmpty());
    }
}
