package dev.lambent.testkit;

import dev.lambent.shape.ShapeSource;

/** A shape's mesh is finite, not empty and the same each time, and its normals face the front. */
public abstract class ShapeSourceContract extends PluginContract<ShapeSource> {
    /** Creates the contract. */
    protected ShapeSourceContract() {}
}
