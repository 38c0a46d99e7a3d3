package dev.lambent.backend.opengl;

import dev.lambent.image.Texture;
import dev.lambent.program.BoundProgram;
import java.util.List;

/**
 * What one of a shader's samplers holds.
 *
 * @param form how it is stored and filtered
 * @param slots the program's textures in it; only an atlas has several
 */
record TextureUnit(Form form, List<Integer> slots) {
    enum Form {
        /** Mip levels with a trilinear filter. */
        PYRAMID,
        /** The same with the driver's anisotropic filter, which some drivers would apply to any read. */
        ANISOTROPIC,
        /** A {@link TextureAtlas}. */
        ATLAS
    }

    List<Texture> textures(BoundProgram bound) {
        return slots.stream().map(bound::texture).toList();
    }
}
