package dev.lambent.backend;

import dev.lambent.math.Matrix4;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Mesh;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A mesh with a shader for either side. The front of a triangle is the side from which its corners run
 * counter-clockwise in the picture, or clockwise if the transform {@linkplain Matrix4#mirrors() mirrors}.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Draw {
    private final Mesh mesh;
    private final Matrix4 transform;
    private final Bindings bindings;
    private final @Nullable Shader front;
    private final @Nullable Shader back;

    private Draw(Mesh mesh, Matrix4 transform, Bindings bindings, @Nullable Shader front, @Nullable Shader back) {
        this.mesh = mesh;
        this.transform = transform;
        this.bindings = bindings;
        this.front = front;
        this.back = back;
    }

    /** Returns a draw that shows neither side yet. The bindings are for its vertex programs alone. */
    public static Draw of(Mesh mesh, Matrix4 transform, Bindings bindings) {
        return new Draw(mesh, transform, bindings, null, null);
    }

    /** Returns a copy in another place, with other bindings. */
    public Draw placed(Matrix4 newTransform, Bindings newBindings) {
        return new Draw(mesh, newTransform, newBindings, front, back);
    }

    /** Returns a copy with the place and the bindings of another draw. */
    public Draw placedAs(Draw other) {
        return placed(other.transform, other.bindings);
    }

    /** Returns a copy that shows front faces. */
    public Draw withFront(Shader shader) {
        return new Draw(mesh, transform, bindings, shader, back);
    }

    /** Returns a copy that shows back faces. */
    public Draw withBack(Shader shader) {
        return new Draw(mesh, transform, bindings, front, shader);
    }

    /** Returns a copy that culls front faces. */
    public Draw withoutFront() {
        return new Draw(mesh, transform, bindings, null, back);
    }

    /** Returns a copy that culls back faces. */
    public Draw withoutBack() {
        return new Draw(mesh, transform, bindings, front, null);
    }

    /** Returns the mesh. It has every attribute that the vertex programs read. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the matrix from the mesh's positions to the world. The backend applies it; no program moves a vertex. */
    public Matrix4 transform() {
        return transform;
    }

    /** Returns the shader of front faces; without one they are culled. */
    public Optional<Shader> front() {
        return Optional.ofNullable(front);
    }

    /** Returns the shader of back faces; without one they are culled. */
    public Optional<Shader> back() {
        return Optional.ofNullable(back);
    }

    /** Returns the vertex program of one of this draw's shaders, with its values for a pass. */
    public BoundProgram bindVertex(Shader shader, Pass pass) {
        return shader.vertex().bind(bindings, shader.bindings(), pass.bindings());
    }
}
