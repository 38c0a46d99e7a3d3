package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.scene.TextureMap;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A material at one point. Numbers and colours come with their maps applied. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Surface extends Arguments {
    /** Returns the point. */
    SurfacePoint point();

    /** Returns the colour of the surface: what {@link ReflectionModel#color} gives, or the model's first colour, or white. */
    Vec3 color();

    /** Returns the reader of a map parameter's layers. */
    Pattern pattern(List<TextureMap> layers);

    /**
     * Returns how grooves that the pixel averages away stretch a highlight. The vector lies across them, and its squared
     * length is how much the squared {@linkplain dev.lambent.plugin.Gloss#SLOPE slope} along it exceeds that at a right
     * angle. A parameter that states a highlight's width holds the mean of the two.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<Vec3> stretch() {
        return Optional.empty();
    }
}
