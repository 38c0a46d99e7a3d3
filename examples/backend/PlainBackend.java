import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Job;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Evaluator;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Tests every triangle at every pixel's centre, in homogeneous coordinates (Olano and Greer 1997). */
public final class PlainBackend implements Backend, Device {
    private record Fragment(double depth, Shader shader, float[] outputs) {}

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public Device open(Settings settings, Diagnostics diagnostics) {
        return this;
    }

    @Override
    public void close() {}

    @Override
    public Image render(Job job) {
        return job.rasterize(PlainBackend::draw);
    }

    private static List<Image> draw(Pass pass, Monitor monitor) {
        if (pass.samples() > 1) {
            throw new LambentException("the plain backend has one sample a pixel; add --samples 1");
        }
        int width = pass.size().width();
        int height = pass.size().height();
        List<List<Fragment>> pixels = Stream.<List<Fragment>>generate(ArrayList::new)
                .limit((long) width * height)
                .toList();
        for (Draw draw : pass.draws()) {
            for (int triangle = 0; triangle < draw.mesh().triangleCount(); triangle++) {
                monitor.check();
                rasterize(pass, draw, triangle, pixels);
            }
        }
        float[] depths = new float[pixels.size()];
        float[][] images = new float[pass.images()][4 * pixels.size()];
        for (int i = 0; i < depths.length; i++) {
            // The sort is stable, so at one depth the first drawn stays in front.
            pixels.get(i).sort(Comparator.comparingDouble(Fragment::depth).reversed());
            depths[i] =
                    pixels.get(i).isEmpty() ? 0 : (float) pixels.get(i).get(0).depth();
            float[] sample = blend(pass, pixels.get(i));
            float alpha = sample[sample.length - 1];
            float[] colors = pass.resolve()
                    .map(program -> new Evaluator(program).evaluate(input -> sample[input.component()]))
                    .orElse(sample);
            for (int k = 0; k < 4 * images.length; k++) {
                images[k / 4][4 * i + k % 4] = k % 4 == 3 ? alpha : colors[k - k / 4] / (alpha > 0 ? alpha : 1);
            }
        }
        monitor.progress(1);
        return switch (pass.output()) {
            case DEPTH -> List.of(Image.ofGray(width, height, depths));
            case SRGB -> List.of(Image.ofLinear(width, height, images[0]).toSrgb());
            case LINEAR ->
                Stream.of(images)
                        .map(rgba -> Image.ofLinear(width, height, rgba))
                        .toList();
        };
    }

    private static void rasterize(Pass pass, Draw draw, int triangle, List<List<Fragment>> pixels) {
        Mesh mesh = draw.mesh();
        Matrix4 toClip = draw.transform().then(pass.worldToClip());
        Vector3[] corners = new Vector3[3];
        double[] z = new double[3];
        for (int k = 0; k < 3; k++) {
            Vector3 point = mesh.position(mesh.indices()[3 * triangle + k]);
            corners[k] = new Vector3(row(toClip, 0, point), row(toClip, 1, point), row(toClip, 3, point));
            z[k] = row(toClip, 2, point);
        }
        double area = corners[0].dot(corners[1].cross(corners[2]));
        Shader shader = ((area > 0) != draw.transform().mirrors() ? draw.front() : draw.back()).orElse(null);
        if (shader == null || area == 0) {
            return;
        }
        Evaluator vertexProgram = new Evaluator(draw.bindVertex(shader, pass));
        Evaluator pixelProgram = new Evaluator(shader.bindPixel(pass));
        Vector3[] edges = new Vector3[3];
        float[][] varyings = new float[3][];
        for (int k = 0; k < 3; k++) {
            int vertex = mesh.indices()[3 * triangle + k];
            edges[k] = corners[(k + 1) % 3].cross(corners[(k + 2) % 3]).mul(1 / area);
            varyings[k] = vertexProgram.evaluate(input -> {
                Attribute attribute = mesh.attribute(input.name()).orElseThrow();
                return mesh.values(attribute)[vertex * attribute.size() + input.component()];
            });
        }
        Vector3 depths = plane(edges, z[0], z[1], z[2]);
        Vector3 overW = plane(edges, 1, 1, 1);
        int width = pass.size().width();
        int height = pass.size().height();
        for (int i = 0; i < pixels.size(); i++) {
            int y = i / width;
            Vector3 at = new Vector3((2 * (i % width) + 1.0) / width - 1, 1 - (2 * y + 1.0) / height, 1);
            double depth = depths.dot(at);
            if (edges[0].dot(at) < 0 || edges[1].dot(at) < 0 || edges[2].dot(at) < 0 || depth < 0 || depth > 1) {
                continue;
            }
            float[] outputs = pixelProgram.evaluate(input -> {
                int c = input.component();
                Vector3 varying = plane(edges, varyings[0][c], varyings[1][c], varyings[2][c]);
                double value = varying.dot(at) / overW.dot(at);
                Vector3 slope = varying.sub(overW.mul(value)).mul(2 / overW.dot(at));
                return switch (input.form()) {
                    case VALUE -> value;
                    case DX -> slope.x() / width;
                    case DY -> -slope.y() / height;
                };
            });
            if (shader.coverage() != Shader.Coverage.CUTOUT || outputs[3] > 0.5f) {
                pixels.get(i).add(new Fragment(depth, shader, outputs));
            }
        }
    }

    /** Returns the colours of all targets, multiplied by alpha, and then alpha. The nearest fragment is first. */
    private static float[] blend(Pass pass, List<Fragment> fragments) {
        float[] sample = new float[3 * pass.targets() + 1];
        float[] through = {1, 1, 1};
        for (Fragment fragment : fragments) {
            for (int k = 0; k < sample.length - 1; k++) {
                sample[k] +=
                        through[k % 3] * fragment.outputs()[fragment.shader().firstOutput(k / 3) + k % 3];
            }
            for (int k = 0; k < 3; k++) {
                through[k] *= fragment.shader().coverage() == Shader.Coverage.BLENDED ? fragment.outputs()[3 + k] : 0;
            }
        }
        sample[0] += through[0] * (float) pass.background().color().red();
        sample[1] += through[1] * (float) pass.background().color().green();
        sample[2] += through[2] * (float) pass.background().color().blue();
        sample[sample.length - 1] = pass.background().alpha() > 0 ? 1 : 1 - (through[0] + through[1] + through[2]) / 3;
        return sample;
    }

    /** Returns the plane whose product with (x/w, y/w, 1) is a value of the corners, interpolated and divided by w. */
    private static Vector3 plane(Vector3[] edges, double first, double second, double third) {
        return edges[0].mul(first).add(edges[1].mul(second)).add(edges[2].mul(third));
    }

    private static double row(Matrix4 m, int row, Vector3 p) {
        return m.get(row, 0) * p.x() + m.get(row, 1) * p.y() + m.get(row, 2) * p.z() + m.get(row, 3);
    }
}
