package dev.lambent.formats.natives;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryStack;

/** Typed access to the keys of one of Assimp's materials. Numbers that are not finite count as absent. */
record AssimpProperties(AIMaterial material) {
    /** Returns the numbers of a key that belongs to a kind of texture, or to none; empty if it is absent. */
    double[] numbers(String key, int textureType) {
        float[] values = new float[5];
        int[] count = {values.length};
        if (Assimp.aiGetMaterialFloatArray(material, key, textureType, 0, values, count) != Assimp.aiReturn_SUCCESS) {
            return new double[0];
        }
        double[] numbers =
                IntStream.range(0, count[0]).mapToDouble(i -> values[i]).toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? numbers : new double[0];
    }

    OptionalDouble number(String key) {
        return Arrays.stream(numbers(key, Assimp.aiTextureType_NONE)).findFirst();
    }

    int integer(String key, int textureType) {
        int[] value = {0};
        Assimp.aiGetMaterialIntegerArray(material, key, textureType, 0, value, new int[] {1});
        return value[0];
    }

    Optional<String> text(String key, int textureType) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString text = AIString.calloc(stack);
            Assimp.aiGetMaterialString(material, key, textureType, 0, text);
            return Optional.of(text.dataString()).filter(value -> !value.isEmpty());
        }
    }
}
