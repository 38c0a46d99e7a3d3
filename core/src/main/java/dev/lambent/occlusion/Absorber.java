package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Mesh;

/**
 * A placed mesh that lets some light through, such as glass.
 *
 * @param opticalDepth gives the negative logarithms of the red, green and blue that pass, from the mesh's attributes
 */
public record Absorber(Mesh mesh, Matrix4 transform, BoundProgram opticalDepth) {

    Bounds bounds() {
        return mesh.bounds().transform(transform);
    }
}
