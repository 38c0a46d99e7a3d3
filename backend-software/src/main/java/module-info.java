/** The tiled rasteriser in pure Java. */
module dev.lambent.backend.software {
    requires dev.lambent.core;
    requires dev.lambent.kernels;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.backend.software.SoftwareBackend;
}
