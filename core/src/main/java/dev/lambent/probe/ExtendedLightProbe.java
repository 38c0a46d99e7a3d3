package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Light;
import java.util.Map;
import org.apiguardian.api.API;

/** An {@link dev.lambent.light.ExtendedLight} on plain numbers. Directions may have any length. Thread-safe. */
@API(status = API.Status.STABLE)
public final class ExtendedLightProbe {
    private final BoundProgram sample;
    private final BoundProgram arrival;

    private ExtendedLightProbe(BoundProgram sample, BoundProgram arrival) {
        this.sample = sample;
        this.arrival = arrival;
    }

    /**
     * Returns the probe of a light whose type is among some plugins.
     *
     * @throws LambentException if that type is not an extended light
     */
    public static ExtendedLightProbe of(Light light, Plugins plugins) {
        ProbePrograms programs = new ProbePrograms(plugins);
        return new ExtendedLightProbe(programs.lightSample(light), programs.lightArrival(light));
    }

    /** Returns the direction from a position toward the light, for two numbers from 0 to 1. */
    public Vector3 sample(Vector3 position, double first, double second) {
        return Inputs.direction(sample, Map.of("position", position, "random", new Vector3(first, second, 0)));
    }

    /** Returns the radiance that a ray meets, with the light's colour and intensity. */
    public Color radiance(Vector3 position, Vector3 direction) {
        float[] found = along(position, direction);
        return new Color(found[0], found[1], found[2]);
    }

    /** Returns how far the ray goes to the light. */
    public double distance(Vector3 position, Vector3 direction) {
        return along(position, direction)[3];
    }

    /** Returns how likely its direction is, per steradian. */
    public double density(Vector3 position, Vector3 direction) {
        return along(position, direction)[4];
    }

    private float[] along(Vector3 position, Vector3 direction) {
        return Inputs.outputs(arrival, Map.of("position", position, "light", direction.normalize()));
    }
}
