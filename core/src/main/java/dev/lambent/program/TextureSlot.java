package dev.lambent.program;

import dev.lambent.image.Wrap;
import org.apiguardian.api.API;

/**
 * A texture as a program knows it.
 *
 * @param name the name that it is bound under
 * @param wrapX what lies beyond its left and right edges
 * @param wrapY what lies beyond its top and bottom edges
 */
@API(status = API.Status.EXPERIMENTAL)
public record TextureSlot(String name, Wrap wrapX, Wrap wrapY) {
    /** Returns the name of the uniform that holds the width of level 0. */
    public String widthUniform() {
        return Bindings.componentName(Bindings.sizeName(name), 0);
    }

    /** Returns the name of the uniform that holds the height of level 0. */
    public String heightUniform() {
        return Bindings.componentName(Bindings.sizeName(name), 1);
    }

    /** Returns the name of the uniform that holds the number of levels. */
    public String levelsUniform() {
        return Bindings.componentName(Bindings.sizeName(name), 2);
    }
}
