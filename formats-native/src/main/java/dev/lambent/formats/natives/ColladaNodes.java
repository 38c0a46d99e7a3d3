package dev.lambent.formats.natives;

import dev.lambent.formats.mesh.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks a Collada file's nodes before Assimp follows them, since a cycle would overflow the native stack. */
final class ColladaNodes {
    private final Limits limits;
    private final Map<String, ColladaDocument.Tag> byUrl = new HashMap<>();
    private final Map<ColladaDocument.Tag, Extent> extents = new HashMap<>();

    /** What a node expands to, itself included. The size is 0 while it is being measured. */
    private record Extent(long size, int height) {}

    private ColladaNodes(Limits limits) {
        this.limits = limits;
    }

    /** Takes every node and visual scene. */
    static void check(List<ColladaDocument.Tag> nodes, Limits limits) {
        ColladaNodes check = new ColladaNodes(limits);
        nodes.forEach(node -> check.byUrl.putIfAbsent("#" + node.attribute("name"), node));
        nodes.forEach(node -> check.byUrl.put("#" + node.attribute("id"), node));
        nodes.forEach(node -> check.measure(node, 0));
    }

    private Extent measure(ColladaDocument.Tag node, int depth) {
        Extent known = extents.putIfAbsent(node, new Extent(0, 0));
        limits.checkNesting(depth + (known == null ? 0 : known.height), node.origin());
        if (known != null && known.size == 0) {
            throw node.origin().error("the node contains an instance of itself");
        }
        if (known != null) {
            return known;
        }
        long size = 1;
        int height = 0;
        Stream<ColladaDocument.Tag> instanced =
                node.all("instance_node").stream().flatMap(use -> Stream.ofNullable(byUrl.get(use.attribute("url"))));
        for (ColladaDocument.Tag child :
                Stream.concat(node.all("node").stream(), instanced).toList()) {
            Extent own = measure(child, depth + 1);
            size += own.size;
            height = Math.max(height, own.height + 1);
        }
        limits.checkInstances(size - 1, node.origin());
        extents.put(node, new Extent(size, height));
        return new Extent(size, height);
    }
}
