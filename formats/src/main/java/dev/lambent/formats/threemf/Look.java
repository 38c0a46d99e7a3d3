package dev.lambent.formats.threemf;

import java.util.List;

/**
 * All about a triangle that goes into its material. Triangles of equal looks make one mesh.
 *
 * @param argb the colour under the layers
 * @param tinted whether vertex colours multiply the result
 */
record Look(int argb, Finish finish, List<Look.Layer> layers, boolean tinted) {
    /** How a layer joins what is under it, in the words of a map's {@code mode}. */
    enum Blend {
        REPLACE,
        DECAL,
        MODULATE
    }

    /**
     * A texture or a plain colour.
     *
     * @param texture its id, or {@link XmlCursor#ABSENT}
     * @param uvSet 0 or 1
     * @param argb the plain colour, or else what shows beyond a texture that does not repeat
     */
    record Layer(int texture, int uvSet, int argb, Blend blend) {}

    static Look plain(int argb) {
        return new Look(argb, Finish.MATTE, List.of(), false);
    }

    int uvSets() {
        return layers.stream().mapToInt(layer -> layer.uvSet + 1).max().orElse(0);
    }
}
