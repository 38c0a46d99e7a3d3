module com.example.plugin {
    requires dev.lambent.core;

    provides dev.lambent.plugin.Plugin with
            com.example.plugin.BeamLight,
            com.example.plugin.BicubicFilter,
            com.example.plugin.Minnaert,
            com.example.plugin.ToonShading;
}
