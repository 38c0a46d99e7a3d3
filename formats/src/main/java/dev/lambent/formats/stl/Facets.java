package dev.lambent.formats.stl;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.PartRuns;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.text.Warnings;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Welds separate triangles into a mesh as they arrive, so that only the distinct corners take memory. */
final class Facets {
    /** Stands for no colour. */
    static final int PLAIN = -1;

    /** The default material's grey, in sRGB. */
    private static final int GRAY = 0xdadada;

    /** At this many times its own size from the origin, a triangle has lost half of a float's bits. */
    private static final double FAR = 4096;

    private final Origin origin;
    private final Warnings warnings;
    private final TripleIndex points = new TripleIndex();
    private final IntList indices = new IntList();
    private final IntList colors = new IntList();
    private final PartRuns solids = new PartRuns();
    private final double[] offset = new double[3];

    Facets(Origin origin, Warnings warnings) {
        this.origin = origin;
        this.warnings = warnings;
    }

    /** Names the facets that follow. */
    void startSolid(String name) {
        solids.start(count(), PartName.of(name));
    }

    /** Returns an object for each name. */
    List<SceneObject> toObjects() {
        solids.check(origin, warnings);
        return solids.split(toObject(), facet -> facet);
    }

    int count() {
        return indices.size() / 3;
    }

    /** Adds a triangle from x, y and z of each corner, and an sRGB colour as 0xrrggbb. */
    void add(double[] corners, int color) {
        for (double value : corners) {
            if (!Float.isFinite((float) (8 * value))) {
                warnings.once(origin, "skipping facets with a vertex that is NaN, infinite or beyond 4e37");
                return;
            }
        }
        if (indices.size() == 0) {
            recenter(corners);
        }
        if (color != PLAIN) {
            while (colors.size() < count()) {
                colors.add(GRAY);
            }
            colors.add(color);
        }
        for (int i = 0; i < corners.length; i += 3) {
            indices.add(points.number(
                    bits(corners[i] - offset[0]), bits(corners[i + 1] - offset[1]), bits(corners[i + 2] - offset[2])));
        }
    }

    private void recenter(double[] corners) {
        double distance = 0;
        double size = 0;
        for (int i = 0; i < corners.length; i++) {
            distance = Math.max(distance, Math.abs(corners[i]));
            size = Math.max(size, Math.abs(corners[i] - corners[i % 3]));
        }
        if (distance > FAR * size) {
            System.arraycopy(corners, 0, offset, 0, 3);
        }
    }

    /** Adding zero turns -0 into +0. */
    private static int bits(double coordinate) {
        return Float.floatToRawIntBits((float) coordinate + 0f);
    }

    private SceneObject toObject() {
        if (count() == 0) {
            throw origin.error("nothing to draw: the file has no usable facet");
        }
        SceneObject object = colors.size() == 0
                ? SceneObject.of(
                        Mesh.builder(positions(points.size(), vertex -> vertex))
                                .indices(indices.toArray())
                                .build(),
                        Material.DEFAULT)
                : SceneObject.of(colored(), Material.DEFAULT.with("diffuse", 1));
        return object.transformed(Matrix4.translation(new Vector3(offset[0], offset[1], offset[2])));
    }

    private Mesh colored() {
        TripleIndex vertices = new TripleIndex();
        int[] corners = new int[indices.size()];
        Arrays.setAll(
                corners, i -> vertices.number(indices.get(i), i / 3 < colors.size() ? colors.get(i / 3) : GRAY, 0));
        float[] rgba = new float[4 * vertices.size()];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? 1 : Srgb.decodeByte(vertices.get(i / 4, 1) >> (16 - 8 * (i % 4)));
        }
        return Mesh.builder(positions(vertices.size(), vertex -> vertices.get(vertex, 0)))
                .attribute(Attribute.COLOR, rgba)
                .indices(corners)
                .build();
    }

    private float[] positions(int count, IntUnaryOperator point) {
        float[] values = new float[3 * count];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(points.get(point.applyAsInt(i / 3), i % 3));
        }
        return values;
    }
}
