package dev.lambent.shading;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** Khronos PBR Neutral (2024): keeps a material's colour under even light, and compresses only highlights. */
public final class NeutralToneMapper implements ToneMapper {
    /** What a dielectric's highlight adds at normal incidence; it is taken off again. */
    private static final double FRESNEL = 0.04;

    private static final double KNEE = 0.8 - FRESNEL;
    private static final double DESATURATION = 0.15;

    @Override
    public String name() {
        return "neutral";
    }

    @Override
    public String description() {
        return "Khronos PBR Neutral: true colours";
    }

    @Override
    public Vec3 map(Vec3 color) {
        Scalar darkest = color.reduce(Scalar::min).min(2 * FRESNEL);
        Vec3 lowered = color.add(darkest.square().mul(1 / (4 * FRESNEL)).sub(darkest));
        Scalar peak = lowered.reduce(Scalar::max).max(KNEE);
        Scalar newPeak =
                Scalar.of((1 - KNEE) * (1 - KNEE)).div(peak.add(1 - 2 * KNEE)).oneMinus();
        Scalar saturation = peak.sub(newPeak).mul(DESATURATION).add(1).reciprocal();
        return Vec3.all(newPeak).mix(lowered.mul(newPeak.div(peak)), saturation);
    }
}
