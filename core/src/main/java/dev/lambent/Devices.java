package dev.lambent;

import dev.lambent.assembly.Guard;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Turns;
import dev.lambent.files.Saver;
import dev.lambent.image.Image;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Keeps each backend that has been used open, and hands it one job at a time. */
final class Devices implements AutoCloseable {
    private final Plugins plugins;
    private final Diagnostics diagnostics;
    private final Map<String, Open> open = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private final Turns turns = new Turns();
    private volatile boolean closed;

    /** Makes a frame's job, with settings to add. */
    interface Jobs {
        Job with(Settings precision, Monitor monitor);
    }

    private record Open(List<Optional<String>> options, Device device) {}

    Devices(Plugins plugins, Diagnostics diagnostics) {
        this.plugins = plugins;
        this.diagnostics = diagnostics;
    }

    Frame render(Jobs jobs, Monitor monitor) {
        Job job = jobs.with(Settings.NONE, interruptible(monitor));
        Saver saver = new Saver(plugins, job.settings(), diagnostics);
        List<Path> inputs = job.scene().sources();
        return run(
                job,
                device -> new Frame(device.render(job), device, saver, inputs, precision -> redraw(jobs, precision)));
    }

    /** A frame outlives its renderer, and then opens a device for this alone. */
    private Image redraw(Jobs jobs, Settings precision) {
        Job job = jobs.with(precision, interruptible(Monitor.NONE));
        try (Devices spare = new Devices(plugins, diagnostics)) {
            return (closed ? spare : this).run(job, device -> device.render(job));
        }
    }

    /** Returns a monitor that also cancels once the calling thread is interrupted, whichever thread asks. */
    static Monitor interruptible(Monitor monitor) {
        Thread caller = Thread.currentThread();
        return new Monitor() {
            @Override
            public void progress(double fraction) {
                monitor.progress(fraction);
            }

            @Override
            public boolean isCancelled() {
                return caller.isInterrupted() || monitor.isCancelled();
            }

            @Override
            public void waiting(boolean waits) {
                monitor.waiting(waits);
            }
        };
    }

    Scene bake(Job job) {
        return run(job, device -> device.bake(job));
    }

    boolean warmUp() {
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
            Optional<LambentException> explained = MemoryAdvice.explain(failure, job.scene(), job.settings());
            if (explained.isPresent()) {
                throw explained.get();
            }
            throw failure;
        } finally {
            turns.give();
        }
    }

    private <T> T runInTurn(Job job, Function<Device, T> work) {
        if (closed) {
            throw new IllegalStateException("the renderer is closed");
        }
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
            current = new Open(options, Guard.call(backend, () -> backend.open(settings, diagnostics)));
        }
        open.put(backend.name(), current);
        return current.device;
    }

    private void warnOfForeignSettings(Backend chosen, Settings settings) {
        List<String> own = chosen.settings().stream().map(Setting::name).toList();
        for (Backend other : plugins.all(Backend.KIND)) {
            for (Setting<?> setting : other.settings()) {
                String message = setting.name() + " has no effect on the " + chosen.name() + " backend";
                if (settings.has(setting) && !own.contains(setting.name()) && warned.add(message)) {
                    diagnostics.warn(settings.origin(setting.name()).describe(message));
                }
            }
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
