package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Stage;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.kernels.Kernels;
import dev.lambent.surface.Lobe;
import java.util.Optional;

/** The programs of the surface that a path stands on to measure irradiance. */
record WhiteMatte(Stage stage, Kernels kernels) implements Programming {
    @Override
    public boolean isLit() {
        return true;
    }

    @Override
    public boolean showsBack() {
        return true;
    }

    @Override
    public Optional<TrailKernel> cover() {
        return Optional.empty();
    }

    @Override
    public TrailKernel glow() {
        return outputs()
                .put(Field.EMISSION, Vec3.ZERO)
                .put(Field.OPACITY, Scalar.ONE)
                .finish(kernels);
    }

    @Override
    public TrailKernel scatter() {
        Lobe lobe = Lobe.cosine(Field.NORMAL.vector());
        Vec3 onward = lobe.sample(Field.RANDOM.pair());
        Scalar lit = lobe.density(Field.TO_LIGHT.vector());
        return outputs()
                .put(Field.REFLECTED, Vec3.all(lit))
                .put(Field.REFLECTED_DENSITY, lit)
                .put(Field.FILL, Vec3.ZERO)
                .put(Field.ONWARD, onward)
                .put(Field.ONWARD_FACTOR, Vec3.ONE)
                .put(Field.ONWARD_DENSITY, lobe.density(onward).max(1e-20))
                .put(Field.THROUGH, Scalar.ZERO)
                .finish(kernels);
    }

    @Override
    public TrailKernel traits() {
        return outputs()
                .put(Field.ALBEDO, Vec3.ONE)
                .put(Field.MIRRORED, Vec3.ZERO)
                .put(Field.REFRACTED, Vec3.ZERO)
                .finish(kernels);
    }

    private Outputs outputs() {
        return new Outputs(stage.assemble());
    }
}
