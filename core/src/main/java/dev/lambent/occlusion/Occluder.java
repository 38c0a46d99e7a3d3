package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Mesh;
import java.util.Optional;

/**
 * A placed mesh that blocks light with both its sides.
 *
 * @param solid gives 1 where the surface blocks all light and 0 elsewhere, from the mesh's attributes; without it all does
 */
public record Occluder(Mesh mesh, Matrix4 transform, Optional<BoundProgram> solid) {

    Bounds bounds() {
        return mesh.bounds().transform(transform);
    }
}
