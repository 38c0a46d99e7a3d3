package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.glsl.Glsl;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Material;
import java.util.Map;
import org.apiguardian.api.API;

/** A material's reflection model on plain numbers. Maps are read at u = v = 0. Thread-safe. */
@API(status = API.Status.STABLE)
public final class ModelProbe {
    private final BoundProgram program;

    private ModelProbe(BoundProgram program) {
        this.program = program;
    }

    /** Returns the probe of a material whose model is on the module path or the class path. */
    public static ModelProbe of(Material material) {
        return of(material, Plugins.discover());
    }

    /** Returns the probe of a material whose model is among some plugins. */
    public static ModelProbe of(Material material, Plugins plugins) {
        return new ModelProbe(new ProbePrograms(plugins).reflection(material));
    }

    /** Returns the BRDF times N·L, per steradian. The directions point away from the surface and may have any length. */
    public Color reflect(Vector3 normal, Vector3 toLight, Vector3 toEye) {
        return Inputs.evaluate(
                program, Map.of("normal", normal.normalize(), "light", toLight.normalize(), "view", toEye.normalize()));
    }

    /** Returns the program behind {@link #reflect}, whose inputs are named {@code normal}, {@code light} and {@code view}. */
    public BoundProgram program() {
        return program;
    }

    /**
     * Returns a model's BRDF times N·L as one {@linkplain Glsl#function GLSL function}. It takes those that it reads of
     * the unit vectors {@code in_normal}, {@code in_light} and {@code in_view}, and of the model's numeric parameters,
     * such as {@code u_diffuse}. Flags and words are at their defaults.
     */
    public static String glsl(String model, Plugins plugins) {
        return Glsl.function(new ProbePrograms(plugins).openReflection(Material.of(model)), model);
    }
}
