package dev.lambent.conformance;

import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.program.Evaluator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Draws a few triangles with the {@link Evaluator}, by testing each at each pixel's centre. Colour comes out as linear
 * floats, so that what is negative or not a number shows.
 */
final class ReferenceDevice implements Device {
    private record Hit(double depth, ReferenceTriangle triangle) {}

    @Override
    public Image render(Job job) {
        return job.rasterize((pass, monitor) -> draw(pass));
    }

    private static Image draw(Pass pass) {
        List<ReferenceTriangle> triangles = pass.draws().stream()
                .flatMap(draw -> IntStream.range(0, draw.mesh().triangleCount())
                        .boxed()
                        .flatMap(index -> ReferenceTriangle.of(pass, draw, index).stream()))
                .toList();
        int width = pass.size().width();
        int height = pass.size().height();
        float[] rgba = new float[4 * width * height];
        float[] depths = new float[width * height];
        for (int i = 0; i < depths.length; i++) {
            int row = i / width;
            Vector3 at = new Vector3((2 * (i % width) + 1.0) / width - 1, 1 - (2 * row + 1.0) / height, 1);
            Color behind = pass.background().color();
            float[] pixel = {
                (float) behind.red(),
                (float) behind.green(),
                (float) behind.blue(),
                (float) pass.background().alpha()
            };
            for (Hit hit : farthestFirst(triangles, at)) {
                if (cover(pixel, hit.triangle.coverage(), hit.triangle.shade(at))) {
                    depths[i] = (float) hit.depth;
                }
            }
            for (int channel = 0; channel < 4; channel++) {
                rgba[4 * i + channel] = channel < 3 && pixel[3] > 0 ? pixel[channel] / pixel[3] : pixel[channel];
            }
        }
        return pass.output() == Pass.Output.DEPTH
                ? Image.ofGray(width, height, depths)
                : Image.ofLinear(width, height, rgba);
    }

    private static List<Hit> farthestFirst(List<ReferenceTriangle> triangles, Vector3 at) {
        Map<Double, Hit> hits = new TreeMap<>();
        for (ReferenceTriangle triangle : triangles) {
            triangle.depth(at).ifPresent(depth -> hits.putIfAbsent(depth, new Hit(depth, triangle)));
        }
        return List.copyOf(hits.values());
    }

    /** Puts a surface in front of a premultiplied pixel, and returns whether it hides all of it. */
    private static boolean cover(float[] pixel, Shader.Coverage coverage, float[] outputs) {
        if (coverage == Shader.Coverage.BLENDED) {
            for (int channel = 0; channel < 3; channel++) {
                pixel[channel] = outputs[channel] + outputs[3 + channel] * pixel[channel];
            }
            pixel[3] = pixel[3] == 1 ? 1 : 1 - (1 - pixel[3]) * (outputs[3] + outputs[4] + outputs[5]) / 3;
            return false;
        }
        if (coverage == Shader.Coverage.CUTOUT && outputs[outputs.length - 1] == 0) {
            return false;
        }
        System.arraycopy(outputs, 0, pixel, 0, Math.min(3, outputs.length));
        pixel[3] = 1;
        return true;
    }

    @Override
    public void close() {}
}
