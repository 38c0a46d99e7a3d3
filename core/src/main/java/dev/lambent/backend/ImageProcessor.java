package dev.lambent.backend;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.program.Evaluator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;

/** Runs programs over whole pictures, which is how effects are drawn. */
@API(status = API.Status.EXPERIMENTAL)
public interface ImageProcessor {
    /**
     * Runs some steps in order, and returns the first buffer of the last. By default the {@link Evaluator} does that, which
     * is right and slow.
     *
     * @throws CancellationException if the monitor cancels
     */
    default Image process(List<ImagePass> chain, Monitor monitor) {
        Map<String, Image> buffers = new HashMap<>();
        for (ImagePass pass : chain) {
            Evaluator evaluator = new Evaluator(pass.bind(buffers));
            int width = pass.size().width();
            float[][] written =
                    new float[pass.writes().size()][4 * width * pass.size().height()];
            for (int pixel = 0; 4 * pixel < written[0].length; pixel++) {
                monitor.check();
                int[] at = {pixel % width, pixel / width};
                float[] outputs = evaluator.evaluate(input -> at[input.component()] + 0.5);
                for (int buffer = 0; buffer < written.length; buffer++) {
                    System.arraycopy(outputs, 4 * buffer, written[buffer], 4 * pixel, 4);
                }
            }
            for (int buffer = 0; buffer < written.length; buffer++) {
                buffers.put(
                        pass.writes().get(buffer),
                        Image.ofLinear(width, pass.size().height(), written[buffer]));
            }
        }
        return requireNonNull(buffers.get(chain.get(chain.size() - 1).writes().get(0)));
    }
}
