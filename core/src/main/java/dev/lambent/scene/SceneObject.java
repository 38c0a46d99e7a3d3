package dev.lambent.scene;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A mesh placed in the world with a material. Objects may share both. */
@API(status = API.Status.STABLE)
public final class SceneObject {
    private final Mesh mesh;
    private final Material material;
    private final @Nullable Material backMaterial;
    private final Matrix4 transform;
    private final PartName name;

    /** Worked out when it is first asked for. Threads that race find the same. */
    private @Nullable Bounds bounds;

    private SceneObject(
            Mesh mesh, Material material, @Nullable Material backMaterial, Matrix4 transform, PartName name) {
        this.mesh = mesh;
        this.material = material;
        this.backMaterial = backMaterial;
        this.transform = transform;
        this.name = name;
    }

    /** Returns an object that stands where its mesh's coordinates say. */
    public static SceneObject of(Mesh mesh, Material material) {
        return new SceneObject(mesh, material, null, Matrix4.IDENTITY, PartName.NONE);
    }

    /** Returns a copy with another mesh. */
    public SceneObject withMesh(Mesh replacement) {
        return new SceneObject(replacement, material, backMaterial, transform, name);
    }

    /** Returns a copy with another material. */
    public SceneObject withMaterial(Material replacement) {
        return new SceneObject(mesh, replacement, backMaterial, transform, name);
    }

    /** Returns a copy whose back faces show, with a material of their own. */
    public SceneObject withBackMaterial(Material back) {
        return new SceneObject(mesh, material, back, transform, name);
    }

    /** Returns a copy that an affine matrix moves on from where it is. A mirrored object keeps its outside. */
    public SceneObject transformed(Matrix4 next) {
        return new SceneObject(mesh, material, backMaterial, transform.then(next), name);
    }

    /** Returns a copy with another name. The objects that make up one part, one for each material, share its name. */
    @API(status = API.Status.EXPERIMENTAL)
    public SceneObject named(PartName replacement) {
        return new SceneObject(mesh, material, backMaterial, transform, replacement);
    }

    /** Returns its name and groups, by which the settings {@code hide} and {@code only} choose it. */
    public PartName name() {
        return name;
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the material. */
    public Material material() {
        return material;
    }

    /** Returns the material of back faces, if they have their own. */
    public Optional<Material> backMaterial() {
        return Optional.ofNullable(backMaterial);
    }

    /** Returns the matrix from the mesh's space to the world. */
    public Matrix4 transform() {
        return transform;
    }

    /** Returns a box in the world that holds the object. */
    public Bounds bounds() {
        Bounds known = bounds;
        if (known == null) {
            known = mesh.bounds().transform(transform);
            bounds = known;
        }
        return known;
    }
}
