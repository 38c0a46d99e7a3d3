package dev.lambent.probe;

import com.google.common.base.Suppliers;
import dev.lambent.assembly.ProbePrograms;
import dev.lambent.glsl.Glsl;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Material;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** A material's reflection model on plain numbers. Maps are read at u = v = 0. Thread-safe. */
@API(status = API.Status.STABLE)
public final class ModelProbe {
    private final BoundProgram program;

    private final Supplier<BoundProgram> oriented;

    private ModelProbe(Material material, Plugins plugins) {
        program = new ProbePrograms(plugins).reflection(material);
        oriented = Suppliers.memoize(() -> new ProbePrograms(plugins).orientedReflection(material));
    }

    /** Returns the probe of a material whose model is on the module path or the class path. */
    public static ModelProbe of(Material material) {
        return of(material, Plugins.discover());
    }

    /** Returns the probe of a material whose model is among some plugins. */
    public static ModelProbe of(Material material, Plugins plugins) {
        return new ModelProbe(material, plugins);
    }

    /** Returns the BRDF times N·L, per steradian. The directions point away from the surface and may have any length.
     * The tangent is some direction at right angles to the normal; it is +X for a normal of +Z. */
    public Color reflect(Vector3 normal, Vector3 toLight, Vector3 toEye) {
        return Inputs.evaluate(
                program, Map.of("normal", normal.normalize(), "light", toLight.normalize(), "view", toEye.normalize()));
    }

    /**
     * Returns the same for a surface whose u grows along a tangent, as an anisotropic model needs. Only the part of the
     * tangent at right angles to the normal counts.
     *
     * @throws IllegalArgumentException if the tangent has no such part
     */
    public Color reflect(Vector3 normal, Vector3 tangent, Vector3 toLight, Vector3 toEye) {
        Vector3 unit = normal.normalize();
        Vector3 along = tangent.sub(unit.mul(unit.dot(tangent)));
        if (along.length() <= 1e-9 * tangent.length()) {
            throw new IllegalArgumentException("the tangent " + tangent + " lies along the normal");
        }
        return Inputs.evaluate(
                oriented.get(),
                Map.of(
                        "normal",
                        unit,
                        "tangent",
                        along.normalize(),
                        "light",
                        toLight.normalize(),
                        "view",
                        toEye.normalize()));
    }

    /** Returns the program behind {@link #reflect(Vector3, Vector3, Vector3)}, whose inputs are named {@code normal}, {@code light} and {@code view}. */
    public BoundProgram program() {
        return program;
    }

    /**
     * Returns a model's BRDF times N·L as one {@linkplain Glsl#function GLSL function}. It takes those that it reads of
     * the unit vectors {@code in_normal}, {@code in_tangent}, {@code in_light} and {@code in_view}, and of the model's numeric parameters,
     * such as {@code u_diffuse}. The tangent is at right angles to the normal. Flags and words are at their defaults.
     */
    public static String glsl(String model, Plugins plugins) {
        return glsl(Material.of(model), plugins);
    }

    /** Returns the same for a material without maps. The numbers that it sets are constants, and no arguments. */
    public static String glsl(Material material, Plugins plugins) {
        return Glsl.function(new ProbePrograms(plugins).openReflection(material), material.type());
    }
}
