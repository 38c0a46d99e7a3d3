package dev.lambent.prepare;

import dev.lambent.assembly.CompileContext;
import dev.lambent.assembly.Displacement;
import dev.lambent.math.Matrix4;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.List;
import java.util.OptionalDouble;

/**
 * An object's mesh after its material's displacement, if it has any.
 *
 * @param mesh the mesh as the scene has it
 * @param material the object's material
 * @param transform the object's transform
 * @param crease the angle at which normals are computed anew, if any
 * @param context what programs are assembled with
 */
record DisplacedMesh(Mesh mesh, Material material, Matrix4 transform, OptionalDouble crease, CompileContext context)
        implements Derivation<Mesh> {
    /** Returns objects with their meshes displaced. */
    static List<SceneObject> applyTo(List<SceneObject> objects, OptionalDouble crease, CompileContext context) {
        return objects.stream()
                .map(object ->
                        object.mesh().triangleCount() > 0 && context.derive(new Displaces(object.material(), context))
                                ? object.withMesh(context.derivations()
                                        .get(new DisplacedMesh(
                                                object.mesh(), object.material(), object.transform(), crease, context)))
                                : object)
                .toList();
    }

    private record Displaces(Material material, CompileContext context) implements Derivation<Boolean> {
        @Override
        public Boolean compute() {
            return Displacement.of(material, context).isPresent();
        }
    }

    @Override
    public Mesh compute() {
        return Displacement.of(material, context)
                .map(displacement -> {
                    MeshSupply supply = MeshSupply.of(mesh, displacement.attributes(), crease);
                    return displacement.apply(supply.compute(), transform, supply.crease());
                })
                .orElse(mesh);
    }
}
