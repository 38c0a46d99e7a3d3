package dev.lambent.prepare;

import dev.lambent.assembly.Appearance;
import dev.lambent.assembly.CasterAssembler;
import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.MaterialKind;
import dev.lambent.assembly.Schema;
import dev.lambent.assembly.Uniforms;
import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.geometry.Outlines;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import dev.lambent.scene.Values;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What each kind of pass draws of one object. It is worked out for a {@link Look}, and kept for each object, so that moving one leaves the others alone.
 *
 * @param surface what is the same from any view
 * @param caster what shadow maps draw
 * @param warning what the user should know of it
 */
record ObjectDraws(
        Optional<Draw> surface,
        Optional<Draw> caster,
        Optional<Thin> thin,
        Optional<Filled> medium,
        Optional<String> warning) {
    /** Points or lines, which become triangles anew for each view. */
    record Thin(Mesh mesh, Matrix4 transform, Shader shader, int id) {}

    /** A mesh with a medium inside, and the shader for an eye that is in it. */
    record Filled(Mesh mesh, Matrix4 transform, Bounds box, Shader fromInside) {}

    /**
     * How all objects of a scene are drawn.
     *
     * @param paper what hides the lines behind a surface in a hidden-line drawing
     */
    record Method(
            MaterialKind.Assembler assembler,
            SceneOptions.Style style,
            OptionalDouble crease,
            boolean shadowed,
            Optional<Shader> paper) {
        ObjectDraws of(SceneObject object, int id) {
            return assembler.context().derive(new Placed(this, object, id));
        }
    }

    private record Placed(Method method, SceneObject object, int id) implements Derivation<ObjectDraws> {
        @Override
        public ObjectDraws compute() {
            return method.assembler
                    .context()
                    .derive(new Key(method, Look.of(object)))
                    .placed(object, id);
        }
    }

    private ObjectDraws placed(SceneObject object, int id) {
        Matrix4 transform = object.transform();
        Optional<Draw> placed =
                surface.map(draw -> draw.placed(transform, Uniforms.ofObject(transform, object.bounds(), id)));
        return new ObjectDraws(
                placed,
                caster.map(draw -> draw.placedAs(placed.orElseThrow())),
                thin.map(lines -> new Thin(lines.mesh, transform, lines.shader, id)),
                medium.map(filled -> new Filled(filled.mesh, transform, object.bounds(), filled.fromInside)),
                warning);
    }

    /** Returns the lines or points that stand for a mesh in a style that is not solid. */
    static Mesh outline(Mesh mesh, SceneOptions.Style style, OptionalDouble crease, CompileContext context) {
        return mesh.topology() == Topology.TRIANGLES
                ? context.derive(new Outline(
                        context.derive(MeshSupply.of(mesh, Set.of(Attribute.NORMAL.name()), crease)),
                        style == SceneOptions.Style.POINTS))
                : mesh;
    }

    /** Lines and points have no inside to hold a medium. */
    static Material hollow(Material material) {
        Values values = material.values();
        for (Parameter<?> parameter : List.of(CommonParameters.EXTINCTION, CommonParameters.HALO)) {
            values = values.without(parameter.name()).without(Schema.mapKey(parameter));
        }
        return material.withValues(values);
    }

    private static ObjectDraws ofLines(Optional<Draw> hider, Optional<Thin> thin) {
        return new ObjectDraws(hider, Optional.empty(), thin, Optional.empty(), Optional.empty());
    }

    private record Outline(Mesh mesh, boolean points) implements Derivation<Mesh> {
        @Override
        public Mesh compute() {
            return points ? Outlines.vertices(mesh) : Outlines.edges(mesh);
        }
    }

    private record Key(Method method, Look look) implements Derivation<ObjectDraws> {
        @Override
        public ObjectDraws compute() {
            Mesh mesh = look.mesh();
            boolean triangles = mesh.topology() == Topology.TRIANGLES;
            boolean solid = triangles && method.style.isSolid();
            Appearance appearance = appearance(solid ? look.material() : hollow(look.material()));
            if (mesh.bounds().isEmpty()) {
                return ofLines(Optional.empty(), Optional.empty());
            }
            if (solid) {
                return solid(appearance);
            }
            Optional<Draw> hider = method.paper
                    .filter(paper -> triangles)
                    .map(paper -> Draw.of(mesh, Matrix4.IDENTITY, Bindings.NONE)
                            .withFront(paper)
                            .withBack(paper));
            if (triangles && method.style == SceneOptions.Style.LINE_ART) {
                return ofLines(hider, Optional.empty());
            }
            Mesh lines = outline(mesh, method.style, method.crease, method.assembler.context());
            return ofLines(hider, Optional.of(new Thin(lines, Matrix4.IDENTITY, appearance.front(), 0)));
        }

        private ObjectDraws solid(Appearance appearance) {
            CompileContext context = method.assembler.context();
            Optional<Shader> back = look.backMaterial()
                    .map(material -> appearance(material).back())
                    .or(() -> appearance.showsBack() ? Optional.of(appearance.back()) : Optional.empty());
            Optional<Shader> caster = method.shadowed
                    ? Optional.of(new CasterAssembler(context)
                            .of(look.material(), look.isColored())
                            .front())
                    : Optional.empty();
            MeshSupply supply = MeshSupply.of(
                    look.mesh(),
                    MeshSupply.readBy(Stream.of(Optional.of(appearance.front()), back, caster)
                            .flatMap(Optional::stream)),
                    method.crease);
            Draw bare = Draw.of(context.derive(supply), Matrix4.IDENTITY, Bindings.NONE);
            Draw front = bare.withFront(appearance.front());
            return new ObjectDraws(
                    Optional.of(back.map(front::withBack).orElse(front)),
                    caster.map(shader -> bare.withFront(shader).withBack(shader)),
                    Optional.empty(),
                    appearance.medium().map(shader -> new Filled(look.mesh(), Matrix4.IDENTITY, Bounds.EMPTY, shader)),
                    supply.lacks(Attribute.UV)
                            ? Optional.of(look.material()
                                    .values()
                                    .origin()
                                    .describe("a mesh with this material has no texture coordinates; assuming 0, 0"))
                            : Optional.empty());
        }

        private Appearance appearance(Material material) {
            return method.assembler.of(material, look.isColored());
        }
    }
}
