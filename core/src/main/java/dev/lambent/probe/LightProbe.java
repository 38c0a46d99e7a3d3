package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import java.util.Map;
import org.apiguardian.api.API;

/** One light on one material, on plain numbers and without shadows. Thread-safe. */
@API(status = API.Status.EXPERIMENTAL)
public final class LightProbe {
    private final BoundProgram program;

    private LightProbe(BoundProgram program) {
        this.program = program;
    }

    /** Returns the probe of a light and a material whose plugins are on the module path or the class path. */
    public static LightProbe of(Light light, Material material) {
        return of(light, material, Plugins.discover());
    }

    /** Returns the probe of a light and a material whose plugins are among those given. */
    public static LightProbe of(Light light, Material material, Plugins plugins) {
        return new LightProbe(new ProbePrograms(plugins).radiance(material, light));
    }

    /** Returns the light that a surface at a position reflects toward the eye. Directions may have any length. */
    public Color radiance(Vector3 position, Vector3 normal, Vector3 toEye) {
        return Inputs.evaluate(
                program, Map.of("position", position, "normal", normal.normalize(), "view", toEye.normalize()));
    }
}
