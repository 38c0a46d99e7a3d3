package dev.lambent.probe;

import dev.lambent.assembly.ProbePrograms;
import dev.lambent.display.ToneMapper;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Values;
import java.util.List;
import org.apiguardian.api.API;

/** Evaluates a tone mapper on plain numbers. Thread-safe. */
@API(status = API.Status.EXPERIMENTAL)
public final class ToneProbe {
    private final Evaluator evaluator;

    private ToneProbe(BoundProgram program) {
        evaluator = new Evaluator(program);
    }

    /** Returns the probe of a tone mapper with some values of its parameters. */
    public static ToneProbe of(ToneMapper mapper, Values values, Plugins plugins) {
        return new ToneProbe(new ProbePrograms(plugins).toneMapping(mapper, values));
    }

    /** Returns the linear red, green and blue that are shown for some light, unclamped. */
    public float[] map(Vector3 light) {
        return evaluator.evaluate(
                input -> List.of(light.x(), light.y(), light.z()).get(input.component()));
    }
}
