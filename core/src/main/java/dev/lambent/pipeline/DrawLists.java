package dev.lambent.pipeline;

import dev.lambent.assembly.Appearance;
import dev.lambent.assembly.Derivations;
import dev.lambent.assembly.Schema;
import dev.lambent.assembly.ShaderAssembler;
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
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts a scene's objects into what each kind of pass draws. */
final class DrawLists {
    /** Everything that is the same from any view. */
    final List<Draw> surfaces = new ArrayList<>();

    final List<Draw> casters = new ArrayList<>();
    final List<Thin> thin = new ArrayList<>();
    final List<Filled> media = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final ShaderAssembler assembler;
    private final Derivations derivations;
    private final Settings settings;
    private final boolean shadowed;
    private final Map<Use, Appearance> appearances = new HashMap<>();
    private final Map<Use, Shader> casterShaders = new HashMap<>();

    /** Points or lines, which become triangles anew for each view. */
    record Thin(Mesh mesh, Matrix4 transform, Shader shader, int id) {}

    /** A mesh with a medium inside, and the shader for an eye that is in it. */
    record Filled(Mesh mesh, Matrix4 transform, Bounds box, Shader fromInside) {}

    private record Use(Material material, boolean colored) {
        Use(Material material, Mesh mesh) {
            this(material, mesh.attributes().contains(Attribute.COLOR));
        }
    }

    private record Outline(Mesh mesh, boolean points) implements Derivation<Mesh> {
        @Override
        public Mesh compute() {
            return points ? Outlines.vertices(mesh) : Outlines.edges(mesh);
        }
    }

    DrawLists(ShaderAssembler assembler, Derivations derivations, Settings settings, boolean shadowed) {
        this.assembler = assembler;
        this.derivations = derivations;
        this.settings = settings;
        this.shadowed = shadowed;
    }

    /**
     * Adds an object.
     *
     * @param paper what hides the lines behind a surface in a hidden-line drawing
     */
    void add(SceneObject object, int id, Shader paper) {
        Mesh mesh = object.mesh();
        String style = settings.get(RenderSettings.DRAW);
        boolean solid = mesh.topology() == Topology.TRIANGLES && style.equals("solid");
        Appearance appearance = appearance(solid ? object.material() : hollow(object.material()), mesh);
        if (mesh.bounds().isEmpty()) {
            return;
        }
        if (mesh.topology() != Topology.TRIANGLES) {
            thin.add(new Thin(mesh, object.transform(), appearance.front(), id));
        } else if (solid) {
            addSolid(object, id, appearance);
        } else {
            Mesh withNormals = derivations.get(MeshSupply.of(mesh, Set.of(Attribute.NORMAL.name()), settings));
            thin.add(new Thin(
                    derivations.get(new Outline(withNormals, style.equals("points"))),
                    object.transform(),
                    appearance.front(),
                    id));
            if (style.equals("hidden-line")) {
                surfaces.add(Draw.of(mesh, object.transform(), Bindings.NONE)
                        .withFront(paper)
                        .withBack(paper));
            }
        }
    }

    /** Lines and points have no inside to hold a medium. */
    private static Material hollow(Material material) {
        Values values = material.values();
        for (Parameter<?> parameter : List.of(CommonParameters.EXTINCTION, CommonParameters.HALO)) {
            values = values.without(parameter.name()).without(Schema.mapKey(parameter));
        }
        return material.withValues(values);
    }

    private void addSolid(SceneObject object, int id, Appearance appearance) {
        Optional<Shader> back = object.backMaterial()
                .map(material -> appearance(material, object.mesh()).back())
                .or(() -> appearance.showsBack() ? Optional.of(appearance.back()) : Optional.empty());
        Optional<Shader> caster = shadowed
                ? Optional.of(casterShaders.computeIfAbsent(
                        new Use(object.material(), object.mesh()), use -> assembler.caster(use.material, use.colored)))
                : Optional.empty();
        MeshSupply supply = MeshSupply.of(
                object.mesh(),
                MeshSupply.readBy(
                        Stream.of(Optional.of(appearance.front()), back, caster).flatMap(Optional::stream)),
                settings);
        if (supply.lacks(Attribute.UV)) {
            warnings.add(object.material()
                    .values()
                    .origin()
                    .describe("a mesh with this material has no texture coordinates; assuming 0, 0"));
        }
        Draw bare = Draw.of(
                derivations.get(supply),
                object.transform(),
                Uniforms.ofObject(object.transform(), object.bounds(), id));
        Draw front = bare.withFront(appearance.front());
        surfaces.add(back.map(front::withBack).orElse(front));
        caster.ifPresent(shader -> casters.add(bare.withFront(shader).withBack(shader)));
        appearance
                .medium()
                .ifPresent(shader -> media.add(new Filled(object.mesh(), object.transform(), object.bounds(), shader)));
    }

    private Appearance appearance(Material material, Mesh mesh) {
        return appearances.computeIfAbsent(
                new Use(material, mesh), use -> assembler.assemble(use.material, use.colored));
    }
}
