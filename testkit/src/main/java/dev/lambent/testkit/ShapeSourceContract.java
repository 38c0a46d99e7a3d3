package dev.lambent.testkit;

import dev.lambent.shape.ShapeSource;
import org.apiguardian.api.API;

/** A shape's mesh is finite, not empty and the same each time, and its normals face the front. */
@API(status = API.Status.STABLE)
public abstract class ShapeSourceContract extends PluginContract<ShapeSource> {
    /** Creates the contract. */
    protected ShapeSourceContract() {}
}
