package dev.lambent.prepare;

import dev.lambent.backend.Shader;
import dev.lambent.geometry.Meshes;
import dev.lambent.geometry.Normals;
import dev.lambent.geometry.Tangents;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a triangle mesh the attributes that its shaders read.
 *
 * @param mesh the mesh as the scene has it
 * @param needed the names of the attributes
 * @param crease the angle in degrees above which computed normals leave an edge sharp
 * @param renew whether normals are computed even if the mesh has some
 */
record MeshSupply(Mesh mesh, Set<String> needed, double crease, boolean renew) implements Derivation<Mesh> {
    private static final List<Attribute> STANDARD = List.of(
            Attribute.POSITION, Attribute.NORMAL, Attribute.UV, Attribute.UV2, Attribute.COLOR, Attribute.TANGENT);

    private static final double USUAL_CREASE = Settings.NONE.get(RenderSettings.CREASE);

    static MeshSupply of(Mesh mesh, Set<String> needed, OptionalDouble crease) {
        return new MeshSupply(mesh, needed, crease.orElse(USUAL_CREASE), crease.isPresent());
    }

    static Set<String> readBy(Stream<Shader> shaders) {
        Set<String> names = new HashSet<>();
        shaders.forEach(shader -> shader.vertex().inputs().forEach(input -> names.add(input.name())));
        return names;
    }

    @Override
    public Mesh compute() {
        Mesh result = mesh;
        boolean tangents = lacks(Attribute.TANGENT) || (renew && needs(Attribute.TANGENT));
        if ((tangents || needs(Attribute.NORMAL)) && (renew || !has(Attribute.NORMAL))) {
            result = Normals.averaged(result, crease);
        }
        if ((tangents || needs(Attribute.UV) || lacks(Attribute.UV2)) && !has(Attribute.UV)) {
            result = result.toBuilder()
                    .attribute(Attribute.UV, new float[2 * result.vertexCount()])
                    .build();
        }
        if (lacks(Attribute.UV2)) {
            result = result.toBuilder()
                    .attribute(Attribute.UV2, result.values(Attribute.UV))
                    .build();
        }
        if (tangents) {
            result = Tangents.computed(result);
        }
        return STANDARD.stream()
                        .anyMatch(attribute ->
                                needed.contains(Meshes.ofFace(attribute).name()))
                ? Meshes.faceted(result)
                : result;
    }

    boolean lacks(Attribute attribute) {
        return needs(attribute) && !has(attribute);
    }

    private boolean needs(Attribute attribute) {
        return needed.contains(attribute.name())
                || needed.contains(Meshes.ofFace(attribute).name());
    }

    private boolean has(Attribute attribute) {
        return mesh.attributes().contains(attribute);
    }
}
