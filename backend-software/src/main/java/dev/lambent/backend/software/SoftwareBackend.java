package dev.lambent.backend.software;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.Simd;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Locale;

/** Rasterises on the processor, in pure Java. The picture is the same whatever its settings. */
public final class SoftwareBackend implements Backend {
    private static final Setting<Integer> THREADS =
            Setting.integer("threads", 0, 0, 1024, "Threads that render; 0 for one on each core");
    private static final Setting<String> SIMD = Setting.choice(
            "simd", List.of("auto", "on", "off"), "Vector instructions: auto (once they pay), on or off");

    /** Creates the plugin. */
    public SoftwareBackend() {}

    @Override
    public String name() {
        return "software";
    }

    @Override
    public String description() {
        return "Tiled rasteriser in pure Java; the same bytes on every machine";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(THREADS, SIMD);
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        int threads = settings.get(THREADS);
        Kernels kernels = Kernels.open(Simd.valueOf(settings.get(SIMD).toUpperCase(Locale.ROOT)));
        return new SoftwareDevice(threads == 0 ? Runtime.getRuntime().availableProcessors() : threads, kernels);
    }
}
