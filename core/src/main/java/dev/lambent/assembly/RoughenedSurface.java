package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * A material whose highlights are widened by the relief that a pixel averages away. The mean squares of independent slopes
 * add (Toksvig 2005; Olano and Baker 2010).
 */
final class RoughenedSurface extends MappedSurface {
    private final Scalar slopeVariance;
    private final Optional<Vec3> stretch;

    private RoughenedSurface(MappedSurface plain, Scalar slopeVariance) {
        super(plain.material, plain.point(), null);
        this.slopeVariance = slopeVariance;
        stretch = material.effects.stretch(plain);
    }

    /**
     * Returns a pixel's surface, widened if it can be.
     *
     * @param fitsLobes whether a light reads fitted lobes, which hold only for the widths that the material states
     */
    static MappedSurface of(MappedSurface plain, boolean fitsLobes) {
        Scalar variance = plain.material.effects.slopeVariance(plain);
        boolean stays = variance.isConstant()
                || (fitsLobes
                        && LitLayers.split(new LitSurface(plain.material.model, plain)).stream()
                                .anyMatch(LitSurface::needsFit));
        return stays ? plain : new RoughenedSurface(plain, variance);
    }

    /** An exponent stays: the classic highlights are not normalised, so a wider one would give more light. */
    @Override
    public <T> T get(Parameter<T> parameter) {
        T value = super.get(parameter);
        Gloss form = parameter.gloss().orElse(Gloss.EXPONENT);
        if (form == Gloss.EXPONENT || !(value instanceof Scalar width)) {
            return value;
        }
        Scalar slope = (form == Gloss.SLOPE ? width : width.square())
                .square()
                .add(slopeVariance)
                .sqrt();
        Scalar widened = form == Gloss.SLOPE ? slope : slope.sqrt();
        return parameter.present(
                parameter.defaultValue(), List.of(widened.min(Math.min(parameter.max(), Float.MAX_VALUE))));
    }

    @Override
    public Optional<Vec3> stretch() {
        return stretch;
    }
}
