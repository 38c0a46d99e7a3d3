/** Light sources and reflection models. */
module dev.lambent.lighting {
    requires transitive dev.lambent.core;

    exports dev.lambent.lighting.microfacet;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.lighting.AmbientLight,
            dev.lambent.lighting.AreaLight,
            dev.lambent.lighting.AshikhminShirley,
            dev.lambent.lighting.BlinnPhong,
            dev.lambent.lighting.Coat,
            dev.lambent.lighting.CookTorrance,
            dev.lambent.lighting.DirectionalLight,
            dev.lambent.lighting.EnvironmentControls,
            dev.lambent.lighting.EnvironmentLight,
            dev.lambent.lighting.Eon,
            dev.lambent.lighting.Gooch,
            dev.lambent.lighting.Lambert,
            dev.lambent.lighting.Matte,
            dev.lambent.lighting.Measured,
            dev.lambent.lighting.Metal,
            dev.lambent.lighting.Mix,
            dev.lambent.lighting.OpenPbr,
            dev.lambent.lighting.OrenNayar,
            dev.lambent.lighting.Pbr,
            dev.lambent.lighting.PbrSpecular,
            dev.lambent.lighting.Phong,
            dev.lambent.lighting.Plastic,
            dev.lambent.lighting.PointLight,
            dev.lambent.lighting.SpotLight,
            dev.lambent.lighting.Studio,
            dev.lambent.lighting.Unlit,
            dev.lambent.lighting.Ward;
}
