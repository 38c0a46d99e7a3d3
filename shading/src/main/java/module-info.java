/** Shading modes, fog, tone mappers, outputs, effects, shapes and cameras. */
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
            dev.lambent.shading.camera.Fisheye,
            dev.lambent.shading.camera.Orthographic,
            dev.lambent.shading.camera.Panorama,
            dev.lambent.shading.camera.Perspective,
            dev.lambent.shading.effect.Bloom,
            dev.lambent.shading.effect.CloudShading,
            dev.lambent.shading.effect.EyeDome,
            dev.lambent.shading.effect.Outline,
            dev.lambent.shading.output.AlbedoOutput,
            dev.lambent.shading.output.DepthOutput,
            dev.lambent.shading.output.IdOutput,
            dev.lambent.shading.output.MaskOutput,
            dev.lambent.shading.output.NormalOutput,
            dev.lambent.shading.output.WatchOutput,
            dev.lambent.shading.shape.Box,
            dev.lambent.shading.shape.Cylinder,
            dev.lambent.shading.shape.Plane,
            dev.lambent.shading.shape.Sphere,
            dev.lambent.shading.shape.Torus;
}
