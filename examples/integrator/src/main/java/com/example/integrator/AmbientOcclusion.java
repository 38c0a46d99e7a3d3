package com.example.integrator;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.settings.Setting;
import java.util.List;

/** Shows how open each surface is: the cosine-weighted share of directions in which nothing is near. */
public final class AmbientOcclusion implements Integrator {
    private static final Setting<Double> REACH =
            Setting.number("occlusion-reach", 1, 1e-6, 1e9, "How far away an object still darkens");

    @Override
    public String name() {
        return "openness";
    }

    @Override
    public String description() {
        return "Ambient occlusion";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(REACH);
    }

    @Override
    public Estimator prepare(World world, Monitor monitor) {
        float reach = world.settings().get(REACH).floatValue();
        return wave -> {
            wave.advance();
            for (int i = 0; i < wave.size(); i++) {
                probe(wave.path(i), reach);
            }
            wave.traceProbes();
            for (int i = 0; i < wave.size(); i++) {
                LightPath path = wave.path(i);
                path.add(path.transmittance(0), path.transmittance(1), path.transmittance(2));
            }
        };
    }

    /** The normal plus a uniform point of the unit sphere is distributed by the cosine. */
    private static void probe(LightPath path, float reach) {
        float z = 1 - 2 * path.random(0);
        double radius = Math.sqrt(1 - z * z);
        double angle = 2 * Math.PI * path.random(1);
        float x = (float) (radius * StrictMath.cos(angle));
        float y = (float) (radius * StrictMath.sin(angle));
        path.setProbe(path.normal(0) + x, path.normal(1) + y, path.normal(2) + z, reach);
    }
}
