package dev.lambent.occlusion;

import dev.lambent.math.Vector3;

/** Sums what a batch of surface points see of some beams. The result depends on nothing but each point itself. */
final class Gather {
    /** In texels: how far a point is lifted off its surface, which the maps hold only to within a texel. */
    private static final float LIFT = 0.35f;

    /** How much further the surface is avoided by a beam that grazes it. */
    private static final float SLOPE_BIAS = 0.7f;

    /**
     * In a room a leak is worse than a lost contact, and walls may be thinner than a bias. So there is no bias there. A point
     * is lifted by this many texels instead, and drawn by twice as many toward the eye, where there must be free space.
     */
    private static final float INDOOR_LIFT = 1.4f;

    /** Below this cosine a lamp's share gives way to the even one, which then stands for it on the far side. */
    private static final float TERMINATOR = 0.35f;

    // The lift and the slope bias for absorbers, whose maps are coarser and blurred.
    private static final float TINT_LIFT = 1;
    private static final float TINT_SLOPE_BIAS = 3;

    /** The number of shares for each point, in the order of {@link Visibility}. */
    static final int SHARES = 4;

    /** Beams fade in over this cosine above a triangle's plane, so that a smoothed facet does not shadow itself. */
    private static final float HORIZON = 0.12f;

    // The sums of each point. Each is followed by what it would be if nothing were in the way.
    private static final int EVEN = 0;
    private static final int DIFFUSE = 2;
    private static final int SPECULAR = 4;
    private static final int LAMPS = 6;
    private static final int SUMS = 8;

    private final Beams beams;
    private final boolean indoors;

    /** For each proxy, x, y and z of each point in its coordinates. */
    private final float[][] positions;

    /** For each point, its normal, that of its triangle and its mirror direction. */
    private final float[] directions;

    private final float[] sums;

    /** For each point, the red, green and blue that absorbers take from the light that is not hidden. */
    private final float[] absorbed;

    // For each point and the beam at hand.
    private final float[] cosines;
    private final float[] visible;
    private final float[] received;

    private int count;

    Gather(Beams beams, int capacity, boolean indoors) {
        this.beams = beams;
        this.indoors = indoors;
        positions = new float[beams.proxies.size()][3 * capacity];
        directions = new float[9 * capacity];
        sums = new float[SUMS * capacity];
        cosines = new float[capacity];
        visible = new float[capacity];
        received = new float[capacity];
        absorbed = new float[beams.isTinted() ? 3 * capacity : 0];
    }

    void add(Vector3 position, Vector3 normal, Vector3 faceNormal, Vector3 toEye) {
        Vector3 offset = indoors ? faceNormal.add(toEye.mul(2)).mul(INDOOR_LIFT) : faceNormal.mul(LIFT);
        for (int level = 0; level < positions.length; level++) {
            Proxy proxy = beams.proxies.get(level);
            store(
                    position.sub(proxy.region().center()).mul(1 / proxy.texel()).add(offset),
                    positions[level],
                    3 * count);
        }
        store(normal, directions, 9 * count);
        store(faceNormal, directions, 9 * count + 3);
        store(normal.mul(2 * normal.dot(toEye)).sub(toEye), directions, 9 * count + 6);
        count++;
    }

    private static void store(Vector3 vector, float[] array, int at) {
        array[at] = (float) vector.x();
        array[at + 1] = (float) vector.y();
        array[at + 2] = (float) vector.z();
    }

    void run() {
        for (Beams.Beam beam : beams.all) {
            float[] toMap = beam.maps().depths().get(0).toMap;
            face(toMap[8], toMap[9], toMap[10], beam.kind() == Beams.Kind.SKY);
            for (int level = 0; level < positions.length; level++) {
                look(beam.maps().depths().get(level), positions[level]);
            }
            accumulate(beam, toMap[8], toMap[9], toMap[10]);
            if (beam.maps().tint().isPresent()) {
                absorb(beam.maps().tint().get());
            }
        }
    }

    private void absorb(TintMap map) {
        for (int point = 0; point < count; point++) {
            float cosine = Math.abs(cosines[point]);
            if (received[point] > 0) {
                map.addLoss(
                        positions[beams.tintLevel],
                        3 * point,
                        cosines[point] < 0 ? -1 : 1,
                        TINT_LIFT + TINT_SLOPE_BIAS * (1 / cosine - cosine),
                        received[point],
                        absorbed);
            }
        }
    }

    /** Finds the cosine between an axis and each triangle, and marks the points that need a look in the maps by -1. */
    private void face(float x, float y, float z, boolean bothWays) {
        float[] d = directions;
        for (int point = 0, at = 3; point < count; point++, at += 9) {
            float cosine = x * d[at] + y * d[at + 1] + z * d[at + 2];
            cosines[point] = cosine;
            visible[point] = bothWays || cosine > 0 ? -1 : 0;
        }
    }

    /** Percentage-closer filtering over 2x2 texels. */
    private void look(DepthMap map, float[] p) {
        float[] m = map.toMap;
        float[] reach = map.reach;
        int stride = 2 * map.width;
        float right = map.width - 1;
        float top = map.height - 1;
        float bias = indoors ? 0 : SLOPE_BIAS;
        // The JVM's first compiler would read and check each of these again for every point.
        float rightX = m[0];
        float rightY = m[1];
        float rightZ = m[2];
        float left = m[3];
        float upX = m[4];
        float upY = m[5];
        float upZ = m[6];
        float bottom = m[7];
        for (int point = 0, at = 0; point < count; point++, at += 3) {
            float x = p[at];
            float y = p[at + 1];
            float z = p[at + 2];
            float u = rightX * x + rightY * y + rightZ * z + left;
            float v = upX * x + upY * y + upZ * z + bottom;
            if (visible[point] < 0 && u >= 1 && u < right && v >= 1 && v < top) {
                float depth = m[8] * x + m[9] * y + m[10] * z;
                float cosine = cosines[point];
                int column = (int) u;
                int row = (int) v;
                int texel = row * stride + 2 * column;
                if (cosine < 0) {
                    cosine = -cosine;
                    depth = -depth;
                    texel++;
                }
                float limit = depth + bias * (1 / cosine - cosine);
                float across = u - column;
                float below = (reach[texel] > limit ? 0 : 1 - across) + (reach[texel + 2] > limit ? 0 : across);
                float above = (reach[texel + stride] > limit ? 0 : 1 - across)
                        + (reach[texel + stride + 2] > limit ? 0 : across);
                visible[point] = below + (v - row) * (above - below);
            }
        }
    }

    private void accumulate(Beams.Beam beam, float x, float y, float z) {
        float[] d = directions;
        float[] s = sums;
        float even = beam.kind() == Beams.Kind.SKY ? 1 : 0;
        boolean lamp = beam.kind() == Beams.Kind.LAMP;
        float forward = beam.forward();
        float backward = beam.backward();
        for (int point = 0, at = 0, to = 0; point < count; point++, at += 9, to += SUMS) {
            float side = cosines[point] < 0 ? -1 : 1;
            float rise = side * cosines[point];
            float cosine = side * (x * d[at] + y * d[at + 1] + z * d[at + 2]);
            received[point] = 0;
            if (cosine > 0) {
                float seen = visible[point] < 0 ? 1 : visible[point];
                float weight = rise < HORIZON ? cosine * rise * (1 / HORIZON) : cosine;
                float light = weight * (side < 0 ? backward : forward);
                received[point] = light * seen;
                if (lamp) {
                    s[to + LAMPS] += light * seen;
                    s[to + LAMPS + 1] += light;
                    continue;
                }
                // A lobe about the mirror direction, as narrow as the lattice can resolve.
                float lobe = 0.5f + 0.5f * side * (x * d[at + 6] + y * d[at + 7] + z * d[at + 8]);
                lobe *= lobe;
                lobe *= lobe;
                lobe *= lobe;
                lobe *= lobe;
                lobe = (lobe * lobe + 1e-5f) * light;
                s[to + EVEN] += even * weight * seen;
                s[to + EVEN + 1] += even * weight;
                s[to + DIFFUSE] += light * seen;
                s[to + DIFFUSE + 1] += light;
                s[to + SPECULAR] += lobe * seen;
                s[to + SPECULAR + 1] += lobe;
            }
        }
    }

    /** Writes a point's shares to an array, from an index on. */
    void shares(int point, float[] into, int at) {
        float even = share(point, EVEN, share(point, LAMPS, 1));
        into[at] = even;
        into[at + 1] = share(point, DIFFUSE, even);
        into[at + 2] = share(point, SPECULAR, even);
        float facing = Math.min(1, sums[SUMS * point + LAMPS + 1] / (TERMINATOR * beams.ofLamps + Float.MIN_NORMAL));
        into[at + 3] = even + facing * (share(point, LAMPS, even) - even);
    }

    /** Writes the red, green and blue that absorbers leave of a point's light. */
    void tint(int point, float[] into, int at) {
        float light = sums[SUMS * point + DIFFUSE] + sums[SUMS * point + LAMPS];
        for (int channel = 0; channel < 3; channel++) {
            into[at + channel] = light > 0 ? Math.max(0, 1 - absorbed[3 * point + channel] / light) : 1;
        }
    }

    private float share(int point, int sum, float otherwise) {
        float whole = sums[SUMS * point + sum + 1];
        return whole > 0 ? sums[SUMS * point + sum] / whole : otherwise;
    }
}
