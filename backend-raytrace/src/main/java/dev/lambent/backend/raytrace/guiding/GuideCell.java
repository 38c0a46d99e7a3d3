package dev.lambent.backend.raytrace.guiding;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Where the light of some nearby points comes from: direct light by lamp and by part of the sky, bounced light by direction. */
public final class GuideCell {
    /** How many whole lights can be told apart. The parts of the sky are the sources after them. */
    public static final int LIGHTS = 16;

    /** Into how many parts the sky is divided. */
    public static final int SKY_PARTS = SquareDistribution.BINS;

    /** How often the guide picks the direction on a matte surface. */
    public static final float GUIDED_SHARE = 0.2f;

    /** Guided directions take time and are less evenly spread, so they must promise to cut the mean square to this. */
    private static final float WORTHWHILE = 0.5f;

    private static final int FILLING_ROUNDS = 5;

    static final int SOURCES = LIGHTS + SKY_PARTS;

    /** A source that no path has seen may still show through a crack. */
    private static final float LEAST_VISIBILITY = 0.01f;

    /** The share of samples that is spread evenly, so that none is impossible. */
    private static final float EVEN_SHARE = 0.01f;

    private final float[] lights = new float[LIGHTS];
    private final SquareDistribution sky;

    /** Absent where the BSDF does nearly as well by itself. */
    private final @Nullable SquareDistribution directions;

    private final float skyLight;
    private final float skyHitRate;

    /** The noise is least if each source is tried in proportion to the root of its mean square. */
    GuideCell(Tally.Estimate estimate, float[] skyPowers) {
        for (int light = 0; light < LIGHTS; light++) {
            lights[light] = visibility(estimate, light);
        }
        float[] parts = new float[SKY_PARTS];
        float sum = 0;
        for (int part = 0; part < SKY_PARTS; part++) {
            parts[part] = skyPowers[part] * visibility(estimate, LIGHTS + part);
            sum += parts[part];
        }
        skyLight = sum;
        sky = distribution(parts, sum);
        directions = lackingDirections(estimate);
        float squares = 0;
        for (int part = 0; part < SKY_PARTS; part++) {
            squares += sky.chance(part) * estimate.visibilitySquares[LIGHTS + part];
        }
        // The squares include the cosine's, which averages about a half.
        skyHitRate = Math.min(1, 2 * squares);
    }

    /**
     * The noise is least if directions are as likely as the BSDF's times the root of their mean square (Rath et al. 2020).
     * The BSDF gives most of them, so the guide adds only what that leaves wanting (Karlík et al. 2019).
     */
    private static @Nullable SquareDistribution lackingDirections(Tally.Estimate estimate) {
        float[] shares = estimate.bsdfShares;
        float[] wanted = new float[shares.length];
        for (int bin = 0; bin < wanted.length; bin++) {
            wanted[bin] = shares[bin] * (float) Math.sqrt(estimate.bouncedSquares[bin]);
        }
        // Water filling: the scale falls until the excess over the BSDF's part is the guide's share.
        float scale = Float.POSITIVE_INFINITY;
        for (int round = 0; round < FILLING_ROUNDS; round++) {
            float given = GUIDED_SHARE;
            float asked = Float.MIN_NORMAL;
            for (int bin = 0; bin < wanted.length; bin++) {
                if (scale * wanted[bin] > (1 - GUIDED_SHARE) * shares[bin]) {
                    given += (1 - GUIDED_SHARE) * shares[bin];
                    asked += wanted[bin];
                }
            }
            scale = given / asked;
        }
        float plain = 0;
        float guided = 0;
        for (int bin = 0; bin < wanted.length; bin++) {
            float ofBsdf = (1 - GUIDED_SHARE) * shares[bin];
            wanted[bin] = Math.max(0, scale * wanted[bin] - ofBsdf);
            float meanSquare = shares[bin] * estimate.bouncedSquares[bin];
            plain += meanSquare;
            guided += meanSquare * (shares[bin] / (ofBsdf + wanted[bin] + Float.MIN_NORMAL));
        }
        return guided < WORTHWHILE * plain ? distribution(wanted, GUIDED_SHARE) : null;
    }

    private static float visibility(Tally.Estimate estimate, int source) {
        return (float) Math.sqrt(estimate.visibilitySquares[source]) + LEAST_VISIBILITY;
    }

    private static SquareDistribution distribution(float[] weights, float total) {
        float[] shares = new float[weights.length];
        for (int bin = 0; bin < shares.length; bin++) {
            shares[bin] = (total > 0 ? weights[bin] / total : 0) + EVEN_SHARE / shares.length;
        }
        return new SquareDistribution(shares);
    }

    /** Returns about what share of a whole light arrives. */
    public float visibility(int light) {
        return lights[light];
    }

    /** Returns about how much irradiance the sky gives. */
    public float skyLight() {
        return skyLight;
    }

    /** Returns about what share of the samples of the sky get through. */
    public float skyHitRate() {
        return skyHitRate;
    }

    /** Picks a row of the sky's parts by the second of two numbers from 0 to below 1. */
    public int pickSkyRow(float[] random, int at) {
        return sky.pickRow(random, at);
    }

    /** Picks a part in that row by the first, and leaves another such number in its place. */
    public int pickSky(int row, float[] random, int at) {
        return sky.pickInRow(row, random, at);
    }

    /** Returns how likely a part of the sky is to be picked. */
    public float skyChance(int part) {
        return sky.chance(part);
    }

    /** Returns whether it has directions for bounces, which the next two methods need. */
    public boolean guidesBounces() {
        return directions != null;
    }

    /** Replaces two numbers from 0 to below 1, and the one after them, by a unit direction. */
    public void sampleDirection(float[] values, int at) {
        int bin = requireNonNull(directions).pick(values, at);
        int row = bin / SquareDistribution.SIDE;
        values[at] = (bin % SquareDistribution.SIDE + values[at]) / SquareDistribution.SIDE;
        values[at + 1] = (row + values[at + 1]) / SquareDistribution.SIDE;
        OctahedralMap.toDirection(values, at);
    }

    /** Returns how likely that makes a unit direction, per steradian. */
    public float density(float x, float y, float z) {
        return SquareDistribution.BINS
                * requireNonNull(directions).chance(bin(x, y, z))
                / OctahedralMap.solidAngle(x, y, z);
    }

    /** Returns the bin in which a direction's bounced light is counted. */
    public static int bin(float x, float y, float z) {
        return OctahedralMap.cell(x, y, z, SquareDistribution.SIDE);
    }
}
