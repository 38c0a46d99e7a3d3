package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.OutputUse;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects of a stage with their materials' kernels, and with the attributes that those read. */
final class TracedObjects {
    private static final Map<Field, Attribute> ATTRIBUTES = Map.of(
            Field.UV,
            Attribute.UV,
            Field.UV2,
            Attribute.UV2,
            Field.TANGENT,
            Attribute.TANGENT,
            Field.BITANGENT,
            Attribute.TANGENT);

    final List<TracedObject> all = new ArrayList<>();

    private final TracedWorld world;
    private final List<OutputUse> outputs;
    private final Map<Use, TracedMaterial> materials = new HashMap<>();
    private final List<SceneCache.CachedMaterial> sources = new ArrayList<>();

    private record Use(Material material, boolean colored) {}

    /** Takes the outputs whose kernels the materials are to have beside their own. */
    TracedObjects(TracedWorld world, List<OutputUse> outputs) {
        this.world = world;
        this.outputs = outputs;
        world.stage.objects().forEach(object -> all.add(trace(object)));
    }

    /** Returns the number of materials. Index 0 is kept for the {@link IrradianceProbe}. */
    int materialCount() {
        return materials.size() + 1;
    }

    /** Warns of a material whose shading mode lights vertices, faces or other points. */
    void checkShading() {
        sources.stream()
                .flatMap(source -> source.template().unsupportedShading().stream()
                        .map(mode -> source.use()
                                .material()
                                .values()
                                .origin(CommonParameters.SHADING.name())
                                .describe("the raytrace backend lights every point by itself, also under " + mode
                                        + " shading")))
                .distinct()
                .forEach(world.diagnostics::warn);
    }

    private TracedObject trace(SceneObject object) {
        Mesh mesh = object.mesh().topology() == Topology.TRIANGLES ? object.mesh() : LightProbes.at(object.mesh());
        Origin origin = object.material().values().origin();
        boolean colored = mesh.attributes().contains(Attribute.COLOR);
        TracedMaterial front = material(new Use(object.material(), colored));
        TracedMaterial back = object.backMaterial()
                .map(material -> material(new Use(material, colored)))
                .orElse(front);
        Set<Attribute> needed = new HashSet<>(Set.of(Attribute.NORMAL));
        ATTRIBUTES.forEach((field, attribute) -> {
            if (front.reads(field) || back.reads(field)) {
                needed.add(attribute);
            }
        });
        if (needed.contains(Attribute.UV) && !mesh.attributes().contains(Attribute.UV)) {
            world.diagnostics.warn(
                    origin.describe("a mesh with this material has no texture coordinates; assuming 0, 0"));
        }
        Mesh complete = world.cache.complete(world.stage, mesh, needed, world.crease);
        return new TracedObject(all.size(), object.withMesh(complete), front, back);
    }

    private TracedMaterial material(Use use) {
        int index = materialCount();
        return materials.computeIfAbsent(use, unused -> {
            SceneCache.CachedMaterial source = world.cache.material(
                    world.stage, new SceneCache.MaterialUse(use.material, use.colored, world.lighting, world.bouncing));
            sources.add(source);
            return new TracedMaterial(
                    index,
                    source.kernels(),
                    outputs.stream()
                            .map(output -> world.cache.output(world.stage, source, output))
                            .toList());
        });
    }
}
