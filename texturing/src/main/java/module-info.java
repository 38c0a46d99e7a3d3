/** Textures and their filters. */
module dev.lambent.texturing {
    requires transitive dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.texturing.BilinearFilter,
            dev.lambent.texturing.ImageTexture,
            dev.lambent.texturing.NearestFilter,
            dev.lambent.texturing.TrilinearFilter;
}
