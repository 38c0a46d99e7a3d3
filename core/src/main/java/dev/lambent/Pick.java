package dev.lambent;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.SceneObject;
import org.apiguardian.api.API;

/**
 * What shows in a pixel.
 *
 * @param index the object's place in the scene's list, from 0; its id is one more
 * @param object as it was drawn: turned upright, and with the settings' changes to its materials
 * @param material that of the side that shows
 * @param position in the coordinates that the object is drawn in
 */
@API(status = API.Status.STABLE)
public record Pick(int index, SceneObject object, Material material, Vector3 position) {}
