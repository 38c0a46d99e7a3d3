/** Textures, filters, mappings and relief. */
module dev.lambent.texturing {
    requires transitive dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.texturing.effect.Decal,
            dev.lambent.texturing.effect.LightMap,
            dev.lambent.texturing.effect.MirrorReflection,
            dev.lambent.texturing.effect.Subsurface,
            dev.lambent.texturing.filter.AnisotropicFilter,
            dev.lambent.texturing.filter.BilinearFilter,
            dev.lambent.texturing.filter.EwaFilter,
            dev.lambent.texturing.filter.NearestFilter,
            dev.lambent.texturing.filter.NearestLevelFilter,
            dev.lambent.texturing.filter.NearestTexelAndLevelFilter,
            dev.lambent.texturing.filter.NearestTexelTwoLevelsFilter,
            dev.lambent.texturing.filter.TrilinearFilter,
            dev.lambent.texturing.image.ImageTexture,
            dev.lambent.texturing.image.PanoramaTexture,
            dev.lambent.texturing.image.SphereMapTexture,
            dev.lambent.texturing.image.VolumeTexture,
            dev.lambent.texturing.mapping.CylindricalMapping,
            dev.lambent.texturing.mapping.MirrorMapping,
            dev.lambent.texturing.mapping.PlanarMapping,
            dev.lambent.texturing.mapping.SecondUvMapping,
            dev.lambent.texturing.mapping.SolidMapping,
            dev.lambent.texturing.mapping.SphericalMapping,
            dev.lambent.texturing.mapping.TriplanarMapping,
            dev.lambent.texturing.mapping.UvMapping,
            dev.lambent.texturing.procedural.Brick,
            dev.lambent.texturing.procedural.Checker,
            dev.lambent.texturing.procedural.Gradient,
            dev.lambent.texturing.procedural.Marble,
            dev.lambent.texturing.procedural.Noise,
            dev.lambent.texturing.procedural.Wood,
            dev.lambent.texturing.relief.NormalMap,
            dev.lambent.texturing.relief.Relief,
            dev.lambent.texturing.relief.VectorDisplacement;
}
