package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the surface of one object lies on its atlas of texels. Coordinates count texels from the bottom left corner,
 * and texels are numbered row by row from there. Immutable.
 */
public final class AtlasLayout {
    final SubTriangles pieces;
    final float[] corners;
    private final EdgeAdjacency edges;
    private final WallCuts walls;
    private final Size size;
    private final boolean given;
    private final int[] shells;

    /**
     * A point that lies at two places of the atlas, because a smooth surface was cut there.
     *
     * @param x the first place's column
     * @param y its row
     * @param otherX the second place's column
     * @param otherY its row
     */
    public record Stitch(float x, float y, float otherX, float otherY) {}

    AtlasLayout(SubTriangles pieces, EdgeAdjacency edges, WallCuts walls, float[] corners, Size size, boolean given) {
        this.pieces = pieces;
        this.edges = edges;
        this.walls = walls;
        this.corners = corners;
        this.size = size;
        this.given = given;
        shells = edges.groups(edge -> true);
    }

    /**
     * Lays out each object: by its second UV set if that is usable, else by charts.
     *
     * @param texels about how many lie on all surfaces together
     * @param crease the angle in degrees above which an edge of a mesh without normals is sharp
     */
    public static List<AtlasLayout> of(List<SceneObject> objects, int texels, double crease) {
        TexelDensity focus = TexelDensity.of(objects);
        List<SubTriangles> all =
                objects.stream().map(object -> new SubTriangles(object, focus)).toList();
        double[] demands = all.stream().mapToDouble(SubTriangles::demand).toArray();
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(demands).sum());
        // However small an object is, its shading needs a few texels.
        double least = Math.min(1024, texels / 4.0 / objects.size());
        double texel = Math.sqrt(total / texels);
        List<EdgeAdjacency> edges =
                all.stream().map(pieces -> new EdgeAdjacency(pieces, crease)).toList();
        List<Facet> facets = WallCuts.largest(IntStream.range(0, all.size())
                .mapToObj(i -> Facet.of(i, all.get(i), edges.get(i), texel))
                .flatMap(List::stream)
                .toList());
        List<AtlasLayout> layouts = new ArrayList<>();
        for (int i = 0; i < demands.length; i++) {
            int object = i;
            SubTriangles pieces = all.get(i);
            double share = Math.max(least, texels * (demands[i] / total));
            double finest = Math.sqrt(demands[i] / share);
            layouts.add(AuthoredLayout.layout(pieces.object, share, crease).orElseGet(() -> {
                WallCuts walls = new WallCuts(pieces, texel);
                EdgeAdjacency joined =
                        walls.cut(object, facets) ? new EdgeAdjacency(pieces, crease) : edges.get(object);
                return Charts.unwrap(pieces, joined, walls, finest);
            }));
        }
        return layouts;
    }

    /** Returns the number of columns. */
    public int width() {
        return size.width();
    }

    /** Returns the number of rows. */
    public int height() {
        return size.height();
    }

    /** Returns whether it is the mesh's own second UV set. */
    public boolean isGiven() {
        return given;
    }

    /** Returns x, for axis 0, or y of a point of the object. */
    public double coordinate(MeshPoint meshPoint, int axis) {
        int piece = pieces.find(meshPoint.triangle(), meshPoint.u(), meshPoint.v());
        return ClippedTriangle.carry(pieces.weights(), corners, piece, meshPoint.u(), meshPoint.v(), axis);
    }

    /** Returns the texel that holds a point of the object. */
    public int texel(MeshPoint meshPoint) {
        return texel((int) coordinate(meshPoint, 0), (int) coordinate(meshPoint, 1));
    }

    /** Returns the texel in a column and a row, or the nearest. */
    public int texel(int x, int y) {
        return cell(x, y, width(), height());
    }

    static int cell(int x, int y, int width, int height) {
        return Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x));
    }

    /** Returns the number of shells: parts of the mesh that hang together by edges. */
    public int shellCount() {
        return Arrays.stream(shells).max().orElse(-1) + 1;
    }

    /** Returns the shell that holds a point of the object. */
    public int shell(MeshPoint meshPoint) {
        return shells[pieces.find(meshPoint.triangle(), meshPoint.u(), meshPoint.v())];
    }

    /** Returns points along every cut through a smooth surface, about two to a texel, but none under a wall. */
    public List<Stitch> stitches() {
        List<Stitch> stitches = new ArrayList<>();
        ClippedTriangle polygon = new ClippedTriangle();
        for (int edge = 0; edge < 3 * pieces.count(); edge++) {
            int twin = edges.twin(edge);
            if (twin > edge
                    && isApart(corners, edge, twin)
                    && edges.isSmooth(edge)
                    && polygon.set(corners, edge / 3).fanArea(1) > 0
                    && polygon.set(corners, twin / 3).fanArea(1) > 0) {
                int count = (int) Math.ceil(2 * Math.max(length(edge), length(twin)));
                for (int i = 0; i < count; i++) {
                    float share = (i + 0.5f) / count;
                    if (walls.isWalled(edge, share)) {
                        continue;
                    }
                    stitches.add(new Stitch(
                            along(edge, share, 0),
                            along(edge, share, 1),
                            along(twin, 1 - share, 0),
                            along(twin, 1 - share, 1)));
                }
            }
        }
        return stitches;
    }

    private double length(int edge) {
        double x = along(edge, 1, 0) - along(edge, 0, 0);
        double y = along(edge, 1, 1) - along(edge, 0, 1);
        return Math.sqrt(x * x + y * y);
    }

    /** The point lies just inside its piece, so that the texel which holds it is one of the piece's. */
    private float along(int edge, float share, int axis) {
        int end = SubTriangles.next(edge);
        float point = corners[2 * edge + axis] * (1 - share) + corners[2 * end + axis] * share;
        return point
                + Math.max(-0.004f, Math.min(0.004f, 0.01f * (corners[2 * SubTriangles.next(end) + axis] - point)));
    }

    /** Returns whether an edge and its twin lie at different places. */
    static boolean isApart(float[] corners, int edge, int twin) {
        int end = SubTriangles.next(edge);
        int twinEnd = SubTriangles.next(twin);
        return corners[2 * edge] != corners[2 * twinEnd]
                || corners[2 * edge + 1] != corners[2 * twinEnd + 1]
                || corners[2 * end] != corners[2 * twin]
                || corners[2 * end + 1] != corners[2 * twin + 1];
    }

    /** Returns the object's mesh with this layout as its second UV set. */
    public Mesh mesh() {
        return given || pieces.count() == 0 ? pieces.object.mesh() : UnwrappedMesh.of(this);
    }
}
