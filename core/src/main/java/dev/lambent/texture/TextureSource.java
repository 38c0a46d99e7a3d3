package dev.lambent.texture;

import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import java.util.Optional;
import org.apiguardian.api.API;

/** A kind of texture: an image, or a pattern that is computed. It is a map's {@code type}. */
@API(status = API.Status.STABLE)
public interface TextureSource extends Plugin {
    /** The kind of these plugins. */
    Kind<TextureSource> KIND = Kind.of("texture", TextureSource.class).withCommonParameters(CommonParameters.ofMap());

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the linear colour and alpha. */
    Vec4 sample(Arguments map, Lookup at);

    /** Returns the name of the mapping that applies when a map names none. */
    default String defaultMapping() {
        return "uv";
    }

    /** Returns the number of texels across and up one unit of the coordinates, if the texture has texels. */
    default Optional<Vec2> resolution(Arguments map) {
        return Optional.empty();
    }

    /**
     * Returns the variance, in each channel, of the texels that {@link #sample} averages. It keeps fine cut-outs from
     * dissolving, and lets a fine normal map widen a highlight. It is zero for a texture that does not know.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Vec4 variance(Arguments map, Lookup at) {
        return Vec4.ZERO;
    }

    /**
     * Returns the variances of red and of green among those texels, and their covariance, if the texture's detail mostly
     * runs one way at a place. A normal map of such grooves then stretches a highlight.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<Vec3> covariance(Arguments map, Lookup at) {
        return Optional.empty();
    }
}
