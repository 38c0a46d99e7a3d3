package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Material;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The {@link dev.lambent.surface.Lobe} of a material's model on plain numbers. Directions may have any length. Thread-safe. */
@API(status = API.Status.STABLE)
public final class LobeProbe {
    private final BoundProgram sample;
    private final BoundProgram density;

    private LobeProbe(BoundProgram sample, BoundProgram density) {
        this.sample = sample;
        this.density = density;
    }

    /** Returns the probe of a material whose model is among some plugins, if that model offers a lobe. */
    public static Optional<LobeProbe> of(Material material, Plugins plugins) {
        ProbePrograms programs = new ProbePrograms(plugins);
        return programs.lobeSample(material)
                .flatMap(sample -> programs.lobeDensity(material).map(density -> new LobeProbe(sample, density)));
    }

    /** Returns the direction toward the light for two numbers from 0 to 1. */
    public Vector3 sample(Vector3 normal, Vector3 toEye, double first, double second) {
        return Inputs.direction(
                sample,
                Map.of(
                        "normal",
                        normal.normalize(),
                        "view",
                        toEye.normalize(),
                        "random",
                        new Vector3(first, second, 0)));
    }

    /** Returns how likely a direction is, per steradian. */
    public double density(Vector3 normal, Vector3 toLight, Vector3 toEye) {
        return Inputs.outputs(
                density, Map.of("normal", normal.normalize(), "light", toLight.normalize(), "view", toEye.normalize()))[
                0];
    }
}
