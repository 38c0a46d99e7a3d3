/** Shading modes, fog and tone mappers. */
module dev.lambent.shading {
    requires transitive dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.shading.AcesToneMapper,
            dev.lambent.shading.ExponentialFog,
            dev.lambent.shading.FlatShading,
            dev.lambent.shading.GouraudShading,
            dev.lambent.shading.LinearFog,
            dev.lambent.shading.NeutralToneMapper,
            dev.lambent.shading.NoToneMapper,
            dev.lambent.shading.PhongShading;
}
