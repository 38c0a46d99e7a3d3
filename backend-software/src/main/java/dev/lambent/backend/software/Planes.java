package dev.lambent.backend.software;

import dev.lambent.kernels.Interpolator;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;

/**
 * The triangles that show in a tile, and the planes of their varyings. Vertex programs run only for these. Each
 * triangle's planes start from its first visible point, so that floats are precise enough however large it is.
 */
final class Planes {
    private static final int TRIANGLES_PER_BATCH = LaneBatch.CAPACITY / 3;

    /** The coefficients, as an {@link Interpolator} reads them. */
    float[] coefficients = new float[1024];

    // By visible triangle.
    int[] offsets = {};
    int[] materials = {};
    float[] originX = {};
    float[] originY = {};
    private int[] triangles = {};

    /** By triangle of the tile, its index among the visible plus one, or 0. */
    private int[] indices = {};

    private int count;
    private int size;

    private final Buckets bySurface = new Buckets();
    private final int[] pending = new int[TRIANGLES_PER_BATCH];
    private final int[] vertices = new int[LaneBatch.CAPACITY];
    private final double[] points = new double[3 * DrawInstance.POINT];

    /** For each triangle of a batch, a, b and c of the plane that weighs each of its corners. */
    private final double[] weights = new double[9 * TRIANGLES_PER_BATCH];

    /** The rows of the batch that hold the corners' varyings. */
    private float[][] varyings = {};

    void clear(PassState frame, int triangleCount) {
        for (int i = 0; i < count; i++) {
            indices[triangles[i]] = 0;
        }
        count = 0;
        size = 0;
        if (indices.length < triangleCount) {
            indices = new int[2 * triangleCount];
        }
        int most = frame.grid.samples * SampleGrid.TILE_PIXELS;
        if (offsets.length < most) {
            offsets = new int[most];
            materials = new int[most];
            triangles = new int[most];
            originX = new float[most];
            originY = new float[most];
        }
        bySurface.clear(2 * frame.instances.length, most);
    }

    /** Returns a triangle's index among the visible, or -1. */
    int indexOf(int triangle) {
        return indices[triangle] - 1;
    }

    /** Adds a triangle that shows at a point of the tile. */
    void add(int triangle, int surface, BoundShader material, float x, float y) {
        triangles[count] = triangle;
        materials[count] = material.index;
        originX[count] = x;
        originY[count] = y;
        bySurface.add(surface, count);
        indices[triangle] = ++count;
    }

    /** Computes the planes of all triangles added. */
    void solve(PassState frame, TileTriangles list, TileBounds tile, LaneBatch batch) {
        for (int i = 0; i < bySurface.keyCount; i++) {
            DrawSide surface = frame.surface(bySurface.keys[i]);
            int[] meshIndices = surface.instance.indices;
            batch.load(surface.vertices().kernel);
            for (int visible = bySurface.first(bySurface.keys[i]); visible != Buckets.END; ) {
                int taken = 0;
                for (; visible != Buckets.END && taken < TRIANGLES_PER_BATCH; visible = bySurface.next(visible)) {
                    int[] records = list.records;
                    int at = Bins.RECORD * triangles[visible];
                    int first = 3 * records[at + Bins.TRIANGLE];
                    int tag = records[at + Bins.TAG];
                    double x = ((double) tile.left + originX[visible]) * SampleGrid.SUBPIXELS;
                    double y = ((double) tile.top + originY[visible]) * SampleGrid.SUBPIXELS;
                    int swapped = 0;
                    if ((tag & Bins.CLIPPED) == 0) {
                        swapped = tag & Bins.SWAPPED;
                        weighSnapped(records, at, x, y, 9 * taken);
                    } else {
                        surface.instance.projectTriangle(first / 3, points);
                        weighProjected(x, y, 9 * taken);
                    }
                    vertices[3 * taken] = meshIndices[first];
                    vertices[3 * taken + 1] = meshIndices[first + 1 + swapped];
                    vertices[3 * taken + 2] = meshIndices[first + 2 - swapped];
                    pending[taken++] = visible;
                }
                shadeCorners(surface.vertices(), 3 * taken, batch);
                combine(surface.material.ready().code(), surface.vertices().numbers, taken, batch);
            }
        }
    }

    private void weighSnapped(int[] r, int at, double x, double y, int to) {
        double x0 = r[at + Bins.A] - x;
        double y0 = r[at + Bins.A + 1] - y;
        double x1 = r[at + Bins.B] - x;
        double y1 = r[at + Bins.B + 1] - y;
        double x2 = r[at + Bins.C] - x;
        double y2 = r[at + Bins.C + 1] - y;
        double q0 = Float.intBitsToFloat(r[at + Bins.A + 3]);
        double q1 = Float.intBitsToFloat(r[at + Bins.B + 3]);
        double q2 = Float.intBitsToFloat(r[at + Bins.C + 3]);
        double c0 = (x1 * y2 - x2 * y1) * q0;
        double c1 = (x2 * y0 - x0 * y2) * q1;
        double c2 = (x0 * y1 - x1 * y0) * q2;
        double scale = 1 / (c0 + c1 + c2);
        weigh(to, (y1 - y2) * q0, (x2 - x1) * q0, c0, scale);
        weigh(to + 3, (y2 - y0) * q1, (x0 - x2) * q1, c1, scale);
        weigh(to + 6, (y0 - y1) * q2, (x1 - x0) * q2, c2, scale);
    }

    /** Works in homogeneous coordinates (Olano and Greer, 1997), since a corner may lie behind the eye. */
    private void weighProjected(double x, double y, int to) {
        double w0 = points[3];
        double w1 = points[DrawInstance.POINT + 3];
        double w2 = points[2 * DrawInstance.POINT + 3];
        double x0 = points[0] - x * w0;
        double y0 = points[1] - y * w0;
        double x1 = points[DrawInstance.POINT] - x * w1;
        double y1 = points[DrawInstance.POINT + 1] - y * w1;
        double x2 = points[2 * DrawInstance.POINT] - x * w2;
        double y2 = points[2 * DrawInstance.POINT + 1] - y * w2;
        double c0 = x1 * y2 - x2 * y1;
        double c1 = x2 * y0 - x0 * y2;
        double c2 = x0 * y1 - x1 * y0;
        double scale = 1 / (c0 + c1 + c2);
        weigh(to, y1 * w2 - y2 * w1, x2 * w1 - x1 * w2, c0, scale);
        weigh(to + 3, y2 * w0 - y0 * w2, x0 * w2 - x2 * w0, c1, scale);
        weigh(to + 6, y0 * w1 - y1 * w0, x1 * w0 - x0 * w1, c2, scale);
    }

    private void weigh(int to, double a, double b, double c, double scale) {
        weights[to] = a * (scale * SampleGrid.SUBPIXELS);
        weights[to + 1] = b * (scale * SampleGrid.SUBPIXELS);
        weights[to + 2] = c * scale;
    }

    private void shadeCorners(DrawSide.Vertices source, int lanes, LaneBatch batch) {
        for (int slot = 0; slot < source.arrays.length; slot++) {
            float[] row = batch.input(slot);
            float[] values = source.arrays[slot];
            int stride = source.strides[slot];
            int component = source.components[slot];
            for (int lane = 0; lane < lanes; lane++) {
                row[lane] = values[vertices[lane] * stride + component];
            }
        }
        batch.run(lanes);
    }

    private void combine(ShaderCode code, float[] numbers, int taken, LaneBatch batch) {
        int stride = code.coefficients;
        if (coefficients.length < size + taken * stride) {
            coefficients = Arrays.copyOf(coefficients, 2 * (size + taken * stride));
        }
        if (varyings.length < code.varyings.length) {
            varyings = new float[code.varyings.length][];
        }
        for (int varying = 0; varying < code.varyings.length; varying++) {
            varyings[varying] = batch.output(code.varyings[varying]);
        }
        for (int i = 0; i < taken; i++) {
            offsets[pending[i]] = size;
            combine(i, code.varyings.length);
            size += stride;
            if (numbers.length > 0) {
                System.arraycopy(numbers, 0, coefficients, size - numbers.length, numbers.length);
            }
        }
    }

    /** Writes the planes of one triangle of the batch. */
    private void combine(int triangle, int varyingCount) {
        float[] out = coefficients;
        int to = size;
        int at = 9 * triangle;
        double a0 = weights[at];
        double b0 = weights[at + 1];
        double c0 = weights[at + 2];
        double a1 = weights[at + 3];
        double b1 = weights[at + 4];
        double c1 = weights[at + 5];
        double a2 = weights[at + 6];
        double b2 = weights[at + 7];
        double c2 = weights[at + 8];
        out[to] = (float) (a0 + a1 + a2);
        out[to + 1] = (float) (b0 + b1 + b2);
        out[to + 2] = 1;
        for (int varying = 0; varying < varyingCount; varying++) {
            float[] row = varyings[varying];
            double v0 = row[3 * triangle];
            double v1 = row[3 * triangle + 1];
            double v2 = row[3 * triangle + 2];
            to += 3;
            out[to] = (float) (a0 * v0 + a1 * v1 + a2 * v2);
            out[to + 1] = (float) (b0 * v0 + b1 * v1 + b2 * v2);
            out[to + 2] = (float) (c0 * v0 + c1 * v1 + c2 * v2);
        }
    }
}
