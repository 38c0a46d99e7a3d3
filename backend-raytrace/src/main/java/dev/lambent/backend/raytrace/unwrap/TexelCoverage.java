package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.backend.raytrace.integrator.MeshPoint;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which texels of a layout lie on the surface, and what part of the surface each holds. Immutable. */
public final class TexelCoverage {
    private final AtlasLayout layout;
    private final int[] starts;
    private final int[] members;
    private final float[] areas;
    private final int[] texels;

    /** Finds the texels of a layout. */
    public TexelCoverage(AtlasLayout layout) {
        this.layout = layout;
        int count = layout.width() * layout.height();
        starts = new int[count + 1];
        forEachOverlap((texel, piece) -> starts[texel + 1]++);
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        members = new int[starts[count]];
        int[] filled = starts.clone();
        forEachOverlap((texel, piece) -> members[filled[texel]++] = piece);
        areas = new float[count];
        Patch patch = new Patch();
        for (int texel = 0; texel < count; texel++) {
            areas[texel] = (float) patch.moveTo(texel).area();
        }
        texels = IntStream.range(0, count).filter(texel -> areas[texel] > 0).toArray();
    }

    private interface Overlap {
        void accept(int texel, int piece);
    }

    private void forEachOverlap(Overlap overlap) {
        ClippedTriangle polygon = new ClippedTriangle();
        for (int piece = 0; piece < layout.pieces.count(); piece++) {
            int current = piece;
            if (polygon.set(layout.corners, piece).fanArea(1) > 0) {
                polygon.forEachCell(layout.corners, piece, 0, (x, y) -> overlap.accept(layout.texel(x, y), current));
            }
        }
    }

    /** Returns the texels that hold some of the surface, in order. The array is shared. */
    public int[] texels() {
        return texels;
    }

    /** Returns the share of a texel that the surface covers. */
    public float area(int texel) {
        return Math.min(1, areas[texel]);
    }

    /** Returns a patch for one thread to move from texel to texel. */
    public Patch patch() {
        return new Patch();
    }

    /** The part of the surface in one texel, as small triangles. */
    public final class Patch {
        /** Points keep this share of the way from the edges of their small triangle, where a ray could slip by. */
        private static final double INSET = 0.002;

        private final ClippedTriangle polygon = new ClippedTriangle();
        private double[] corners = new double[48];
        private double[] ends = new double[8];
        private int[] triangles = new int[8];
        private int count;

        private Patch() {}

        /** Becomes the part in a texel. */
        public Patch moveTo(int texel) {
            int x = texel % layout.width();
            int y = texel / layout.width();
            count = 0;
            for (int i = starts[texel]; i < starts[texel + 1]; i++) {
                polygon.set(layout.corners, members[i]).clip(0, x, x + 1).clip(1, y, y + 1);
                for (int corner = 1; corner + 1 < polygon.size(); corner++) {
                    add(members[i], corner);
                }
            }
            return this;
        }

        private void add(int piece, int corner) {
            if (count == ends.length) {
                corners = Arrays.copyOf(corners, 12 * count);
                ends = Arrays.copyOf(ends, 2 * count);
                triangles = Arrays.copyOf(triangles, 2 * count);
            }
            for (int i = 0; i < 6; i++) {
                int from = i < 2 ? 0 : corner + i / 2 - 1;
                corners[6 * count + i] = ClippedTriangle.carry(
                        layout.corners,
                        layout.pieces.weights(),
                        piece,
                        polygon.get(from, 0),
                        polygon.get(from, 1),
                        i % 2);
            }
            triangles[count] = layout.pieces.triangle(piece);
            ends[count] = area() + polygon.fanArea(corner);
            count++;
        }

        private double area() {
            return count == 0 ? 0 : ends[count - 1];
        }

        /** Returns the point of an object's front that two numbers from 0 to below 1 pick, evenly by area. */
        public MeshPoint meshPoint(int object, double first, double second) {
            double wanted = first * area();
            int found = Arrays.binarySearch(ends, 0, count, wanted);
            int part = Math.min(count - 1, found < 0 ? ~found : found + 1);
            double start = part == 0 ? 0 : ends[part - 1];
            double out = Math.sqrt((wanted - start) / Math.max(Double.MIN_NORMAL, ends[part] - start));
            double b = INSET + (1 - 3 * INSET) * out * (1 - second);
            double c = INSET + (1 - 3 * INSET) * out * second;
            int at = 6 * part;
            return MeshPoint.of(
                    object,
                    triangles[part],
                    (float) ((1 - b - c) * corners[at] + b * corners[at + 2] + c * corners[at + 4]),
                    (float) ((1 - b - c) * corners[at + 1] + b * corners[at + 3] + c * corners[at + 5]));
        }
    }
}
