/** Shading modes, fog, tone mappers, outputs and effects. */
module dev.lambent.shading {
    requires transitive dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.shading.AcesToneMapper,
            dev.lambent.shading.AgxToneMapper,
            dev.lambent.shading.ExponentialFog,
            dev.lambent.shading.FlatShading,
            dev.lambent.shading.GouraudShading,
            dev.lambent.shading.LinearFog,
            dev.lambent.shading.NeutralToneMapper,
            dev.lambent.shading.NoToneMapper,
            dev.lambent.shading.PhongShading,
            dev.lambent.shading.effect.Bloom,
            dev.lambent.shading.effect.Outline,
            dev.lambent.shading.output.AlbedoOutput,
            dev.lambent.shading.output.DepthOutput,
            dev.lambent.shading.output.IdOutput,
            dev.lambent.shading.output.MaskOutput,
            dev.lambent.shading.output.NormalOutput;
}
