package dev.lambent.glsl;

import org.apiguardian.api.API;

/**
 * Says how the surrounding shader supplies what a program reads. Every result is GLSL and is used as it stands, so it
 * must hold no text from a user. Names of one lower-case letter followed by digits belong to the statements.
 */
@API(status = API.Status.STABLE)
public interface GlslNames {
    /** Returns the float that holds an input. */
    String input(int slot);

    /** Returns the float that holds a uniform. */
    String uniform(int slot);

    /** Returns the float that holds the last index of a table. */
    String lastIndex(int slot);

    /** Returns an expression for a table's entry at an int index, which is within the table. */
    String entry(int slot, String index);

    /** Returns a texture's {@code sampler2D}, which filters trilinearly and wraps as its slot says. */
    String sampler(int slot);

    /** Returns the {@code vec3} that holds a texture's width, height and number of levels. */
    String textureSize(int slot);

    /** Returns an expression for the texel at an {@code ivec2} position of an int level, both within the texture. */
    default String texel(int slot, String position, String level) {
        return "texelFetch(" + sampler(slot) + ", " + position + ", " + level + ")";
    }

    /** Returns the statement that receives an output. */
    String output(int index, String value);

    /** Returns a statement to run at each turn of each loop, or nothing. */
    default String eachTurn() {
        return "";
    }
}
