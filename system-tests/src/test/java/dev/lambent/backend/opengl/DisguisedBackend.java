package dev.lambent.backend.opengl;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Assumptions;

/** The OpenGL backend with its driver taken for others. That needs the backend's package, and all plugins need this module. */
final class DisguisedBackend implements Backend, AutoCloseable {
    private final List<Device> devices = new ArrayList<>();

    private int jobs;

    /** Each job is drawn with each disguise, and the last gives the picture. */
    DisguisedBackend(List<UnaryOperator<Driver>> disguises) {
        try {
            disguises.forEach(disguise -> devices.add(new OpenGlDevice(Settings.NONE, message -> {}, disguise)));
        } catch (LambentException absent) {
            Assumptions.assumeTrue("true".equals(System.getenv("CI")), absent.getMessage());
            throw absent;
        }
    }

    /** Returns a driver with other traits, and with the 16 texture units and the uniforms that OpenGL 3.3 promises. */
    static Driver limited(Driver driver, Set<Trait> traits, Linker linker) {
        Map<Limit, Integer> limits = new EnumMap<>(driver.limits());
        limits.putAll(Map.of(
                Limit.PIXEL_TEXTURES,
                16,
                Limit.VERTEX_TEXTURES,
                16,
                Limit.PIXEL_UNIFORMS,
                1024,
                Limit.VERTEX_UNIFORMS,
                1024));
        return new Driver(driver.name(), traits, limits, driver.mostTurns(), linker);
    }

    @Override
    public String name() {
        return "opengl";
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        return new Device() {
            @Override
            public Image render(Job job) {
                List<Image> pictures =
                        devices.stream().map(device -> device.render(job)).toList();
                jobs++;
                return pictures.get(pictures.size() - 1);
            }

            @Override
            public void close() {
                // The backend's devices serve many renderers.
            }
        };
    }

    /** Returns how many jobs have been drawn to the end. */
    int jobs() {
        return jobs;
    }

    Renderer renderer() {
        return Renderer.builder()
                .plugins(Plugins.discover().with(List.of(this)))
                .diagnostics(message -> {})
                .build();
    }

    @Override
    public void close() {
        devices.forEach(Device::close);
    }
}
