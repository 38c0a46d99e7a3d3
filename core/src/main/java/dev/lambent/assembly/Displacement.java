package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.geometry.Meshes;
import dev.lambent.geometry.Normals;
import dev.lambent.geometry.Tessellation;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.Parallel;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves the vertices of meshes as a material's effects ask. It runs here rather than in a backend, and only once. */
public final class Displacement {
    private static final String UV_STEP = "uvStep";

    private final Program program;
    private final Bindings bindings;
    private final Values material;

    private Displacement(Program program, Bindings bindings, Values material) {
        this.program = program;
        this.bindings = bindings;
        this.material = material;
    }

    /** Returns a material's displacement, if it has one. */
    public static Optional<Displacement> of(Material description, CompileContext context) {
        if (!context.derive(new Schema.Shared(context.plugins())).hasEffects(description)) {
            return Optional.empty();
        }
        Binder binder = new Binder(context);
        BoundMaterial material = new BoundMaterial(description, binder);
        SurfacePoint vertex = Points.unseenVertex();
        // A vertex stands for the texels up to its neighbours, so finer detail is averaged rather than aliased.
        Scalar step = Programs.uniform(UV_STEP);
        SurfacePoint point =
                vertex.withUv(vertex.uv().withSlopes(Vec2.of(step, Scalar.ZERO), Vec2.of(Scalar.ZERO, step)));
        return material.effects
                .displacement(material.at(point))
                .map(offset -> new Displacement(
                        Programs.of(offset.components()),
                        Uniforms.withSide(binder.bindings(), true),
                        description.values()));
    }

    /** Returns those of a material's effects that move vertices. */
    public static List<SurfaceEffect> movers(Material description, CompileContext context) {
        BoundMaterial material = new BoundMaterial(description, new Binder(context));
        Surface surface = material.at(Points.unseenVertex());
        return material.effects.all().stream()
                .filter(effect ->
                        Guard.call(effect, () -> effect.displacement(surface)).isPresent())
                .toList();
    }

    /** Returns the names of the attributes that a mesh must have. */
    public Set<String> attributes() {
        return Stream.concat(program.inputs().stream().map(Input::name), Stream.of(Attribute.NORMAL.name()))
                .collect(Collectors.toSet());
    }

    /** Returns a mesh divided and displaced, still in its own space. Its normals are sharp above some degrees. */
    public Mesh apply(Mesh mesh, Matrix4 transform, double crease) {
        Bounds box = mesh.bounds().transform(transform);
        double divisions = ((Value.Row) CommonParameters.TESSELLATION.valueIn(material))
                .values()
                .get(0);
        Mesh fine = Tessellation.refine(mesh, transform, 2 * box.radius() / divisions)
                .orElseThrow(() -> material.origin(CommonParameters.TESSELLATION.name())
                        .error("displacement would take more than " + Tessellation.MOST_TRIANGLES
                                + " triangles; lower tessellation"));
        Bindings step =
                Bindings.builder().uniform(UV_STEP, Meshes.meanUvStep(fine) / 2).build();
        Evaluator evaluator = new Evaluator(program.bind(step, Uniforms.ofObject(transform, box, 0), bindings));
        List<Attribute> sources = program.inputs().stream()
                .map(input -> fine.attribute(input.name()).orElseThrow())
                .toList();
        List<float[]> arrays = sources.stream().map(fine::values).toList();
        float[] offsets = new float[fine.positions().length];
        Parallel.forEach(fine.vertexCount(), vertex -> {
            float[] inputs = new float[sources.size()];
            for (int slot = 0; slot < inputs.length; slot++) {
                inputs[slot] = arrays.get(slot)[
                        vertex * sources.get(slot).size()
                                + program.inputs().get(slot).component()];
            }
            float[] world = evaluator.evaluate(inputs);
            Vector3 local = inObject(new Vector3(world[0], world[1], world[2]), transform);
            offsets[3 * vertex] = (float) local.x();
            offsets[3 * vertex + 1] = (float) local.y();
            offsets[3 * vertex + 2] = (float) local.z();
        });
        return Normals.ofDisplaced(Meshes.displaced(fine, offsets), fine, crease);
    }

    /** Cramer's rule. */
    private static Vector3 inObject(Vector3 direction, Matrix4 transform) {
        Vector3 x = transform.column(0);
        Vector3 y = transform.column(1);
        Vector3 z = transform.column(2);
        return new Vector3(
                        y.cross(z).dot(direction),
                        z.cross(x).dot(direction),
                        x.cross(y).dot(direction))
                .mul(1 / x.cross(y).dot(z));
    }
}
