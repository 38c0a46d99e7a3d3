package dev.lambent.backend.raytrace.radiosity;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Setting;
import java.util.List;

/**
 * Radiosity (Goral, Torrance, Greenberg and Battaile 1984): the diffuse light on every surface is found once, and each
 * view only looks it up. Sharp reflections and refractions are traced until they meet a matte surface; there are no
 * highlights.
 */
public final class Radiosity implements Integrator {
    static final Setting<Integer> TEXELS = Setting.integer(
            "light-map-texels", 1 << 17, 256, 1 << 22, "Texels on all surfaces together, for radiosity and baking");
    static final Setting<Integer> PATHS =
            Setting.integer("light-map-paths", 64, 8, Wave.SIZE, "Paths that gather each texel's light");

    /** Creates the plugin. */
    public Radiosity() {}

    @Override
    public String name() {
        return "radiosity";
    }

    @Override
    public String description() {
        return "Diffuse light solved once for all viewpoints, as lambent bake stores it";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TEXELS, PATHS);
    }

    @Override
    public int defaultPaths() {
        return 16;
    }

    @Override
    public Estimator prepare(World world, Monitor monitor) {
        List<IrradianceMap> fields = RadiositySolver.solve(world, true, monitor);
        return wave -> {
            for (wave.advance(); wave.size() > 0; wave.advance()) {
                wave.fill();
                wave.examine();
                for (int i = 0, count = wave.size(); i < count; i++) {
                    LightPath path = wave.path(i);
                    if (path.wraps() && path.bounces() == 0) {
                        continue;
                    }
                    fields.get(AtlasSide.index(path.meshPoint())).shine(path);
                    if (path.bounces() < world.bounces()) {
                        path.branch(Gather.FAINT);
                    }
                    path.end();
                }
                gather(wave, world.bounces());
            }
        };
    }

    /** Lights the paths that are left on a surface directly, and sends them on to read the bounced light elsewhere. */
    private static void gather(Wave wave, int bounces) {
        wave.sampleLights();
        wave.evaluateBsdf();
        wave.traceProbes();
        for (int i = 0; i < wave.size(); i++) {
            LightPath path = wave.path(i);
            // Branches have bounced, and are on their way already.
            if (path.bounces() == 0) {
                path.add(direct(path, 0), direct(path, 1), direct(path, 2));
                path.ignoreLights();
                if (bounces == 0) {
                    path.end();
                }
            }
        }
        wave.scatter();
    }

    private static float direct(LightPath path, int channel) {
        return path.incident(channel) * path.bsdf(channel) * path.transmittance(channel);
    }
}
