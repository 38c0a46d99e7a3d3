package dev.lambent.prepare;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.Optional;

/** An object apart from its place. Instances share one, and all that is worked out from it. */
record Look(Mesh mesh, Material material, Optional<Material> backMaterial) {
    static Look of(SceneObject object) {
        return new Look(object.mesh(), object.material(), object.backMaterial());
    }

    boolean isColored() {
        return mesh.attributes().contains(Attribute.COLOR);
    }
}
