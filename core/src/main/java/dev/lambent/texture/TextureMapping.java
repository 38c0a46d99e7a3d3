package dev.lambent.texture;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.surface.SurfacePoint;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Gives texture coordinates to the points of a surface. It is a map's {@code mapping}. */
@API(status = API.Status.STABLE)
public interface TextureMapping extends Plugin {
    /** The kind of these plugins. */
    Kind<TextureMapping> KIND = Kind.of("mapping", TextureMapping.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the texture at a point: {@code texture.apply(coordinates)}, or a weighted mean of several such reads. */
    Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture);

    /** Returns whether u and v are those that the mesh's tangents follow. If not, normal maps get a frame from slopes. */
    default boolean followsTangents() {
        return false;
    }

    /** Returns the mesh's UV set that it reads unchanged, 0 or 1, if that is all that it does. */
    default OptionalInt uvSet() {
        return OptionalInt.empty();
    }
}
