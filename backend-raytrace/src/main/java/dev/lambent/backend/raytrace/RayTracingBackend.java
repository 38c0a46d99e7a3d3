package dev.lambent.backend.raytrace;

import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.kernels.CpuSettings;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.Stream;

/** Follows light as it bounces, on the processor, in pure Java. An {@link Integrator} decides how. */
public final class RayTracingBackend implements Backend {
    /** Creates the plugin. */
    public RayTracingBackend() {}

    @Override
    public String name() {
        return "raytrace";
    }

    @Override
    public String description() {
        return "Global illumination in pure Java: light bounces, and glass refracts";
    }

    @Override
    public boolean isTracer() {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(CpuSettings.all().stream(), TraceSettings.ALL.stream())
                .toList();
    }

    @Override
    public List<Setting<?>> deviceSettings() {
        return CpuSettings.all();
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        return new RayTracingDevice(
                Kernels.open(CpuSettings.simd(settings)),
                new WorkerPool("lambent-raytrace", CpuSettings.threads(settings)),
                diagnostics);
    }
}
