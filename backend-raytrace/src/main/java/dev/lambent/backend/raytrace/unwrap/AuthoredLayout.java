package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Size;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes a mesh's second UV set as its layout, if light can be stored there. */
final class AuthoredLayout {
    private static final int SMALLEST = 16;
    private static final int LARGEST = 4096;

    /** The side up to which an atlas may always grow so that its islands lie apart. */
    private static final int CHEAP = 256;

    /** The share of the surface that may overlap or have no area, as it does by rounding in many files. */
    private static final double FLAWED = 0.002;

    private AuthoredLayout() {}

    /** Returns a layout with about a number of texels on the surface. */
    static Optional<AtlasLayout> layout(SceneObject object, double texels, double crease) {
        if (!object.mesh().attributes().contains(Attribute.UV2)) {
            return Optional.empty();
        }
        SubTriangles pieces = new SubTriangles(object, TexelDensity.NONE);
        float[] uv = scaled(pieces, 1);
        ClippedTriangle polygon = new ClippedTriangle();
        double used = 0;
        double surface = 0;
        double collapsed = 0;
        for (int piece = 0; piece < pieces.count(); piece++) {
            double area = polygon.set(uv, piece).fanArea(1);
            used += area;
            surface += pieces.areaVector(piece).length();
            collapsed += area > 0 ? 0 : pieces.areaVector(piece).length();
        }
        boolean inside = IntStream.range(0, uv.length).allMatch(i -> uv[i] >= 0 && uv[i] <= 1);
        if (!inside || used == 0 || collapsed > FLAWED * surface) {
            return Optional.empty();
        }
        EdgeAdjacency edges = new EdgeAdjacency(pieces, crease);
        int[] islands = edges.groups(edge -> !AtlasLayout.isApart(uv, edge, edges.twin(edge)));
        int wanted = (int) Math.max(SMALLEST, Math.min(LARGEST, Math.sqrt(texels / used)));
        for (int side = wanted; side <= Math.min(LARGEST, Math.max(CHEAP, 2 * wanted)); side *= 2) {
            float[] corners = scaled(pieces, side);
            if (lieApart(corners, islands, side)) {
                return overlaps(corners, side)
                        ? Optional.empty()
                        : Optional.of(new AtlasLayout(
                                pieces, edges, new WallCuts(pieces, 0), corners, new Size(side, side), true));
            }
        }
        return Optional.empty();
    }

    private static float[] scaled(SubTriangles pieces, int side) {
        float[] corners = new float[6 * pieces.count()];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = side * pieces.value(Attribute.UV2, i / 2, i % 2);
        }
        return corners;
    }

    /** Returns whether bilinear filtering reads no texel for two islands. */
    private static boolean lieApart(float[] corners, int[] islands, int side) {
        int[] owners = new int[side * side];
        BitSet shared = new BitSet();
        ClippedTriangle polygon = new ClippedTriangle();
        for (int piece = 0; piece < islands.length; piece++) {
            int owner = islands[piece] + 1;
            if (polygon.set(corners, piece).fanArea(1) > 0) {
                polygon.forEachCell(corners, piece, 0.5, (x, y) -> {
                    int cell = AtlasLayout.cell(x, y, side, side);
                    if (owners[cell] != 0 && owners[cell] != owner) {
                        shared.set(cell);
                    }
                    owners[cell] = owner;
                });
            }
        }
        return shared.isEmpty();
    }

    /** Returns whether an island is folded over itself, so that texels are covered more than once. */
    private static boolean overlaps(float[] corners, int side) {
        double[] covered = new double[side * side];
        ClippedTriangle rows = new ClippedTriangle();
        ClippedTriangle part = new ClippedTriangle();
        for (int piece = 0; piece < corners.length / 6; piece++) {
            int current = piece;
            rows.forEachCell(corners, piece, 0, (x, y) -> {
                part.set(corners, current).clip(0, x, x + 1).clip(1, y, y + 1);
                for (int corner = 1; corner + 1 < part.size(); corner++) {
                    covered[AtlasLayout.cell(x, y, side, side)] += part.fanArea(corner);
                }
            });
        }
        return Arrays.stream(covered).map(area -> Math.max(0, area - 1)).sum()
                > FLAWED * Arrays.stream(covered).sum();
    }
}
