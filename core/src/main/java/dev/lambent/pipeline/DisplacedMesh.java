package dev.lambent.pipeline;

import dev.lambent.assembly.Displacement;
import dev.lambent.assembly.Workshop;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An object's mesh after its material's displacement, if it has any.
 *
 * @param mesh the mesh as the scene has it
 * @param material the object's material
 * @param transform the object's transform
 * @param settings those of the render
 * @param workshop what programs are assembled with
 */
record DisplacedMesh(Mesh mesh, Material material, Matrix4 transform, Settings settings, Workshop workshop)
        implements Derivation<Mesh> {
    /** Returns objects with their meshes displaced. */
    static List<SceneObject> applyTo(List<SceneObject> objects, Settings settings, Workshop workshop) {
        Map<Material, Boolean> displaces = new HashMap<>();
        Settings crease = settings.text(RenderSettings.CREASE.name())
                .map(text -> Settings.of(RenderSettings.CREASE.name(), text))
                .orElse(Settings.NONE);
        return objects.stream()
                .map(object -> object.mesh().triangleCount() > 0
                                && displaces.computeIfAbsent(
                                        object.material(),
                                        key -> Displacement.of(key, workshop).isPresent())
                        ? object.withMesh(workshop.derivations()
                                .get(new DisplacedMesh(
                                        object.mesh(), object.material(), object.transform(), crease, workshop)))
                        : object)
                .toList();
    }

    @Override
    public Mesh compute() {
        return Displacement.of(material, workshop)
                .map(displacement -> displacement.apply(
                        MeshSupply.of(mesh, displacement.attributes(), settings).compute(), transform))
                .orElse(mesh);
    }
}
