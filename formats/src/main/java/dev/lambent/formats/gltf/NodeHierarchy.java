package dev.lambent.formats.gltf;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.PartName;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The trees of nodes (section 3.5.2), and where each node is in the world. Nothing here recurses. */
final class NodeHierarchy {
    private static final int NONE = -1;

    private final GltfDocument document;
    private final List<Element> nodes;
    private final Pose pose;
    private final int[] parents;
    private final PartName[] names;
    private final Map<Integer, Matrix4> worlds = new HashMap<>();

    NodeHierarchy(GltfDocument document, Pose pose) {
        this.document = document;
        this.nodes = document.list("nodes");
        this.pose = pose;
        parents = new int[nodes.size()];
        Arrays.fill(parents, NONE);
        for (int parent = 0; parent < parents.length; parent++) {
            for (Element reference : nodes.get(parent).items("children")) {
                int child = document.index("nodes", reference);
                if (parents[child] != NONE && parents[child] != parent) {
                    throw reference.error("nodes[" + child + "] is already a child of nodes[" + parents[child]
                            + "]; nodes must form trees, without a cycle or a second parent");
                }
                parents[child] = parent;
            }
        }
        names = new PartName[parents.length];
        int[] depths = new int[parents.length];
        for (int node : below(roots())) {
            depths[node] = parents[node] == NONE ? 1 : depths[parents[node]] + 1;
            names[node] =
                    (parents[node] == NONE ? PartName.NONE : names[parents[node]]).child(ownName(nodes.get(node)));
            document.limits.checkNesting(depths[node], nodes.get(node).origin());
        }
        for (int node = 0; node < parents.length; node++) {
            if (depths[node] == 0) {
                throw nodes.get(node).error("its ancestors form a cycle");
            }
        }
    }

    /** Some exporters name only the mesh. */
    private String ownName(Element node) {
        String name = node.text("name", "");
        return name.isBlank()
                ? node.get("mesh")
                        .map(mesh -> document.follow("meshes", mesh).text("name", ""))
                        .orElse("")
                : name;
    }

    /** Returns a node's name within those of its ancestors. */
    PartName name(int node) {
        return names[node];
    }

    /** Returns the nodes without a parent. */
    List<Integer> roots() {
        return IntStream.range(0, parents.length)
                .filter(node -> parents[node] == NONE)
                .boxed()
                .toList();
    }

    /** Returns some nodes and all their descendants, depth first and each once. */
    Set<Integer> below(List<Integer> tops) {
        Set<Integer> found = new LinkedHashSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(tops);
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (found.add(node)) {
                List<Element> children = nodes.get(node).items("children");
                for (int i = children.size() - 1; i >= 0; i--) {
                    waiting.push(document.index("nodes", children.get(i)));
                }
            }
        }
        return found;
    }

    /** Returns the nodes that KHR_node_visibility hides, which includes all below them. */
    Set<Integer> hidden() {
        return below(IntStream.range(0, parents.length)
                .filter(node -> nodes.get(node)
                        .extension("KHR_node_visibility")
                        .filter(extension -> !extension.flag("visible", true))
                        .isPresent())
                .boxed()
                .toList());
    }

    Matrix4 world(int node) {
        Deque<Integer> unknown = new ArrayDeque<>();
        int known = node;
        while (known != NONE && !worlds.containsKey(known)) {
            unknown.push(known);
            known = parents[known];
        }
        Matrix4 world = worlds.getOrDefault(known, Matrix4.IDENTITY);
        for (int next : unknown) {
            world = Transforms.checked(pose.local(nodes.get(next)).then(world), nodes.get(next));
            worlds.put(next, world);
        }
        return world;
    }
}
