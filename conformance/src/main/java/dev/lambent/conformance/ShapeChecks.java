package dev.lambent.conformance;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shape;
import dev.lambent.scene.Topology;
import dev.lambent.shape.ShapeMeshes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The checks of a shape. */
record ShapeChecks(Subject subject) {
    /** Values that ask for more triangles than this are passed over, unless they are the defaults. */
    private static final int MOST_TRIANGLES = 100_000;

    List<Check> all() {
        return List.of(
                new Check("finite and not empty", () -> attempt(ShapeChecks::hasExtent)),
                new Check("normals face the front", () -> attempt(ShapeChecks::facesFront)),
                new Check("same mesh each time", () -> attempt(ShapeChecks::repeats)));
    }

    private void attempt(Consumer<Supplier<Mesh>> trial) {
        Plugins plugins = subject.plugins();
        Cases cases = Cases.of(subject);
        cases.attemptAll(values -> {
            boolean usual = values.equals(cases.base());
            trial.accept(() -> new ShapeMeshes(plugins)
                    .of(Shape.of(subject.name()).withValues(values), triangles -> {
                        if (triangles > MOST_TRIANGLES && !usual) {
                            throw new LambentException("too many triangles to check");
                        }
                    }));
        });
    }

    private static void hasExtent(Supplier<Mesh> shape) {
        Mesh mesh = shape.get();
        Verdict.require(mesh.indices().length > 0, () -> "the mesh is empty");
        for (Attribute attribute : mesh.attributes()) {
            Verdict.require(
                    Range.FINITE.holds(mesh.values(attribute)),
                    () -> "a vertex's " + attribute.name() + " is not finite");
        }
    }

    private static void facesFront(Supplier<Mesh> shape) {
        Mesh mesh = shape.get();
        if (mesh.topology() != Topology.TRIANGLES || !mesh.attributes().contains(Attribute.NORMAL)) {
            return;
        }
        int[] indices = mesh.indices();
        float[] normals = mesh.values(Attribute.NORMAL);
        // Rounding decides which way a sliver faces.
        double sliver = 1e-6 * mesh.bounds().radius() * mesh.bounds().radius();
        for (int at = 0; at < indices.length; at += 3) {
            Vector3 first = mesh.position(indices[at]);
            Vector3 front = mesh.position(indices[at + 1])
                    .sub(first)
                    .cross(mesh.position(indices[at + 2]).sub(first));
            Vector3 sum = Vector3.ZERO;
            for (int corner = at; corner < at + 3; corner++) {
                int vertex = 3 * indices[corner];
                sum = sum.add(new Vector3(normals[vertex], normals[vertex + 1], normals[vertex + 2]));
            }
            if (front.length() > sliver && !(front.dot(sum) > 0)) {
                throw Verdict.failed("the triangle at " + Words.of(first)
                        + " is not counter-clockwise from the side of its normals");
            }
        }
    }

    private static void repeats(Supplier<Mesh> shape) {
        Mesh first = shape.get();
        Mesh second = shape.get();
        Verdict.require(
                Arrays.equals(first.indices(), second.indices())
                        && first.attributes().equals(second.attributes())
                        && first.attributes().stream()
                                .allMatch(
                                        attribute -> Arrays.equals(first.values(attribute), second.values(attribute))),
                () -> "equal values give two different meshes; seed what is random, and keep no state");
    }
}
