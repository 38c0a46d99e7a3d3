package dev.lambent.kernels;

import dev.lambent.settings.Parallel;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Locale;

/** The settings that the backends which run kernels share. */
public final class CpuSettings {
    private static final Setting<Integer> THREADS = RenderSettings.THREADS;
    private static final Setting<String> SIMD = Setting.choice(
            "simd", List.of("auto", "on", "off"), "Vector instructions: auto (once they pay), on or off");

    private CpuSettings() {}

    /** Returns the settings. */
    public static List<Setting<?>> all() {
        return List.of(THREADS, SIMD);
    }

    /** Returns how many threads to use. */
    public static int threads(Settings settings) {
        return Parallel.threads(settings);
    }

    /** Returns whether to use vector instructions. */
    public static Simd simd(Settings settings) {
        return Simd.valueOf(settings.get(SIMD).toUpperCase(Locale.ROOT));
    }
}
