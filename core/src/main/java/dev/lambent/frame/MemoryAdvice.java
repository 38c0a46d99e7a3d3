package dev.lambent.frame;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.prepare.ViewOptions;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Value;
import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says what to lower when a render runs out of memory. Its estimates are rough, and serve only to rank the causes. */
final class MemoryAdvice {
    /** Causes can form a cycle. */
    private static final int DEEPEST_CAUSE = 16;

    private static final double SHADOW_ATLAS_TEXELS = 8192.0 * 8192;
    private static final double BYTES_PER_LIGHT = 2048;

    /** A thread's tile of 64 by 64 pixels, with depth, colour and coverage. */
    private static final double TILE_BYTES_PER_SAMPLE = 64 * 64 * 32;

    /** A thread's registers and queues. */
    private static final double BYTES_PER_THREAD = 1 << 20;

    private record Demand(double bytes, String remedy) {}

    private MemoryAdvice() {}

    /** Returns the error for a failure that comes from a full heap and is not explained yet. Worker threads wrap it. */
    static Optional<LambentException> explain(Throwable failure, Scene scene, Settings settings, boolean traced) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof LambentException) {
                break;
            }
            if (cause instanceof OutOfMemoryError) {
                long heap = Runtime.getRuntime().maxMemory();
                return Optional.of(scene.origin()
                        .error(
                                "not enough memory to draw it in Java's " + (heap >> 20) + " MB; "
                                        + String.join(", or ", remedies(scene, settings, traced, heap))
                                        + "; its option -Xmx gives Java more",
                                cause));
            }
        }
        return Optional.empty();
    }

    /** Returns the remedies that would free a good part of a heap of some bytes, the best first. */
    static List<String> remedies(Scene scene, Settings settings, boolean traced, long heap) {
        List<Demand> large = demands(scene, settings, traced).stream()
                .filter(demand -> demand.bytes >= heap / 8.0)
                .sorted(Comparator.comparingDouble(Demand::bytes).reversed())
                .toList();
        List<String> remedies =
                new ArrayList<>(large.stream().map(Demand::remedy).toList());
        if (large.stream().mapToDouble(Demand::bytes).sum() < heap / 2.0) {
            remedies.add("use fewer objects or triangles, or smaller textures");
        }
        return remedies;
    }

    private static List<Demand> demands(Scene scene, Settings settings, boolean traced) {
        Size size = settings.get(RenderSettings.SIZE);
        int supersample = settings.get(RenderSettings.SUPERSAMPLE);
        boolean floats = settings.get(RenderSettings.FLOAT_PIXELS)
                || supersample > 1
                || !scene.effects().isEmpty()
                || traced;
        double picture = (double) size.width() * size.height() * supersample * supersample * (floats ? 16 : 4);

        List<Light> lights = scene.lights().orElse(List.of());
        long casters = lights.stream().filter(MemoryAdvice::castsShadows).count()
                + (settings.get(RenderSettings.GROUND) ? 1 : 0);
        double side = ViewOptions.of(settings).shadowSide();
        // A map is drawn, and then copied into the atlas.
        double shadows = 2 * Float.BYTES * Math.min(SHADOW_ATLAS_TEXELS, casters * side * side);

        int threads = Parallel.threads(settings);
        int samples = settings.get(RenderSettings.SAMPLES);
        double tiles = TILE_BYTES_PER_SAMPLE * threads * samples;
        return List.of(
                new Demand(
                        picture,
                        "lower --size (" + size.width() + "x" + size.height() + ")"
                                + (supersample > 1 ? " or --supersample" : "")),
                new Demand(shadows, "lower --shadow-size or let fewer lights cast shadows"),
                new Demand(BYTES_PER_LIGHT * lights.size(), "use fewer than " + lights.size() + " lights"),
                new Demand(samples > 1 ? tiles : 0, "lower --samples (" + samples + ")"),
                new Demand(threads > 1 ? tiles + BYTES_PER_THREAD * threads : 0, "lower --threads (" + threads + ")"));
    }

    private static boolean castsShadows(Light light) {
        return light.values()
                .get(CommonParameters.SHADOWS.name())
                .filter(new Value.Flag(true)::equals)
                .isPresent();
    }
}
