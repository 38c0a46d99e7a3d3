package dev.lambent.prepare;

import dev.lambent.assembly.OutputAssembler;
import dev.lambent.assembly.Uniforms;
import dev.lambent.backend.Draw;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.Shader;
import dev.lambent.geometry.Meshes;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Topology;
import dev.lambent.view.Sprites;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** A scene's objects with one set of shaders: all of a pass that does not depend on the view. */
public final class DrawList {
    final List<Draw> casters = new ArrayList<>();
    final List<Solid> solids = new ArrayList<>();

    private final List<Draw> surfaces = new ArrayList<>();
    private final List<ObjectDraws.Thin> thin = new ArrayList<>();
    private final List<ObjectDraws.Filled> media = new ArrayList<>();

    /** An object that is drawn as surfaces. */
    record Solid(SceneObject object, Draw draw) {}

    private record OfOutputs(StagedScene staged, List<OutputUse> outputs, SceneOptions.Style style)
            implements Derivation<DrawList> {
        @Override
        public DrawList compute() {
            return new DrawList(
                    staged,
                    new ObjectDraws.Method(
                            new OutputAssembler(outputs, staged.context),
                            style,
                            staged.crease,
                            false,
                            Optional.empty()));
        }
    }

    /** Returns the objects with shaders that give some outputs, one for each target. */
    public static DrawList ofOutputs(StagedScene staged, List<OutputUse> outputs, SceneOptions options) {
        // Effects on a hidden-line drawing see the surfaces that hide.
        SceneOptions.Style style = options.style().hasPaper() ? SceneOptions.Style.SOLID : options.style();
        return staged.context.derive(new OfOutputs(staged, outputs, style));
    }

    DrawList(StagedScene staged, ObjectDraws.Method method) {
        Set<String> warnings = new LinkedHashSet<>();
        for (int index : DrawingOrder.of(staged.objects())) {
            ObjectDraws draws = method.of(staged.objects().get(index), index + 1);
            draws.surface().ifPresent(surfaces::add);
            if (draws.thin().isEmpty()) {
                draws.surface()
                        .ifPresent(draw -> solids.add(new Solid(staged.objects().get(index), draw)));
            }
            draws.caster().ifPresent(casters::add);
            draws.thin().ifPresent(thin::add);
            draws.medium().ifPresent(media::add);
            draws.warning().ifPresent(warnings::add);
        }
        warnings.forEach(staged.context.diagnostics()::warn);
    }

    /** Returns whether a shader reads the depth of the opaque surfaces. */
    public boolean hasMedia() {
        return !media.isEmpty();
    }

    /** Returns all that a view shows of the objects, in a list that can be added to. */
    public List<Draw> draws(View view, ViewOptions options) {
        List<Draw> draws = new ArrayList<>(surfaces);
        for (ObjectDraws.Thin lines : thin) {
            double pixels = lines.mesh().topology() == Topology.POINTS ? options.pointSize() : options.lineWidth();
            Mesh quads = lines.shader().coverage() == Shader.Coverage.OPAQUE
                    ? Sprites.ofOpaque(lines.mesh(), lines.transform(), view, pixels)
                    : Sprites.of(lines.mesh(), lines.transform(), view, pixels);
            draws.add(Draw.of(
                            completed(quads, lines.shader()),
                            Matrix4.IDENTITY,
                            Uniforms.ofObject(Matrix4.IDENTITY, quads.bounds(), lines.id()))
                    .withFront(lines.shader())
                    .withBack(lines.shader()));
        }
        double depth = view.near();
        for (ObjectDraws.Filled filled : media) {
            if (filled.box().distanceTo(view.eye()) == 0
                    && Meshes.encloses(filled.mesh(), filled.transform(), view.eye())) {
                depth += Math.max(0.05 * view.near(), view.isOrthographic() ? 1e-5 * view.far() : 0);
                draws.add(plane(view.screenAt(depth), filled.box(), filled.fromInside()));
            }
        }
        return draws;
    }

    static Draw plane(Matrix4 transform, Bounds box, Shader shader) {
        return Draw.of(completed(Shapes.plane(), shader), transform, Uniforms.ofObject(transform, box, 0))
                .withFront(shader);
    }

    private static Mesh completed(Mesh mesh, Shader shader) {
        return MeshSupply.of(mesh, MeshSupply.readBy(Stream.of(shader)), OptionalDouble.empty())
                .compute();
    }
}
