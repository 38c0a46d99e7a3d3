package dev.lambent.backend.raytrace.guiding;

/** Where the light of some nearby points comes from: direct light by lamp and by part of the sky, bounced light by direction. */
public final class GuideCell {
    /** How many whole lights can be told apart. The parts of the sky are the sources after them. */
    public static final int LIGHTS = 16;

    /** Into how many parts the sky is divided. */
    public static final int SKY_PARTS = SquareDistribution.BINS;

    static final int SOURCES = LIGHTS + SKY_PARTS;

    /** A source that no path has seen may still show through a crack. */
    private static final float LEAST_VISIBILITY = 0.01f;

    /** The share of samples that is spread evenly, so that none is impossible. */
    private static final float EVEN_SHARE = 0.01f;

    private final float[] lights = new float[LIGHTS];
    private final SquareDistribution sky;
    private final SquareDistribution directions;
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
        directions = distribution(estimate.directions, 1);
        float squares = 0;
        for (int part = 0; part < SKY_PARTS; part++) {
            squares += sky.chance(part) * estimate.visibilitySquares[LIGHTS + part];
        }
        // The squares include the cosine's, which averages about a half.
        skyHitRate = Math.min(1, 2 * squares);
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

    /** Picks a part of the sky by two numbers from 0 to below 1, and leaves another such number in place of the first. */
    public int pickSky(float[] random) {
        return sky.pick(random, 0);
    }

    /** Returns how likely a part of the sky is to be picked. */
    public float skyChance(int part) {
        return sky.chance(part);
    }

    /** Replaces two numbers from 0 to below 1, and the one after them, by a unit direction. */
    public void sampleDirection(float[] values, int at) {
        int bin = directions.pick(values, at);
        int row = bin / SquareDistribution.SIDE;
        values[at] = (bin % SquareDistribution.SIDE + values[at]) / SquareDistribution.SIDE;
        values[at + 1] = (row + values[at + 1]) / SquareDistribution.SIDE;
        OctahedralMap.toDirection(values, at);
    }

    /** Returns how likely that makes a unit direction, per steradian. */
    public float density(float x, float y, float z) {
        return SquareDistribution.BINS * directions.chance(bin(x, y, z)) / OctahedralMap.solidAngle(x, y, z);
    }

    /** Returns the bin in which a direction's bounced light is counted. */
    public static int bin(float x, float y, float z) {
        return OctahedralMap.cell(x, y, z, SquareDistribution.SIDE);
    }
}
