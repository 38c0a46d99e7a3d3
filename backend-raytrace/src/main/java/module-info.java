/** Global illumination: ray tracing, photon mapping and radiosity, in pure Java. */
module dev.lambent.backend.raytrace {
    requires transitive dev.lambent.core;
    requires dev.lambent.kernels;

    exports dev.lambent.backend.raytrace.integrator;

    provides dev.lambent.plugin.Plugin with
            dev.lambent.backend.raytrace.RayTracingBackend,
            dev.lambent.backend.raytrace.path.PathTracer,
            dev.lambent.backend.raytrace.path.Whitted,
            dev.lambent.backend.raytrace.photon.PhotonMapper,
            dev.lambent.backend.raytrace.radiosity.Radiosity;
}
