package dev.lambent.conformance;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A triangle in homogeneous coordinates, after Olano and Greer (1997). A point on the screen is (x/w, y/w, 1). */
final class ReferenceTriangle {
    private final Size size;
    private final List<Vector3> edges;
    private final double[] depths;
    private final List<float[]> varyings;
    private final Shader shader;
    private final Evaluator pixel;

    private ReferenceTriangle(Pass pass, Shader shader, List<Vector3> edges, double[] depths, List<float[]> varyings) {
        this.edges = edges;
        this.depths = depths;
        this.varyings = varyings;
        size = pass.size();
        this.shader = shader;
        pixel = new Evaluator(shader.bindPixel(pass));
    }

    /** Returns one triangle of a draw, unless it is culled or seen edge on. */
    static Optional<ReferenceTriangle> of(Pass pass, Draw draw, int index) {
        Matrix4 toClip = draw.transform().then(pass.worldToClip());
        Mesh mesh = draw.mesh();
        List<Integer> corners =
                Arrays.stream(mesh.indices(), 3 * index, 3 * index + 3).boxed().toList();
        List<Vector3> clip = corners.stream()
                .map(mesh::position)
                .map(p -> new Vector3(row(toClip, 0, p), row(toClip, 1, p), row(toClip, 3, p)))
                .toList();
        double determinant = clip.get(0).dot(clip.get(1).cross(clip.get(2)));
        List<Vector3> edges = IntStream.range(0, 3)
                .mapToObj(
                        i -> clip.get((i + 1) % 3).cross(clip.get((i + 2) % 3)).mul(1 / determinant))
                .toList();
        double[] depths = corners.stream()
                .mapToDouble(corner -> row(toClip, 2, mesh.position(corner)))
                .toArray();
        Optional<Shader> side = (determinant > 0) != draw.transform().mirrors() ? draw.front() : draw.back();
        return side.filter(shader -> determinant != 0).map(shader -> {
            Evaluator vertex = new Evaluator(draw.bindVertex(shader, pass));
            List<float[]> varyings = corners.stream()
                    .map(corner -> vertex.evaluate(input -> read(mesh, corner, input)))
                    .toList();
            return new ReferenceTriangle(pass, shader, edges, depths, varyings);
        });
    }

    private static double row(Matrix4 matrix, int row, Vector3 p) {
        return matrix.get(row, 0) * p.x()
                + matrix.get(row, 1) * p.y()
                + matrix.get(row, 2) * p.z()
                + matrix.get(row, 3);
    }

    private static double read(Mesh mesh, int vertex, Input input) {
        Attribute attribute = mesh.attribute(input.name()).orElseThrow();
        return mesh.values(attribute)[vertex * attribute.size() + input.component()];
    }

    Shader shader() {
        return shader;
    }

    /** Returns z/w, if the triangle covers a point. */
    OptionalDouble depth(Vector3 at) {
        double depth = 0;
        for (int i = 0; i < 3; i++) {
            double weight = edges.get(i).dot(at);
            if (weight < 0) {
                return OptionalDouble.empty();
            }
            depth += weight * depths[i];
        }
        return depth >= 0 && depth <= 1 ? OptionalDouble.of(depth) : OptionalDouble.empty();
    }

    /** Returns the pixel program's outputs at a point. */
    float[] shade(Vector3 at) {
        Vector3 sum = edges.get(0).add(edges.get(1)).add(edges.get(2));
        return pixel.evaluate(input -> {
            Vector3 plane = Vector3.ZERO;
            for (int i = 0; i < 3; i++) {
                plane = plane.add(edges.get(i).mul(varyings.get(i)[input.component()]));
            }
            double value = plane.dot(at) / sum.dot(at);
            Vector3 slope = plane.sub(sum.mul(value)).mul(1 / sum.dot(at));
            return switch (input.form()) {
                case VALUE -> value;
                case DX -> slope.x() * 2 / size.width();
                case DY -> slope.y() * -2 / size.height();
            };
        });
    }
}
