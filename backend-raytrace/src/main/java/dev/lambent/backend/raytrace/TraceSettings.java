package dev.lambent.backend.raytrace;

import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.transport.FilmRenderer;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;

/** The backend's own settings, and what it makes of those that all backends share. */
final class TraceSettings {
    private static final int MOST_PATHS = 1 << 20;

    /** No rasteriser takes more edge samples, so whoever asks for more means paths. */
    private static final int MOST_EDGE_SAMPLES = 8;

    static final Setting<String> INTEGRATOR =
            Setting.text("integrator", "path", "How the ray tracer finds light: path, whitted, photon or radiosity");
    static final Setting<Integer> BOUNCES = Setting.integer(
            "bounces", 128, 0, 4096, "How often light may bounce before the surface that is seen; 0 is direct light");
    static final Setting<Integer> PATHS =
            Setting.integer("paths", 0, 0, MOST_PATHS, "Paths traced for each pixel; 0 leaves it to the integrator");
    private static final Setting<Double> TIME_LIMIT =
            Setting.number("time-limit", 0, 0, 1e7, "Seconds to spend on tracing paths for a view; 0 for no limit");
    private static final Setting<Double> NOISE_THRESHOLD = Setting.number(
            "noise-threshold",
            0.005,
            0,
            1,
            "Noise, as a share of a pixel's light, below which it gets no more paths; 0 gives every pixel all");
    static final Setting<Integer> PREVIEW_PATHS = Setting.integer(
            "preview-paths",
            0,
            0,
            MOST_PATHS,
            "Stop after this many of the paths, and let the next frame of that view go on from there; 0 traces all");
    private static final Setting<Double> FIREFLY_LIMIT = Setting.number(
            "firefly-limit",
            0,
            0,
            1e30,
            "Most radiance of one path's bounced light; removes bright specks, but darkens; 0 for no limit");
    private static final Setting<Integer> SEED =
            Setting.integer("seed", 0, 0, Integer.MAX_VALUE, "Chooses the ray tracer's noise");

    static final List<Setting<?>> ALL =
            List.of(INTEGRATOR, PATHS, BOUNCES, TIME_LIMIT, NOISE_THRESHOLD, PREVIEW_PATHS, FIREFLY_LIMIT, SEED);

    static final List<Setting<?>> OF_WORLD = List.of(BOUNCES, SEED);

    private TraceSettings() {}

    static FilmRenderer filmRenderer(Settings settings, Integrator integrator) {

        int samples = settings.get(RenderSettings.SAMPLES);
        double seconds = settings.get(TIME_LIMIT);
        int paths = settings.get(PATHS);
        if (paths == 0) {
            paths = samples > MOST_EDGE_SAMPLES
                    ? samples
                    : seconds > 0 ? MOST_PATHS : Math.max(samples, integrator.defaultPaths());
        }
        return new FilmRenderer(
                paths,
                samples == 1,
                seconds,
                settings.get(NOISE_THRESHOLD),
                settings.get(FIREFLY_LIMIT),
                settings.get(SEED),
                settings.get(RenderSettings.DENOISE).equals("on"));
    }

    /** Warns of the settings that only rasterisers need. */
    static void check(Settings settings, Diagnostics diagnostics) {
        for (Setting<?> needless :
                List.of(RenderSettings.SHADOW_SIZE, RenderSettings.LENS_SAMPLES, RenderSettings.GROUND_SOFTNESS)) {
            if (settings.has(needless)) {
                diagnostics.warn(settings.origin(needless.name())
                        .describe(needless.name() + " has no effect on the raytrace backend"));
            }
        }
    }
}
