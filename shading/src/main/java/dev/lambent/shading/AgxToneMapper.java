package dev.lambent.shading;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/**
 * Troy Sobotka's AgX, in the form that Filament and three.js use: Rec. 2020 primaries, and Benjamin Wrensch's polynomial
 * for the curve. Bright colours fade to white without a change of hue. The parameters are an ASC CDL look.
 */
public final class AgxToneMapper implements ToneMapper {

    private static final Parameter<Scalar> CONTRAST = Parameter.number(
                    "contrast", 1, "Power on the curve; 1.35 is the punchy look")
            .between(0.1, 10);
    private static final Parameter<Scalar> SATURATION = Parameter.number(
                    "saturation", 1, "Factor on the saturation; 1.4 is the punchy look")
            .between(0, 10);

    private static final ColorMatrix TO_REC2020 = new ColorMatrix(
            Vec3.of(0.6274, 0.3293, 0.0433), Vec3.of(0.0691, 0.9195, 0.0113), Vec3.of(0.0164, 0.0880, 0.8956));
    private static final ColorMatrix TO_SRGB = new ColorMatrix(
            Vec3.of(1.6605, -0.5876, -0.0728), Vec3.of(-0.1246, 1.1329, -0.0083), Vec3.of(-0.0182, -0.1006, 1.1187));
    private static final ColorMatrix INSET = new ColorMatrix(
            Vec3.of(0.8566272, 0.0951212, 0.0482516),
            Vec3.of(0.1373190, 0.7612420, 0.1014390),
            Vec3.of(0.1118982, 0.0767994, 0.8113024));
    private static final ColorMatrix OUTSET = new ColorMatrix(
            Vec3.of(1.1271006, -0.1106066, -0.0164939),
            Vec3.of(-0.1413298, 1.1578237, -0.0164939),
            Vec3.of(-0.1413298, -0.1106066, 1.2519364));

    /** The curve spans from 10 stops below a grey of 0.18 to 6.5 above. */
    private static final double DARKEST = -12.47393;

    private static final double STOPS = 16.5;

    /** The coefficients, from the sixth power down. */
    private static final List<Double> CURVE = List.of(15.5, -40.14, 31.96, -6.868, 0.4298, 0.1191, -0.00232);

    @Override
    public String name() {
        return "agx";
    }

    @Override
    public String description() {
        return "AgX: bright colours fade to white";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CONTRAST, SATURATION);
    }

    @Override
    public Vec3 map(Arguments mapper, Vec3 color) {
        Vec3 encoded = INSET.times(TO_REC2020.times(color))
                .map(value ->
                        curve(value.max(1e-10).log2().sub(DARKEST).div(STOPS).saturate()));
        if (mapper.has(CONTRAST)) {
            encoded = encoded.map(value -> value.max(0).pow(mapper.get(CONTRAST)));
        }
        if (mapper.has(SATURATION)) {
            encoded = Vec3.all(encoded.luminance()).mix(encoded, mapper.get(SATURATION));
        }
        return TO_SRGB.times(OUTSET.times(encoded).map(value -> value.max(0).pow(2.2)))
                .saturate();
    }

    private static Scalar curve(Scalar x) {
        Scalar sum = Scalar.ZERO;
        for (double coefficient : CURVE) {
            sum = sum.mul(x).add(coefficient);
        }
        return sum;
    }
}
