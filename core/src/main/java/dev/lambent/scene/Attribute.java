package dev.lambent.scene;

import org.apiguardian.api.API;

/**
 * Data that a mesh has for each vertex.
 *
 * @param name what programs read it under
 * @param size floats per vertex, from 1 to 4
 */
@API(status = API.Status.STABLE)
public record Attribute(String name, int size) {
    /** The point, in the object's own space. */
    public static final Attribute POSITION = new Attribute("position", 3);

    /** The normal, of any length. Where a mesh has none they are computed. */
    public static final Attribute NORMAL = new Attribute("normal", 3);

    /** Texture coordinates; v = 0 is a texture's bottom row. */
    public static final Attribute UV = new Attribute("uv", 2);

    /** A second set of texture coordinates. */
    public static final Attribute UV2 = new Attribute("uv2", 2);

    /** A linear colour and its alpha. */
    public static final Attribute COLOR = new Attribute("color", 4);

    /** The direction in which u grows, then the sign that makes normal x tangent the direction in which v grows. */
    public static final Attribute TANGENT = new Attribute("tangent", 4);

    /** Checks the size. */
    public Attribute {
        if (size < 1 || size > 4) {
            throw new IllegalArgumentException("an attribute has 1 to 4 floats, not " + size);
        }
    }
}
