package dev.lambent.formats.scene;

import dev.lambent.formats.tree.Node;
import dev.lambent.math.Color;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a small mesh that is written out in a scene. */
final class MeshBlock {
    private static final List<String> KEYS = List.of("topology", "positions", "indices", "normals", "uvs", "colors");
    private static final Map<String, Topology> TOPOLOGIES =
            Map.of("triangles", Topology.TRIANGLES, "lines", Topology.LINES, "points", Topology.POINTS);

    private MeshBlock() {}

    static Mesh read(Node block) {
        block.allowOnly(KEYS);
        Node positions = block.require("positions");
        int count = positions.items().size();
        Topology topology = block.get("topology").map(MeshBlock::topology).orElse(Topology.TRIANGLES);
        Mesh.Builder mesh = Mesh.builder(rows(positions, count, 3)).topology(topology);
        block.get("normals").ifPresent(node -> mesh.attribute(Attribute.NORMAL, rows(node, count, 3)));
        block.get("uvs").ifPresent(node -> mesh.attribute(Attribute.UV, rows(node, count, 2)));
        block.get("colors").ifPresent(node -> mesh.attribute(Attribute.COLOR, colors(node, count)));
        Optional<int[]> indices = block.get("indices").map(node -> indices(node, count));
        indices.ifPresent(mesh::indices);
        int corners = indices.map(given -> given.length).orElse(count);
        if (corners == 0 || corners % topology.corners() != 0) {
            Node culprit = block.get("indices").orElse(positions);
            throw culprit.origin()
                    .error(corners + " " + culprit.name() + " do not make whole "
                            + topology.name().toLowerCase(Locale.ROOT));
        }
        return mesh.build();
    }

    private static Topology topology(Node node) {
        Topology topology = TOPOLOGIES.get(node.text("a name"));
        if (topology == null) {
            throw node.mismatch("triangles, lines or points");
        }
        return topology;
    }

    private static int[] indices(Node list, int count) {
        return list.items().stream()
                .flatMap(item -> item.oneOrMore().stream())
                .mapToInt(item -> {
                    double index = item.number();
                    if (index < 0 || index >= count || index != Math.rint(index)) {
                        throw item.mismatch("a whole number from 0 to " + (count - 1));
                    }
                    return (int) index;
                })
                .toArray();
    }

    private static float[] rows(Node list, int count, int size) {
        List<Node> rows = perVertex(list, count);
        float[] values = new float[size * count];
        for (int vertex = 0; vertex < count; vertex++) {
            List<Node> row = rows.get(vertex).oneOrMore();
            if (row.size() != size) {
                throw rows.get(vertex).mismatch("a list of " + size + " numbers");
            }
            for (int i = 0; i < size; i++) {
                values[size * vertex + i] = finite(row.get(i));
            }
        }
        return values;
    }

    private static float[] colors(Node list, int count) {
        List<Node> colors = perVertex(list, count);
        float[] rgba = new float[4 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            System.arraycopy(color(colors.get(vertex)), 0, rgba, 4 * vertex, 4);
        }
        return rgba;
    }

    private static float[] color(Node node) {
        String expected = "\"#rrggbb\", or 1, 3 or 4 numbers that are not negative";
        if (node.is(Node.Type.TEXT)) {
            Color color = Color.parse(node.text(expected)).orElseThrow(() -> node.mismatch(expected));
            return new float[] {(float) color.red(), (float) color.green(), (float) color.blue(), 1};
        }
        List<Node> row = node.oneOrMore();
        if (!List.of(1, 3, 4).contains(row.size()) || row.stream().anyMatch(item -> item.number() < 0)) {
            throw node.mismatch(expected);
        }
        float[] rgba = {1, 1, 1, 1};
        for (int i = 0; i < Math.max(3, row.size()); i++) {
            rgba[i] = finite(row.get(i % row.size()));
        }
        return rgba;
    }

    private static List<Node> perVertex(Node list, int count) {
        List<Node> items = list.items();
        if (items.size() != count) {
            throw list.mismatch("a list of " + count + ", one for each position");
        }
        return items;
    }

    private static float finite(Node node) {
        float value = (float) node.number();
        if (!Float.isFinite(value)) {
            throw node.mismatch("within 3e38 of 0");
        }
        return value;
    }
}
