package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.TextureMap;
import org.apiguardian.api.API;

/** A texture map on plain numbers. Coordinates span 0 to 1, and v = 0 is the bottom row. Thread-safe. */
@API(status = API.Status.STABLE)
public final class TextureProbe {
    private final Evaluator evaluator;

    private TextureProbe(BoundProgram program) {
        evaluator = new Evaluator(program);
    }

    /** Returns the probe of a colour map whose plugins are on the module path or the class path. */
    public static TextureProbe of(TextureMap map) {
        return of(map, Plugins.discover());
    }

    /** Returns the probe of a colour map whose plugins are among those given. */
    public static TextureProbe of(TextureMap map, Plugins plugins) {
        return new TextureProbe(new ProbePrograms(plugins).texture(map));
    }

    /** Returns linear red, green, blue and alpha at a point. */
    public float[] sample(double u, double v) {
        return sample(new Vector3(u, v, 0), Vector3.ZERO, Vector3.ZERO);
    }

    /**
     * Returns linear red, green, blue and alpha over a pixel's footprint.
     *
     * @param point u and v as x and y; for a solid texture, the position
     * @param dx the step of u and v to the next pixel on the right
     * @param dy their step to the next pixel below
     */
    public float[] sample(Vector3 point, Vector3 dx, Vector3 dy) {
        return evaluator.evaluate(input -> Inputs.component(
                switch (input.form()) {
                    case VALUE -> input.name().equals("normal") ? new Vector3(0, 0, 1) : point;
                    case DX -> dx;
                    case DY -> dy;
                },
                input.component()));
    }
}
