package dev.lambent.backend.software;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.kernels.CpuSettings;
import dev.lambent.kernels.Kernels;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;

/** Rasterises on the processor, in pure Java. The picture is the same whatever its settings. */
public final class SoftwareBackend implements Backend {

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
        return CpuSettings.all();
    }

    @Override
    public boolean drawsSideBySide() {
        return true;
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        return new SoftwareDevice(CpuSettings.threads(settings), Kernels.open(CpuSettings.simd(settings)));
    }
}
