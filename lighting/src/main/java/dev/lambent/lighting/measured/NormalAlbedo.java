package dev.lambent.lighting.measured;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.surface.Directions;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The share of even light that a measured material reflects along its normal, which stands for its colour.
 *
 * @param brdf the material
 */
public record NormalAlbedo(MeasuredBrdf brdf) implements Derivation<Color> {
    private static final int RINGS = 96;
    private static final int SPOKES = 8;

    @Override
    public Color compute() {
        Evaluator reflection = new Evaluator(program());
        double[] sum = new double[3];
        for (int ring = 0; ring < RINGS; ring++) {
            // Rings are closest near the normal, where a mirror has all its light.
            double place = (ring + 0.5) / RINGS;
            double polar = place * place * Math.PI / 2;
            double solidAngle = StrictMath.sin(polar) * (Math.PI * place / RINGS) * (2 * Math.PI / SPOKES);
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double[] angles = {polar, 2 * Math.PI * (spoke + 0.5) / SPOKES};
                float[] value = reflection.evaluate(input -> angles[input.component()]);
                Arrays.setAll(sum, channel -> sum[channel] + value[channel] * solidAngle);
            }
        }
        return new Color(Math.min(1, sum[0]), Math.min(1, sum[1]), Math.min(1, sum[2]));
    }

    private BoundProgram program() {
        Bindings.Builder bindings = Bindings.builder();
        Tables tables = new Tables() {
            private int count;

            @Override
            public UnaryOperator<Scalar> reader(float[] values) {
                String name = "table" + count++;
                bindings.table(name, values);
                return index -> Programs.table(name, index);
            }
        };
        Scalar polar = Programs.input("angles", 0);
        Scalar azimuth = Programs.input("angles", 1);
        Vec3 light = Vec3.of(polar.sin().mul(azimuth.cos()), polar.sin().mul(azimuth.sin()), polar.cos());
        Vec3 normal = Vec3.of(0, 0, 1);
        Vec3 value = brdf.reflect(Directions.of(normal, light, normal), Vec3.of(1, 0, 0), tables);
        return Programs.of(value.components()).bind(bindings.build());
    }
}
