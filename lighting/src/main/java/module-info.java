/** Light sources and reflection models. */
module dev.lambent.lighting {
    requires transitive dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.lighting.AmbientLight,
            dev.lambent.lighting.BlinnPhong,
            dev.lambent.lighting.DirectionalLight,
            dev.lambent.lighting.Lambert,
            dev.lambent.lighting.Phong,
            dev.lambent.lighting.PointLight,
            dev.lambent.lighting.SpotLight;
}
