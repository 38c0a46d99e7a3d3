package dev.lambent.conformance;

import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.program.Evaluator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    static List<Image> draw(Pass pass) {
        List<ReferenceTriangle> triangles = pass.draws().stream()
                .flatMap(draw -> IntStream.range(0, draw.mesh().triangleCount())
                        .boxed()
                        .flatMap(index -> ReferenceTriangle.of(pass, draw, index).stream()))
                .toList();
        int width = pass.size().width();
        int height = pass.size().height();
        Optional<Evaluator> resolve = pass.resolve().map(Evaluator::new);
        float[][] images = new float[pass.images()][4 * width * height];
        float[] depths = new float[width * height];
        for (int i = 0; i < depths.length; i++) {
            int row = i / width;
            Vector3 at = new Vector3((2 * (i % width) + 1.0) / width - 1, 1 - (2 * row + 1.0) / height, 1);
            Color behind = pass.background().color();
            float[] pixel = new float[3 * pass.targets() + 1];
            pixel[0] = (float) behind.red();
            pixel[1] = (float) behind.green();
            pixel[2] = (float) behind.blue();
            pixel[pixel.length - 1] = (float) pass.background().alpha();
            for (Hit hit : farthestFirst(triangles, at)) {
                if (cover(pixel, hit.triangle.shader(), hit.triangle.shade(at))) {
                    depths[i] = (float) hit.depth;
                }
            }
            float alpha = pixel[pixel.length - 1];
            float[] colors = resolve.map(program -> program.evaluate(input -> pixel[input.component()]))
                    .orElse(pixel);
            for (int image = 0; image < images.length; image++) {
                for (int channel = 0; channel < 3; channel++) {
                    images[image][4 * i + channel] = colors[3 * image + channel] / (alpha > 0 ? alpha : 1);
                }
                images[image][4 * i + 3] = alpha;
            }
        }
        return pass.output() == Pass.Output.DEPTH
                ? List.of(Image.ofGray(width, height, depths))
                : Stream.of(images)
                        .map(rgba -> Image.ofLinear(width, height, rgba))
                        .toList();
    }

    private static List<Hit> farthestFirst(List<ReferenceTriangle> triangles, Vector3 at) {
        List<Hit> hits = new ArrayList<>();
        for (ReferenceTriangle triangle : triangles) {
            triangle.depth(at).ifPresent(depth -> hits.add(0, new Hit(depth, triangle)));
        }
        // The sort is stable, so of equals the first drawn comes last.
        hits.sort(Comparator.comparingDouble(Hit::depth));
        return hits;
    }

    /** Puts a surface in front of a sample's premultiplied colours and alpha, and returns whether it hides all of it. */
    private static boolean cover(float[] pixel, Shader shader, float[] outputs) {
        if (shader.coverage() == Shader.Coverage.CUTOUT && !(outputs[3] > 0.5f)) {
            return false;
        }
        boolean blended = shader.coverage() == Shader.Coverage.BLENDED;
        int alpha = pixel.length - 1;
        for (int i = 0; i < alpha; i++) {
            pixel[i] = outputs[shader.firstOutput(i / 3) + i % 3] + (blended ? outputs[3 + i % 3] * pixel[i] : 0);
        }
        pixel[alpha] =
                blended && pixel[alpha] < 1 ? 1 - (1 - pixel[alpha]) * (outputs[3] + outputs[4] + outputs[5]) / 3 : 1;
        return !blended;
    }

    @Override
    public void close() {}
}
