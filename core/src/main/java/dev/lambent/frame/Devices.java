package dev.lambent.frame;

import dev.lambent.assembly.Guard;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.internal.Log;
import dev.lambent.internal.Turns;
import dev.lambent.pipeline.DrawStage;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps each backend that has been used open, and hands it one job at a time. */
public final class Devices implements DrawStage, AutoCloseable {
    private static final Log LOG = Log.of(Devices.class);

    private final Plugins plugins;
    private final Diagnostics diagnostics;
    private final Map<String, Open> open = new HashMap<>();
    private final Set<String> warned;
    private final Turns turns = new Turns();
    private volatile boolean closed;

    private record Open(List<Optional<String>> options, Device device) {}

    /** Starts with no backend open. */
    public Devices(Plugins plugins, Diagnostics diagnostics) {
        this(plugins, diagnostics, ConcurrentHashMap.newKeySet());
    }

    private Devices(Plugins plugins, Diagnostics diagnostics, Set<String> warned) {
        this.warned = warned;
        this.plugins = plugins;
        this.diagnostics = diagnostics;
    }

    /** Returns other devices, which give no warning that these have given. */
    Devices sibling() {
        return new Devices(plugins, diagnostics, warned);
    }

    @Override
    public Image draw(Job job) {
        if (job instanceof FrameJob ours && !ours.devices().equals(this)) {
            return ours.devices().draw(job);
        }
        return run(job, device -> {
            Image image = device.render(job);
            if (job instanceof FrameJob ours) {
                ours.report(device.details());
            }
            return image;
        });
    }

    /** Returns whether it has been closed. */
    public boolean isClosed() {
        return closed;
    }

    Scene bake(Job job) {
        return run(job, device -> device.bake(job));
    }

    /** Has every open backend prepare its fastest code, and returns whether that is going on. */
    public boolean warmUp() {
        turns.take();
        try {
            boolean busy = false;
            for (Open entry : open.values()) {
                busy |= entry.device.warmUp();
            }
            return busy;
        } finally {
            turns.give();
        }
    }

    private <T> T run(Job job, Function<Device, T> work) {
        turns.take(job.monitor());
        try {
            return runInTurn(job, work);
        } catch (RuntimeException | OutOfMemoryError failure) {
            Optional<LambentException> explained = MemoryAdvice.explain(
                    failure,
                    job.scene(),
                    job.settings(),
                    plugins.find(Backend.KIND, job.settings().get(RenderSettings.BACKEND))
                            .filter(Backend::isTracer)
                            .isPresent());
            if (explained.isPresent()) {
                throw explained.get();
            }
            throw failure;
        } finally {
            // A frame outlives its renderer, and may be drawn again.
            if (closed) {
                close();
            }
            turns.give();
        }
    }

    private <T> T runInTurn(Job job, Function<Device, T> work) {
        Settings settings = job.settings();
        Backend backend = plugins.get(
                Backend.KIND, settings.get(RenderSettings.BACKEND), settings.origin(RenderSettings.BACKEND.name()));
        warnOfForeignSettings(backend, settings);
        Device device = device(backend, settings);
        job.monitor().check();
        return Guard.call(backend, () -> work.apply(device));
    }

    private Device device(Backend backend, Settings settings) {
        List<Optional<String>> options = backend.deviceSettings().stream()
                .map(setting -> settings.text(setting.name()))
                .toList();
        Open current = open.remove(backend.name());
        if (current != null && !current.options.equals(options)) {
            current.device.close();
            current = null;
        }
        if (current == null) {
            current = new Open(
                    options,
                    LOG.timed(
                            () -> "opened the " + backend.name() + " backend",
                            () -> Guard.call(backend, () -> backend.open(settings, diagnostics))));
        }
        open.put(backend.name(), current);
        return current.device;
    }

    private void warnOfForeignSettings(Backend chosen, Settings settings) {
        List<String> own = Stream.concat(chosen.settings().stream(), RenderSettings.all().stream())
                .map(Setting::name)
                .toList();
        for (Backend other : plugins.all(Backend.KIND)) {
            for (Setting<?> setting : other.settings()) {
                if (!own.contains(setting.name())) {
                    warnIfSet(setting, chosen, settings);
                }
            }
        }
        if (!chosen.isTracer() && settings.get(RenderSettings.DENOISE).equals("on")) {
            warnIfSet(RenderSettings.DENOISE, chosen, settings);
        }
    }

    private void warnIfSet(Setting<?> setting, Backend chosen, Settings settings) {
        String message = setting.name() + " has no effect on the " + chosen.name() + " backend";
        if (settings.has(setting) && warned.add(message)) {
            diagnostics.warn(settings.origin(setting.name()).describe(message));
        }
    }

    @Override
    public void close() {
        turns.take();
        try {
            closed = true;
            open.values().forEach(entry -> entry.device.close());
            open.clear();
        } finally {
            turns.give();
        }
    }
}
