package dev.lambent.lighting.measured;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.scene.DataFile;
import dev.lambent.surface.Directions;
import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;

/**
 * Matusik et al. (2003), "A Data-Driven Reflectance Model": an isotropic BRDF in bins of Rusinkiewicz's halfway and
 * difference angles. A file is three counts of bins, then doubles: all the red, all the green and all the blue.
 */
final class MerlBrdf implements MeasuredBrdf {
    private static final int HEADER = 3 * Integer.BYTES;
    /** From the file's units to reflectance per steradian. */
    private static final double[] SCALES = {1 / 1500.0, 1.15 / 1500, 1.66 / 1500};

    private final int halfwayBins;
    private final int differenceBins;
    private final int azimuthBins;
    /** Red, green and blue for each bin. Red is negative where nothing was measured. */
    private final float[] colors;

    MerlBrdf(DataFile file) {
        ByteBuffer bytes = file.bytes();
        halfwayBins = bytes.getInt();
        differenceBins = bytes.getInt();
        azimuthBins = bytes.getInt();
        double numbers = 3.0 * halfwayBins * differenceBins * azimuthBins;
        if (Math.min(halfwayBins, Math.min(differenceBins, azimuthBins)) < 1 || numbers > TensorFile.MOST_NUMBERS) {
            throw file.error("this is neither RGL's .bsdf, which begins with \"tensor_file\", nor MERL's .binary, which"
                    + " begins with counts of bins such as 90, 90 and 180");
        }
        long length = HEADER + Double.BYTES * (long) numbers;
        if (length != bytes.limit()) {
            throw file.error("a MERL file of " + halfwayBins + " x " + differenceBins + " x " + azimuthBins
                    + " bins has " + length + " bytes, but this has " + bytes.limit());
        }
        colors = new float[(int) numbers];
        int bins = colors.length / 3;
        for (int bin = 0; bin < bins; bin++) {
            boolean measured = true;
            for (int channel = 0; channel < 3; channel++) {
                int at = HEADER + Double.BYTES * (channel * bins + bin);
                float value = (float) (bytes.getDouble(at) * SCALES[channel]);
                if (!Float.isFinite(value)) {
                    throw file.error("byte " + at + ": " + bytes.getDouble(at) + " is no reflectance");
                }
                colors[3 * bin + channel] = value;
                measured &= value >= 0;
            }
            if (!measured) {
                colors[3 * bin] = -1;
            }
        }
    }

    @Override
    public Vec3 reflect(Directions at, Vec3 tangent, Tables tables) {
        Vec3 difference = at.light().sub(at.view());
        Scalar halfwayAngle = MeasuredBrdf.polarAngle(at.normal(), at.halfway());
        Scalar differenceAngle =
                difference.length().atan2(at.light().add(at.view()).length());
        Scalar azimuth = difference
                .dot(at.normal().cross(at.halfway()))
                .atan2(difference.dot(at.normal()).negate());

        // Each value stands at the middle of its bin.
        Interval first = Interval.atIndex(
                halfwayAngle.mul(2 / Math.PI).sqrt().mul(halfwayBins).sub(0.5), halfwayBins);
        Interval second = Interval.atIndex(
                differenceAngle.mul(2 / Math.PI * differenceBins).sub(0.5), differenceBins);
        Interval third = aroundHalfTurn(azimuth);
        UnaryOperator<Scalar> table = tables.reader(colors);
        Vec4 sum = first.blend(i -> second.blend(j -> third.blend(k -> {
            Scalar start = i.mul(differenceBins).add(j).mul(azimuthBins).add(k).mul(3);
            Vec3 color = Vec3.generate(channel -> table.apply(start.add(channel)));
            return color.x().lessThan(0).select(Vec4.ZERO, Vec4.of(color, Scalar.ONE));
        })));
        // Bins that were not measured have no weight, so they do not darken their neighbours.
        return sum.xyz().mul(at.nDotL().div(sum.w().max(1e-9)));
    }

    /** By reciprocity the azimuth repeats after half a turn, so the last bin's neighbour is the first. */
    private Interval aroundHalfTurn(Scalar azimuth) {
        Scalar index = azimuth.div(Math.PI).sub(0.5 / azimuthBins).fract().mul(azimuthBins);
        Interval open = Interval.atIndex(index, azimuthBins + 1);
        return new Interval(
                open.lower(), open.upper().lessThan(azimuthBins).select(open.upper(), Scalar.ZERO), open.fraction());
    }
}
