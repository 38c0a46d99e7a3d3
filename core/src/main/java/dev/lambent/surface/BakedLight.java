package dev.lambent.surface;

import dev.lambent.image.Image;
import dev.lambent.scene.Material;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/** A surface effect that shows light computed in advance, at a mesh's second UV set. Baking stores its light through one. */
@API(status = API.Status.STABLE)
public interface BakedLight extends SurfaceEffect {
    /** Returns a material in which this effect's maps name their mapping, so that they can be moved to another UV set. */
    Material withExplicitMappings(Material material);

    /**
     * Returns a material that shows some light beside what it has already.
     *
     * @param light gives, times a factor, what a white matte surface would show
     * @param ambient the ambient light, which a material may reflect in another colour
     */
    Material withLight(Material material, DoubleFunction<Image> light, Optional<Image> ambient);
}
