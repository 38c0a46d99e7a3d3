package dev.lambent.shape;

import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Mesh;
import org.apiguardian.api.API;

/**
 * Makes a mesh from parameters, for {@code shape: {type: NAME, ...}} in a scene file. By convention it is centred on the
 * origin and reaches from -1 to 1, as an object has its own scale and place.
 */
@API(status = API.Status.STABLE)
public interface ShapeSource extends Plugin {
    /** The kind of these plugins. */
    Kind<ShapeSource> KIND = Kind.of("shape", ShapeSource.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the mesh, which must depend on nothing but the arguments: uses with equal values share it. */
    Mesh mesh(ShapeArguments shape);
}
