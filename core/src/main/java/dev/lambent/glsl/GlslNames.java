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

    /** Returns an expression for the trilinear blend at a {@code vec2} point and a float level. */
    @API(status = API.Status.EXPERIMENTAL)
    default String interpolated(int slot, String point, String level) {
        return "textureLod(" + sampler(slot) + ", " + point + ", " + level + ")";
    }

    /** Returns an expression for the mean over a footprint, whose centre and sides are each a {@code vec2}. */
    @API(status = API.Status.EXPERIMENTAL)
    default String anisotropic(int slot, String center, String dx, String dy) {
        return "textureGrad(" + sampler(slot) + ", " + center + ", " + dx + ", " + dy + ")";
    }

    /** Returns the statement that receives an output. */
    String output(int index, String value);

    /** Returns a statement to run at each turn of each loop, or nothing. */
    default String eachTurn() {
        return "";
    }

    /** Returns text to put before each loop, or nothing. It may open a block, which {@link #afterLoop} closes. */
    @API(status = API.Status.EXPERIMENTAL)
    default String beforeLoop() {
        return "";
    }

    /**
     * Returns text to put after each loop, or nothing.
     *
     * @param unfinished a {@code bool} that is true only if the driver ended the loop early
     */
    @API(status = API.Status.EXPERIMENTAL)
    default String afterLoop(String unfinished) {
        return "";
    }
}
