package dev.lambent.formats.gltf;

import dev.lambent.math.Vector3;
import java.util.Arrays;

/** Reads and writes arrays that hold a few floats for each element. */
final class Floats {
    private Floats() {}

    static boolean areFinite(float[] values) {
        for (float value : values) {
            if (!Float.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    static double[] element(float[] values, int index, int width) {
        double[] element = new double[width];
        Arrays.setAll(element, part -> values[index * width + part]);
        return element;
    }

    static float[] gather(float[] values, int width, int[] elements) {
        float[] chosen = new float[Math.multiplyExact(elements.length, width)];
        for (int i = 0; i < elements.length; i++) {
            System.arraycopy(values, elements[i] * width, chosen, i * width, width);
        }
        return chosen;
    }

    static Vector3 vector(float[] values, int at) {
        return new Vector3(values[at], values[at + 1], values[at + 2]);
    }

    static void put(float[] values, int at, Vector3 vector) {
        values[at] = (float) vector.x();
        values[at + 1] = (float) vector.y();
        values[at + 2] = (float) vector.z();
    }
}
