package dev.lambent.backend.raytrace.photon;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.diagnostics.LambentException;
import java.util.Arrays;
import java.util.List;

/** A list of points of light on surfaces. Each has a position, the surface's normal, a colour, and the way back along its ray. */
public final class Photons {
    static final int NORMAL = 3;
    static final int COLOR = 6;
    static final int SOURCE = 9;
    static final int STRIDE = 12;

    float[] values;
    int count;

    Photons(int room) {
        values = new float[Math.multiplyExact(STRIDE, Math.max(1, room))];
    }

    static Photons join(List<Photons> parts) {
        long total = parts.stream().mapToLong(part -> part.count).sum();
        if (total * STRIDE > Integer.MAX_VALUE - 8) {
            throw new LambentException(total + " photons landed, which is more than fit; lower the photons setting");
        }
        Photons all = new Photons((int) total);
        for (Photons part : parts) {
            System.arraycopy(part.values, 0, all.values, STRIDE * all.count, STRIDE * part.count);
            all.count += part.count;
        }
        return all;
    }

    /** Adds a path's point, with its weight times a factor as the power. */
    void add(LightPath path, float factor) {
        int at = STRIDE * count++;
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        for (int i = 0; i < 3; i++) {
            values[at + i] = path.position(i);
            values[at + NORMAL + i] = path.normal(i);
            values[at + COLOR + i] = factor * path.weight(i);
            // Scaled by the power, so that a sum leans toward the bright ones.
            values[at + SOURCE + i] = -factor * (path.weight(0) + path.weight(1) + path.weight(2)) * path.direction(i);
        }
    }

    /** Returns every so many of these, from the first on. */
    Photons every(int step) {
        Photons some = new Photons((count + step - 1) / step);
        for (int i = 0; i < count; i += step) {
            System.arraycopy(values, STRIDE * i, some.values, STRIDE * some.count++, STRIDE);
        }
        return some;
    }
}
