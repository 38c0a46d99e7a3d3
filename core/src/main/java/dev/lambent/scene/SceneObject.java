package dev.lambent.scene;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;

/** A mesh placed in the world with a material. Objects may share both. */
public final class SceneObject {
    private final Mesh mesh;
    private final Material material;
    private final Matrix4 transform;

    private SceneObject(Mesh mesh, Material material, Matrix4 transform) {
        this.mesh = mesh;
        this.material = material;
        this.transform = transform;
    }

    /** Returns an object that stands where its mesh's coordinates say. */
    public static SceneObject of(Mesh mesh, Material material) {
        return new SceneObject(mesh, material, Matrix4.IDENTITY);
    }

    /** Returns a copy with another material. */
    public SceneObject withMaterial(Material replacement) {
        return new SceneObject(mesh, replacement, transform);
    }

    /** Returns a copy that an affine matrix moves on from where it is. A mirrored object keeps its outside. */
    public SceneObject transformed(Matrix4 next) {
        return new SceneObject(mesh, material, transform.then(next));
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the material. */
    public Material material() {
        return material;
    }

    /** Returns the matrix from the mesh's space to the world. */
    public Matrix4 transform() {
        return transform;
    }

    /** Returns a box in the world that holds the object. */
    public Bounds bounds() {
        return mesh.bounds().transform(transform);
    }
}
