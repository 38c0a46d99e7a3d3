package dev.lambent.assembly;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.program.Input;
import dev.lambent.scene.Mesh;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shaders of one material.
 *
 * @param front for front faces
 * @param back for back faces, if they show
 */
public record Appearance(Shader front, Optional<Shader> back) {
    /** Returns the names of the mesh attributes that the shaders read. */
    public Set<String> attributes() {
        return Stream.concat(Stream.of(front), back.stream())
                .flatMap(shader -> shader.vertex().inputs().stream())
                .map(Input::name)
                .collect(Collectors.toSet());
    }

    /** Returns the draw of a mesh that has those attributes. */
    public Draw draw(Mesh mesh, Matrix4 transform) {
        Draw draw = Draw.of(mesh, transform, Uniforms.ofObject(transform)).withFront(front);
        return back.map(draw::withBack).orElse(draw);
    }
}
