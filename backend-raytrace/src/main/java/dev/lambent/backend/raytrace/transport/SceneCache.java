package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Assembly;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.ProgramKey;
import dev.lambent.backend.SplitValues;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.bvh.Bvh;
import dev.lambent.backend.raytrace.bvh.MeshTrees;
import dev.lambent.backend.raytrace.bvh.Placement;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.Bindings;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The programs, meshes and trees that one world hands on to the next, each keyed by what it depends on. For one thread. */
public final class SceneCache {
    private final Kernels kernels;
    private final Memo<TemplateKey, MaterialPrograms.Template> templates = new Memo<>();
    private final Memo<MaterialUse, CachedMaterial> materials = new Memo<>();
    private final Memo<LightUse, Optional<TracedLight>> lights = new Memo<>();
    private final Memo<ProgramKey, PathKernel> fogs = new Memo<>();
    private final Memo<ProgramKey, PathKernel> skies = new Memo<>();
    private final Memo<MeshUse, Mesh> meshes = new Memo<>();
    private @Nullable MaterialKernels probe;
    private final MeshTrees trees = new MeshTrees();
    private @Nullable Bvh bvh;
    private @Nullable Bvh flatBvh;
    private int treesBuilt;

    record TemplateKey(ProgramKey material, ProgramKey lighting, Bouncing bouncing) {}

    /** A material, with the template of its structure and that template's kernels with its numbers. */
    record CachedMaterial(
            MaterialUse use,
            TemplateKey key,
            MaterialPrograms.Template template,
            Bindings numbers,
            MaterialKernels kernels) {}

    record MaterialUse(Material material, boolean colored, SplitValues lighting, Bouncing bouncing) {}

    private record LightUse(ProgramKey light, boolean shadowsByDefault) {}

    private record MeshUse(Mesh mesh, Set<Attribute> attributes, OptionalDouble crease) {}

    /** Creates an empty cache. */
    public SceneCache(Kernels kernels) {
        this.kernels = kernels;
    }

    Kernels kernels() {
        return kernels;
    }

    void startWorld() {
        Stream.of(templates, materials, lights, fogs, skies, meshes).forEach(Memo::advance);
    }

    MaterialKernels probe(Stage stage) {
        if (probe == null) {
            probe = new IrradianceProbe(stage, kernels).assemble();
        }
        return probe;
    }

    CachedMaterial material(Stage stage, MaterialUse use) {
        CachedMaterial cached = materials.get(use, () -> {
            SplitValues split = stage.split(use.material, use.colored);
            TemplateKey key = new TemplateKey(split.key(), use.lighting.key(), use.bouncing);
            MaterialPrograms.Template template =
                    templates.get(key, () -> programs(stage, use).template());
            return new CachedMaterial(
                    use,
                    key,
                    template,
                    split.numbers(),
                    template.kernels().withNumbers(split.numbers(), use.lighting.numbers()));
        });
        // A material that was kept keeps its template too.
        templates.get(cached.key, cached::template);
        return cached;
    }

    PathKernel output(Stage stage, CachedMaterial material, OutputUse output) {
        return material.template
                .outputs()
                .get(output, unused -> programs(stage, material.use).output(output))
                .withNumbers(material.numbers, material.use.lighting.numbers());
    }

    private MaterialPrograms programs(Stage stage, MaterialUse use) {
        return new MaterialPrograms(stage, kernels, use.material, use.colored, use.bouncing);
    }

    Optional<TracedLight> light(Stage stage, Light light, boolean shadowsByDefault) {
        SplitValues split = stage.split(light);
        return lights.get(
                        new LightUse(split.key(), shadowsByDefault),
                        () -> TracedLight.of(stage, kernels, light, shadowsByDefault))
                .map(template -> template.withNumbers(split.numbers()));
    }

    PathKernel fog(Stage stage, SplitValues lighting) {
        return fogs.get(lighting.key(), () -> {
                    Assembly assembly = stage.assemble();
                    Vec3 added = assembly.fogged(Vec3.ZERO, Field.DISTANCE.scalar());
                    Scalar left = assembly.fogged(Vec3.ONE, Field.DISTANCE.scalar())
                            .sub(added)
                            .x();
                    return new KernelBuilder(assembly)
                            .put(Field.FOG_ADDED, added)
                            .put(Field.FOG_LEFT, left)
                            .finish(kernels);
                })
                .withNumbers(lighting.numbers());
    }

    PathKernel sky(Stage stage, SplitValues lighting, Origin scene) {
        return skies.get(lighting.key(), () -> {
                    Assembly assembly = stage.assemble();
                    Vec3 radiance = assembly.background(Field.VIEW.vector().negate());
                    if (radiance.isConstant()) {
                        throw scene.error("the background is the environment, but no light is one");
                    }
                    return new KernelBuilder(assembly)
                            .put(Field.EMISSION, radiance)
                            .finish(kernels);
                })
                .withNumbers(lighting.numbers());
    }

    /** The stage forgets a completed mesh while only the camera moves, and a new one would get a new tree. */
    Mesh complete(Stage stage, Mesh mesh, Set<Attribute> attributes, OptionalDouble crease) {
        return meshes.get(new MeshUse(mesh, attributes, crease), () -> stage.complete(mesh, attributes));
    }

    Bvh bvh(List<Placement> placements, int threads) {
        if (bvh == null || !bvh.holds(placements)) {
            // Only the meshes' trees are kept while the next is built.
            bvh = null;
            flatBvh = null;
            bvh = Bvh.build(placements, threads, trees);
            treesBuilt += bvh.treesBuilt();
        }
        return bvh;
    }

    /** Takes the placements of the latest {@link #bvh}. */
    Bvh flatBvh(List<Placement> placements, int threads) {
        if (flatBvh == null) {
            flatBvh = Bvh.flat(placements, threads);
        }
        return flatBvh;
    }

    /** Returns how many trees have been built so far: one for each top level, and one for each mesh below it. */
    public int treesBuilt() {
        return treesBuilt;
    }
}
