package com.example.integrator;

import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.testkit.IntegratorContract;

class AmbientOcclusionTest extends IntegratorContract {
    @Override
    protected Integrator plugin() {
        return new AmbientOcclusion();
    }
}
