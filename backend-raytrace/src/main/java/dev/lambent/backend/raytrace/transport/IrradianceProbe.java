package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Stage;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.surface.Lobe;
import java.util.Optional;

/** The programs of the white matte surface that a path stands on to measure irradiance. */
record IrradianceProbe(Stage stage, Kernels kernels) {
    MaterialKernels assemble() {
        return new MaterialKernels(
                true,
                true,
                false,
                Optional.empty(),
                outputs().put(Field.INDEX, Scalar.ONE).finish(kernels),
                emission(),
                scatter(),
                traits(),
                Optional.empty());
    }

    private PathKernel emission() {
        return outputs()
                .put(Field.EMISSION, Vec3.ZERO)
                .put(Field.OPACITY, Scalar.ONE)
                .finish(kernels);
    }

    private PathKernel scatter() {
        Lobe lobe = Lobe.cosine(Field.NORMAL.vector());
        Vec3 sampled = lobe.sample(Field.RANDOM.pair());
        Scalar lit = lobe.density(Field.TO_LIGHT.vector());
        return outputs()
                .put(Field.REFLECTED, Vec3.all(lit))
                .put(Field.REFLECTED_DENSITY, lit)
                .put(Field.FILL, Vec3.ZERO)
                .put(Field.BSDF_DIRECTION, sampled)
                .put(Field.BSDF_WEIGHT, Vec3.ONE)
                .put(Field.BSDF_DENSITY, lobe.density(sampled).max(1e-20))
                .put(Field.THROUGH, Scalar.ZERO)
                .finish(kernels);
    }

    private PathKernel traits() {
        return outputs()
                .put(Field.ALBEDO, Vec3.ONE)
                .put(Field.MIRRORED, Vec3.ZERO)
                .put(Field.REFRACTED, Vec3.ZERO)
                .finish(kernels);
    }

    private KernelBuilder outputs() {
        return new KernelBuilder(stage.assemble());
    }
}
