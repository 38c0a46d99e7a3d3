package dev.lambent.backend;

import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Topology;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A scene after the settings have changed it, for a backend that assembles programs of its own instead of drawing
 * passes. Jobs share one instance for as long as its objects, lights and fog stay the same. Lambent implements it.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Stage {
    /**
     * Returns the objects, displaced, and moved so that {@link #origin()} is at zero. For a picture, all are triangles:
     * points and lines, and those that the setting {@code draw} asks for, are quads that face the camera.
     */
    List<SceneObject> objects();

    /** Returns whether the object at an index stands for points or lines. If it is not lit, it must light nothing either. */
    default boolean isThin(int object) {
        return objects().get(object).mesh().topology() != Topology.TRIANGLES;
    }

    /** Returns how many of the first objects are the scene's. The rest are lines over those, which outputs leave out. */
    default int sceneObjects() {
        return objects().size();
    }

    /** Returns the lights. */
    List<Light> lights();

    /** Returns the point of the scene that is zero here. A scene far from the origin is moved to keep floats precise. */
    Vector3 origin();

    /** Returns a mesh with those of some attributes computed that it lacks. */
    Mesh complete(Mesh mesh, Set<Attribute> attributes);

    /** Starts one program. */
    Assembly assemble();

    /** Splits the values of a material, for meshes with or without vertex colours. */
    SplitValues split(Material material, boolean colored);

    /** Splits the values of a light, for {@link Assembly#light}. */
    SplitValues split(Light light);

    /** Splits the values of all lights and the fog, which materials, the background and the fog read. */
    SplitValues splitLighting();

    /** Returns all plugins. */
    Plugins plugins();
}
